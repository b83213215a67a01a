#pragma once

#include "general/bound/dual_solution.hpp"
#include "general/effort.hpp"

namespace kecore::detail {

/// Finds small and tightly knit communities that the primal values of `dual` overfill, and limits
/// each to its own α. That bounds a graph of loosely joined blocks, whatever they are like inside.
void separate_communities(const Graph& graph, DualSolution& dual, RowCollector& rows,
                          Effort& effort);

}  // namespace kecore::detail
