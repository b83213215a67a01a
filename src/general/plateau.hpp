#pragma once

#include <functional>

#include "general/walk.hpp"

namespace kecore::detail {

/// Told that some maximum independent set holds, or avoids, a vertex. Returns whether that is news.
using Witness = std::function<bool(Vertex vertex, bool member)>;

/// Walks from the maximum independent set `optimum` to others, and reports each vertex that has
/// moved on the way. Ends after `patience` without news.
void explore_plateau(const Graph& graph, const VertexSet& optimum, Work patience,
                     const Witness& witness, Effort& effort);

}  // namespace kecore::detail
