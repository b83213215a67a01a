#pragma once

#include "kecore/graph.hpp"

namespace kecore::detail {

/// The bipartite graph in which each vertex v stands for itself on the left, and has the copy n + v
/// on the right. Both weigh what v does. Throws std::length_error if it has too many vertices.
[[nodiscard]] Graph double_cover(const Graph& graph);

}  // namespace kecore::detail
