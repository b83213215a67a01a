#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "matching/mates.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Makes `mate` a maximum matching of the graph less the `excluded` vertices, which must be
/// matched among themselves, and returns a Tutte-Berge set of that graph. Gives up, with a valid
/// matching and no set, after looking at about `budget` vertices and edges. `color` is a
/// two-colouring, or empty.
[[nodiscard]] std::optional<Array<Vertex>> grow_forest(const Graph& graph, Mates& mate,
                                                       std::span<const std::uint8_t> excluded,
                                                       std::span<const std::uint8_t> color,
                                                       std::size_t budget, Context& context);

}  // namespace kecore::detail
