#pragma once

#include <vector>

#include "general/reducer.hpp"

namespace kecore::detail {

/// The components that are left of `part` after all the rules and the linear relaxation, by
/// ascending order. The way back is added to `lifting`.
[[nodiscard]] std::vector<Part> kernelize(const Part& part, Lifting& lifting, Effort& effort);

/// At least α, for a graph without a critical set: half of its vertices would be one.
[[nodiscard]] inline std::size_t kernel_ceiling(const Graph& graph) {
    return (graph.vertex_count() - 1) / 2;
}

/// Takes largest critical sets out of the reduced components `parts`, and reduces what is left up
/// to `last`, until there are none.
[[nodiscard]] std::vector<Part> remove_critical_sets(std::vector<Part> parts, Stage last,
                                                     Lifting& lifting, Reducer& reducer);

}  // namespace kecore::detail
