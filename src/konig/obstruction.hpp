#pragma once

#include <span>
#include <vector>

#include "matching/mates.hpp"

namespace kecore::detail {

/// Why `starts` cannot all be in, in `graph` less `removed`: a short alternating walk of odd length
/// from one of them, back to itself or to an unmatched vertex. The second cannot happen in an
/// Obstruction. `mate` must be maximum, and the contradiction must exist. O(n + m).
[[nodiscard]] std::vector<Vertex> contradiction_walk(const Graph& graph, const Mates& mate,
                                                     std::span<const Vertex> starts,
                                                     Vertex removed);

}  // namespace kecore::detail
