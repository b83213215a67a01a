#pragma once

#include <span>
#include <vector>

#include "matching/mates.hpp"

namespace kecore::detail {

/// A short closed walk of an Obstruction, in `graph` less `removed`, from one of `starts`. Putting
/// those in must lead to a contradiction, and `mate` must be maximum. O(n + m).
[[nodiscard]] std::vector<Vertex> contradiction_walk(const Graph& graph, const Mates& mate,
                                                     std::span<const Vertex> starts,
                                                     Vertex removed);

}  // namespace kecore::detail
