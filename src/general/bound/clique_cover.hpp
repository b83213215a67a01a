#pragma once

#include <cstdint>
#include <vector>

#include "general/effort.hpp"

namespace kecore::detail {

/// Weighted cliques, such that those on each vertex weigh at least as much as it does.
///
/// An independent set then weighs as much as all the cliques, less those that it misses, and less
/// the surplus on each of its vertices.
struct CliqueCover {
    struct Clique {
        std::vector<Vertex> members;
        Weight weight = 1;
    };

    std::vector<Clique> cliques;
    /// What a weight of 1 in the graph is here.
    Weight unit = 1;

    [[nodiscard]] Weight total() const {
        Weight sum = 0;
        for (const Clique& clique : cliques) sum += clique.weight;
        return sum;
    }

    /// At least α.
    [[nodiscard]] Weight bound() const { return total() / unit; }
};

/// Few cliques, ascending, among which the weight of each vertex is split: large ones first, and a
/// maximum matching or flow of the rest. With unit weights each vertex is in one.
[[nodiscard]] CliqueCover partition_into_cliques(const Graph& graph, Effort& effort);

/// At least α, by one greedy partition. O(n²), so for dense graphs. No weight may be negative.
[[nodiscard]] Weight bound_by_greedy_cliques(const Graph& graph);

/// A partition that has no more cliques than `cover`, and often fewer. It needs unit weights.
[[nodiscard]] std::vector<VertexSet> regrouped(const Graph& graph, CliqueCover cover,
                                               Effort& effort);

/// From the dual of the linear program with clique constraints, solved until its bound is close
/// to `alpha` or has ceased to fall. It needs unit weights.
[[nodiscard]] CliqueCover cover_from_dual(const Graph& graph, Weight alpha, Effort& effort);

}  // namespace kecore::detail
