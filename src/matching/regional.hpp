#pragma once

// The greedy start and the forest for graphs whose searches seldom miss the cache. Prefetching and
// locks only cost there. So each thread has a region of the vertices to itself, and works in it
// one step at a time.

#include "matching/forest.hpp"
#include "matching/greedy.hpp"

namespace kecore::detail {

/// As match_greedily(). The guesses do not depend on the regions.
[[nodiscard]] GreedyStart sweep_regions(const Graph& graph, const Regions& regions,
                                        Context& context);

/// As grow_forest().
[[nodiscard]] std::optional<Barrier> grow_in_regions(const Graph& graph, const Regions& regions,
                                                     const ForestTask& task, Context& context);

}  // namespace kecore::detail
