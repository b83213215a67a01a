#pragma once

#include <cstdint>
#include <optional>

#include "kecore/graph.hpp"
#include "support/array.hpp"
#include "support/team.hpp"

namespace kecore::detail {

/// Colours 0 and 1 that differ along every edge.
using Coloring = Array<std::uint8_t>;

/// For a graph whose edges all join its `lower` first vertices to the `upper` others.
[[nodiscard]] inline Coloring color_sides(std::size_t lower, std::size_t upper) {
    Coloring color(lower, 0);
    color.resize(lower + upper, 1);
    return color;
}

/// Nothing if the graph is not bipartite.
/// The lowest vertex of each component gets 0. O(m log n) at worst.
[[nodiscard]] std::optional<Coloring> two_coloring(const Graph& graph, Team& team);

}  // namespace kecore::detail
