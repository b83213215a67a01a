#pragma once

// Which technique suits a node of the search. No answer depends on these, only the time.
// `upper_bound` is on α, and `target` is the weight of the set that is wanted.

#include "general/search/bit_set_search.hpp"

namespace kecore::detail {

[[nodiscard]] inline bool is_tiny(const Graph& graph) {
    return graph.vertex_count() <= tuning::tiny_order;
}

/// Whether it fits bit sets, and has at least this share of all possible edges.
[[nodiscard]] inline bool has_density(const Graph& graph, std::size_t percent) {
    const std::size_t order = graph.vertex_count();
    return order <= BitSetSearch::largest_order &&
           200 * graph.edge_count() >= percent * order * order;
}

[[nodiscard]] inline bool is_very_dense(const Graph& graph) {
    return has_density(graph, tuning::very_dense_percent);
}

/// Too dense for reductions to pay, and the linear bound is too far off to be of much use.
[[nodiscard]] inline bool suits_bit_sets(const Graph& graph, Weight upper_bound, Weight target) {
    return has_density(graph, tuning::dense_percent) &&
           upper_bound - target >=
               (target + tuning::loose_bound_one_in - 1) / tuning::loose_bound_one_in;
}

}  // namespace kecore::detail
