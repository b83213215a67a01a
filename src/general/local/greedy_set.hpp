#pragma once

#include "kecore/graph.hpp"

namespace kecore::detail {

/// A maximal independent set that holds `start`, and otherwise prefers much weight for few
/// neighbours. O(n log n + m).
[[nodiscard]] VertexSet extend_greedily(const Graph& graph, VertexSet start);

}  // namespace kecore::detail
