#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace kecore {

/// The vertices of a graph of order n are 0 to n - 1.
using Vertex = std::uint32_t;
using Edge = std::pair<Vertex, Vertex>;

/// Distinct vertices in ascending order.
using VertexSet = std::vector<Vertex>;

/// The largest order that a graph may have.
inline constexpr std::size_t max_vertices = (std::size_t{1} << 31) - 2;

/// Whole numbers, so that ties are exact. Decimals are scaled by the caller, or by the readers.
using Weight = std::int64_t;

/// The most that the positive weights of a graph may add up to.
inline constexpr Weight max_total_weight = 1'000'000'000'000'000'000;

namespace detail {
struct Adjacency;
}

/// An immutable simple undirected graph. Copies are cheap, and any thread may read it.
class Graph {
public:
    /// The graph without vertices.
    Graph() = default;

    /// Merges repeated edges and drops loops. `threads` is 0 for all that the process may use.
    /// Throws std::out_of_range for an end that is no vertex, std::length_error past max_vertices.
    [[nodiscard]] static Graph from_edges(std::size_t vertex_count, std::span<const Edge> edges,
                                          unsigned threads = 0);
    [[nodiscard]] static Graph from_edges(std::size_t vertex_count,
                                          std::initializer_list<Edge> edges) {
        return from_edges(vertex_count, std::span(edges.begin(), edges.size()));
    }

    // Declared so that a move copies: a graph that was moved from stays whole.
    Graph(const Graph&) = default;
    Graph& operator=(const Graph&) = default;
    ~Graph() = default;

    [[nodiscard]] Vertex vertex_count() const { return vertex_count_; }
    [[nodiscard]] std::size_t edge_count() const { return edge_count_; }

    /// In ascending order.
    [[nodiscard]] std::span<const Vertex> neighbors(Vertex vertex) const {
        assert(vertex < vertex_count_);
        return {targets_ + offsets_[vertex], targets_ + offsets_[vertex + 1]};
    }

    [[nodiscard]] Vertex degree(Vertex vertex) const {
        return static_cast<Vertex>(neighbors(vertex).size());
    }

    /// O(log degree).
    [[nodiscard]] bool has_edge(Vertex first, Vertex second) const;

    /// The same graph with a weight for each vertex. Its maximum independent sets are those of the
    /// greatest total weight; matchings take no notice. Throws std::invalid_argument for a list of
    /// another length, and std::overflow_error past max_total_weight.
    [[nodiscard]] Graph with_weights(std::vector<Weight> weights) const;

    [[nodiscard]] bool is_weighted() const { return weights_ != nullptr; }

    /// 1 if the graph has no weights.
    [[nodiscard]] Weight weight(Vertex vertex) const {
        assert(vertex < vertex_count_);
        return weights_ ? (*weights_)[vertex] : 1;
    }

private:
    friend struct detail::Adjacency;

    std::shared_ptr<const detail::Adjacency> storage_;
    const std::size_t* offsets_ = nullptr;
    const Vertex* targets_ = nullptr;
    std::size_t edge_count_ = 0;
    Vertex vertex_count_ = 0;
    std::shared_ptr<const std::vector<Weight>> weights_;
};

/// The graph with just the edges that `graph` lacks, whose independent sets are the cliques of
/// `graph`. It keeps the weights. O(n²). Throws std::length_error at once if it is too large to be
/// analysed in memory.
[[nodiscard]] Graph complement(const Graph& graph);

}  // namespace kecore
