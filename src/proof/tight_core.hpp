#pragma once

#include <vector>

#include "kecore/graph.hpp"

namespace kecore::proof {

/// The core of the components that `tight` marks. In those, the independent set `chosen` must hold
/// each unmatched vertex and one end of each matched edge. O(n m / 64) at worst.
[[nodiscard]] std::vector<bool> tight_core(const Graph& graph, const std::vector<Vertex>& mate,
                                           const std::vector<bool>& chosen,
                                           const std::vector<bool>& tight);

}  // namespace kecore::proof
