#pragma once

#include <cstdint>
#include <variant>

#include "kecore/analysis.hpp"
#include "matching/mates.hpp"

namespace kecore::detail {

enum class Side : std::uint8_t { open, in, out };

/// For each vertex, whether it is in an independent set.
using Sides = Array<Side>;

/// An independent set of `graph` less `removed` that holds each unmatched vertex and one end of
/// each matched edge, or the reason why there is none. For a maximum matching, which must leave
/// `removed` unmatched, that is the König-Egerváry test. O(n + m). Deming 1979.
[[nodiscard]] std::variant<Sides, Obstruction> choose_sides(const Graph& graph, const Mates& mate,
                                                            Vertex removed = no_vertex);

}  // namespace kecore::detail
