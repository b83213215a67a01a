#pragma once

#include "general/goal.hpp"
#include "graph/status.hpp"
#include "konig/recognition.hpp"
#include "support/context.hpp"

namespace kecore::detail {

struct GeneralSolution {
    /// Only what is proved.
    Array<Status> status;
    /// The best independent set found. It is maximal, and agrees with `always` and `never`.
    Sides side;
    /// On α.
    WeightBounds bounds;
    /// A partition of the vertices into α cliques, each ascending, if one was found. It proves α.
    std::vector<VertexSet> cliques;
};

/// The statuses in any graph without negative weights. Where there are weights, α and "maximum"
/// are about them, here and in all of general/. Exponential time at worst. Once the context has
/// expired it returns what it has. A stop throws Interrupted only before the polynomial part is
/// done. A `cover_flow`, of the double cover, spares most of the work on the linear program.
[[nodiscard]] GeneralSolution solve_general(const Graph& graph, Goal goal, Context& context,
                                            Flow cover_flow = {});

}  // namespace kecore::detail
