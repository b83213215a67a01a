#pragma once

// Which technique suits a node of the search. No answer depends on these, only the time.
// `upper_bound` is on α, and `target` is the weight of the set that is wanted.

#include "general/tuning.hpp"
#include "graph/complement.hpp"
#include "graph/weights.hpp"

namespace kecore::detail {

[[nodiscard]] inline bool is_tiny(const Graph& graph) {
    return graph.vertex_count() <= tuning::tiny_order;
}

[[nodiscard]] inline bool is_very_dense(const Graph& graph) {
    return has_density(graph, tuning::very_dense_percent);
}

/// Too dense for reductions to pay, and the linear bound is too far off to be of much use.
[[nodiscard]] inline bool suits_bit_sets(const Graph& graph, Weight upper_bound, Weight target) {
    return has_density(graph, tuning::dense_percent) &&
           upper_bound - target >=
               std::max(mean_weight(graph),
                        (target + tuning::loose_bound_one_in - 1) / tuning::loose_bound_one_in);
}

}  // namespace kecore::detail
