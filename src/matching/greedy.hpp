#pragma once

#include <cstdint>

#include "matching/maximum_matching.hpp"

namespace kecore::detail {

struct GreedyStart {
    Mates mate;
    /// Part of some maximum matching. A leaf's other neighbours are supports that come before it.
    Array<Pendant> pendants;
    /// Whether a vertex is in a pendant or has only supports for neighbours. No augmenting path
    /// needs such a vertex.
    Array<std::uint8_t> peeled;
};

/// A matching that is nearly maximum on most graphs. O(n + m).
[[nodiscard]] GreedyStart match_greedily(const Graph& graph, Context& context);

}  // namespace kecore::detail
