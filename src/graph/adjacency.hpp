#pragma once

#include <cstddef>
#include <limits>

#include "kecore/graph.hpp"
#include "support/array.hpp"

namespace kecore::detail {

inline constexpr Vertex no_vertex = std::numeric_limits<Vertex>::max();

/// Vertices and arcs together: what one pass over `graph` costs.
[[nodiscard]] inline std::size_t volume(const Graph& graph) {
    return graph.vertex_count() + 2 * graph.edge_count();
}

/// Compressed rows: the list of v is `targets` from offsets[v] up to offsets[v + 1].
struct Adjacency {
    Array<std::size_t> offsets;
    Array<Vertex> targets;

    /// The lists must be symmetric, strictly ascending and free of loops.
    [[nodiscard]] Graph into_graph() &&;

    /// As Graph::with_weights, without its checks.
    [[nodiscard]] static Graph weighted(Graph graph, std::vector<Weight> weights) {
        assert(weights.size() == graph.vertex_count());
        graph.weights_ = std::make_shared<const std::vector<Weight>>(std::move(weights));
        return graph;
    }

    [[nodiscard]] static Graph unweighted(Graph graph) {
        graph.weights_.reset();
        return graph;
    }

    /// Where `graph` keeps the bounds of a list, for prefetching.
    [[nodiscard]] static const std::size_t* bounds_of(const Graph& graph, Vertex vertex) {
        return graph.offsets_ + vertex;
    }
};

}  // namespace kecore::detail
