#pragma once

#include "support/context.hpp"

namespace kecore::detail {

/// The vertices that are `kept`, such that each has the least degree in the subgraph on itself and
/// those before it (Matula and Beck 1983). O(n + m). A stop throws Interrupted.
[[nodiscard]] std::vector<Vertex> smallest_last_order(const Graph& graph, const VertexSet& kept,
                                                      const Context& context);

}  // namespace kecore::detail
