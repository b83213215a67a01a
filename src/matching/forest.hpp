#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "matching/local/regions.hpp"
#include "matching/mates.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// To make `mate` a maximum matching of the graph less the `excluded` vertices.
struct ForestTask {
    Mates& mate;
    /// They must be matched among themselves.
    std::span<const std::uint8_t> excluded;
    /// A two-colouring, or empty.
    std::span<const std::uint8_t> color;
    /// About how many vertices and edges may be looked at.
    std::size_t budget;
};

/// Returns a Tutte-Berge set of the graph less the excluded vertices, which with colours is a
/// vertex cover. Past the budget it gives up, with a valid matching and no set.
[[nodiscard]] std::optional<Barrier> grow_scattered(const Graph& graph, const ForestTask& task,
                                                    Context& context);

/// The same for local graphs, as start_local() is.
[[nodiscard]] std::optional<Barrier> grow_local(const Graph& graph, const Regions& regions,
                                                const ForestTask& task, Context& context);

}  // namespace kecore::detail
