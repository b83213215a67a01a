#pragma once

#include "small/small_graph.hpp"

namespace kecore::detail::small {

struct Solution {
    Vertex independence_number = 0;
    Word core = 0;
    Word corona = 0;
    /// One maximum independent set.
    Word independent_set = 0;
};

/// The table doubles with each vertex; past this order branching is faster.
inline constexpr Vertex max_table_order = 14;

/// From a table with a bit for each subset of the vertices. O(2^n / 64), almost free of branches.
[[nodiscard]] Solution solve_by_table(const SmallGraph& graph);

/// By at most n + 1 branch-and-bound searches.
[[nodiscard]] Solution solve_by_branching(const SmallGraph& graph);

[[nodiscard]] inline Solution solve(const SmallGraph& graph) {
    return graph.order() <= max_table_order ? solve_by_table(graph) : solve_by_branching(graph);
}

/// μ, by Edmonds' algorithm.
[[nodiscard]] Vertex matching_number(const SmallGraph& graph);

}  // namespace kecore::detail::small
