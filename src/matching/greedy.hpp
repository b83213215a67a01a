#pragma once

#include <algorithm>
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

/// Finds an unmatched neighbour of least degree, without a branch.
class LeastDegree {
public:
    /// A matched vertex has the degree 0, which wraps around to the greatest key.
    void offer(Vertex vertex, Vertex degree) {
        least_ = std::min(least_, std::uint64_t{degree - 1} << 32 | vertex);
    }
    /// no_vertex if all were matched.
    [[nodiscard]] Vertex choice() const {
        return least_ >> 32 == no_vertex ? no_vertex : static_cast<Vertex>(least_);
    }

private:
    std::uint64_t least_ = UINT64_MAX;
};

/// A matching that is nearly maximum on most graphs. O(n + m).
[[nodiscard]] GreedyStart match_greedily(const Graph& graph, Context& context);

}  // namespace kecore::detail
