#pragma once

#include <cstdint>
#include <optional>

#include "proof/claims.hpp"

namespace kecore::proof {

/// The verifier's own branch-and-bound: plain, so that it can be trusted by reading.
class ExactSearch {
public:
    /// Thrown when the allowance is spent. The search is of no further use.
    struct Exhausted {};

    /// A moment to return to.
    struct Mark {
        std::size_t closed;
        std::size_t chosen;
    };

    ExactSearch(const Graph& graph, const Checkpoint& checkpoint);

    /// Turns to another component, with nothing chosen, and negative weights left out.
    void open(const VertexSet& component);
    /// From now on it may look at this many vertices and edges.
    void allow(std::size_t steps) { steps_left_ = steps; }
    [[nodiscard]] std::size_t steps_left() const { return steps_left_; }

    /// These leave an open vertex out, or put it in and its neighbours out.
    void close(Vertex vertex);
    void choose(Vertex vertex);
    [[nodiscard]] bool is_open(Vertex vertex) const { return open_[vertex] != 0; }

    [[nodiscard]] Mark mark() const { return {closed_.size(), chosen_.size()}; }
    void rewind(Mark mark);

    /// An independent set that weighs at least `weight`: those chosen, and open ones.
    [[nodiscard]] std::optional<VertexSet> find(Weight weight);

private:
    void spend(std::size_t steps);
    [[nodiscard]] std::span<const Vertex> scan(Vertex vertex);
    [[nodiscard]] bool adjacent(Vertex first, Vertex second);
    void reduce();
    [[nodiscard]] Weight cover_by_cliques();

    const Graph& graph_;
    const Checkpoint& checkpoint_;
    VertexSet component_;
    std::vector<std::uint8_t> open_;
    std::vector<Weight> uncovered_;
    /// Among the open vertices.
    std::vector<Vertex> degree_;
    std::vector<Vertex> closed_;
    std::vector<Vertex> chosen_;
    std::vector<Vertex> changed_;
    std::vector<Vertex> clique_;
    std::size_t steps_left_ = SIZE_MAX;
};

}  // namespace kecore::proof
