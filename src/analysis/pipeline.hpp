#pragma once

#include "general/assumptions.hpp"
#include "general/solve.hpp"

namespace kecore::detail {

/// The one way from a graph to its answer, with any weights or none: the fast path, and the search
/// on what that leaves. Statuses and bounds are about the sets that agree with what is `assumed`.
/// With Goal::optimum the statuses are partial or absent. The test and the cliques speak of the
/// whole graph, and so are left out if anything is assumed.
[[nodiscard]] Solution solve(const Graph& graph, Goal goal, Context& context,
                             Assumptions assumed = {});

}  // namespace kecore::detail
