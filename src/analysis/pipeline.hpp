#pragma once

#include "general/assumptions.hpp"
#include "general/solve.hpp"

namespace kecore::detail {

/// The one way from a graph to its answer, with any weights or none: the fast path, and the search
/// on what that leaves. Statuses and bounds are about the sets that agree with what is `assumed`.
/// With Goal::optimum the statuses are partial or absent. The test and the partition speak of the
/// whole graph, and so are left out if anything is assumed. For Sets::cliques the answer is that
/// for the complement, without the test and the proofs.
[[nodiscard]] Solution solve(const Graph& graph, Goal goal, Context& context,
                             Assumptions assumed = {}, Sets sets = Sets::independent);

/// The same, but it throws Interrupted in place of a partial answer.
[[nodiscard]] Solution solve_fully(const Graph& graph, Goal goal, Context& context,
                                   Assumptions assumed = {}, Sets sets = Sets::independent);

}  // namespace kecore::detail
