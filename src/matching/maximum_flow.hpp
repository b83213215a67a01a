#pragma once

#include "graph/coloring.hpp"
#include "kecore/analysis.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Makes `flow`, which may be empty, one of the greatest total from colour 0 to colour 1. The graph
/// is bipartite, and no weight is negative. With unit weights that is a maximum matching. O(n² m)
/// at worst, whatever the weights. A stop throws Interrupted, and leaves the flow as far as it has
/// got.
void maximize_flow(const Graph& graph, const Coloring& color, Flow& flow, Context& context);

/// The part of `flow` between the `kept` vertices, numbered as induced_subgraph() does.
[[nodiscard]] Flow induced_flow(const Flow& flow, Vertex order, std::span<const Vertex> kept);

}  // namespace kecore::detail
