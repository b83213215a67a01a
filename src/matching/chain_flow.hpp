#pragma once

#include "graph/coloring.hpp"
#include "kecore/analysis.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// A start for maximize_flow(), in O(n + m). It is maximum on a forest, and nearly so on a cycle.
/// A stop throws Interrupted.
[[nodiscard]] Flow flow_along_chains(const Graph& graph, const Coloring& color, Context& context);

}  // namespace kecore::detail
