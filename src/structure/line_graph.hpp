#pragma once

#include <optional>

#include "kecore/graph.hpp"

namespace kecore::detail {

/// Vertex v of its line graph is edges[v].
struct RootGraph {
    Vertex order = 0;
    std::vector<Edge> edges;
};

/// A simple graph whose line graph is `graph`, which must be connected and have an edge. Nothing if
/// there is none. O(n + m).
[[nodiscard]] std::optional<RootGraph> find_root(const Graph& graph);

}  // namespace kecore::detail
