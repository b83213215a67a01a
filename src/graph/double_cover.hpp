#pragma once

#include "kecore/graph.hpp"

namespace kecore::detail {

/// The bipartite graph in which each vertex v stands for itself on the left, and has the copy n + v
/// on the right. Both weigh what v does. Throws std::length_error if it has too many vertices.
[[nodiscard]] Graph double_cover(const Graph& graph);

/// The vertices of the double cover that stand for `vertices`, in a graph of that `order`.
[[nodiscard]] VertexSet both_copies(VertexSet vertices, Vertex order);

}  // namespace kecore::detail
