#pragma once

#include "graph/status.hpp"
#include "konig/recognition.hpp"
#include "matching/maximum_matching.hpp"

namespace kecore::detail {

struct KonigSolution {
    bool bipartite = false;
    /// One maximum independent set.
    Sides side;
    /// Always, sometimes or never. Empty unless asked for.
    Array<Status> status;
};

enum class Wanted : std::uint8_t { one_set, statuses };

/// The fast path: all the answers for a König-Egerváry graph, or why `graph` is not one.
[[nodiscard]] std::variant<KonigSolution, Obstruction> solve_konig(const Graph& graph,
                                                                   const MaximumMatching& matching,
                                                                   Wanted wanted, Context& context);

}  // namespace kecore::detail
