#pragma once

#include "general/solve.hpp"

namespace kecore::detail {

struct WeightedSolution : GeneralSolution {
    /// Tight on the part that the linear program settles.
    Flow flow;
};

/// For a graph with any weights. Polynomial where the linear program has an integral optimum.
[[nodiscard]] WeightedSolution solve_weighted(const Graph& graph, Goal goal, Context& context);

}  // namespace kecore::detail
