#pragma once

#include "general/critical/relaxation.hpp"
#include "graph/status.hpp"
#include "kecore/analysis.hpp"

namespace kecore::detail {

/// ker, nucleus and diadem of any graph, in polynomial time. A stop throws Interrupted.
[[nodiscard]] CriticalSets critical_sets(const Graph& graph, Context& context);

/// What Larson's decomposition proves about each vertex. In a König-Egerváry component that is all.
[[nodiscard]] Array<Status> critical_statuses(const Graph& graph, const Relaxation& relaxation,
                                              Context& context);

}  // namespace kecore::detail
