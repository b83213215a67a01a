#pragma once

#include "graph/coloring.hpp"
#include "kecore/analysis.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// A flow of the greatest total from colour 0 to colour 1 in a bipartite graph, whose weights are
/// not negative. With unit weights it is a maximum matching. O(n² m) at worst, whatever the
/// weights. A stop throws Interrupted.
[[nodiscard]] Flow find_maximum_flow(const Graph& graph, const Coloring& color, Context& context);

/// The part of `flow` between the `kept` vertices, numbered as induced_subgraph() does.
[[nodiscard]] Flow induced_flow(const Flow& flow, Vertex order, std::span<const Vertex> kept);

}  // namespace kecore::detail
