#pragma once

#include <span>

#include "kecore/graph.hpp"

namespace kecore::detail {

/// The subgraph on `kept`, which is ascending. Its vertex i is kept[i]. O(n + m).
[[nodiscard]] Graph induced_subgraph(const Graph& graph, std::span<const Vertex> kept);

}  // namespace kecore::detail
