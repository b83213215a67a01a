#pragma once

#include <variant>

#include "kecore/analysis.hpp"
#include "konig/propagation.hpp"
#include "matching/maximum_matching.hpp"

namespace kecore::detail {

/// The König-Egerváry test: an independent set that holds each unmatched vertex and one end of
/// each matched edge, or the reason why there is none. O(n + m). Deming 1979.
[[nodiscard]] std::variant<Sides, Obstruction> choose_sides(const Graph& graph,
                                                            const MaximumMatching& matching,
                                                            Team& team);

/// The same for `graph` less `removed`, on one thread. `mate` must be a maximum matching of that.
[[nodiscard]] std::variant<Sides, Obstruction> choose_sides(const Graph& graph, const Mates& mate,
                                                            Vertex removed = no_vertex);

}  // namespace kecore::detail
