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

/// A matching that is nearly maximum on most graphs. O(n + m). This one is for scattered graphs,
/// whose searches wait for memory: it prefetches, and threads share each level.
[[nodiscard]] GreedyStart start_scattered(const Graph& graph, Context& context);

/// The same for local graphs, where prefetching and locks only cost. Each thread has a region to
/// itself. The guesses do not depend on the regions.
[[nodiscard]] GreedyStart start_local(const Graph& graph, const Regions& regions, Context& context);

}  // namespace kecore::detail
