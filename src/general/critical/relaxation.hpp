#pragma once

#include <cstdint>

#include "kecore/analysis.hpp"
#include "support/array.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// A vertex's value in the optimum of the linear relaxation that has the fewest halves.
///
/// The ones form a largest critical set A and the zeros are N(A). Together they are the
/// König-Egerváry part L of Larson's decomposition, and the halves are the rest, R.
enum class LpValue : std::uint8_t {
    zero,
    half,
    one,
    one_in_all,  ///< In ker.
};

[[nodiscard]] constexpr bool is_one(LpValue value) {
    return value >= LpValue::one;
}

struct Relaxation {
    Array<LpValue> value;
    /// With weights: from the zeros to the ones, and tight within L.
    Flow flow;
};

/// One matching or flow of the bipartite double cover, then O(n + m). No weight may be negative.
/// A stop throws Interrupted.
[[nodiscard]] Relaxation solve_relaxation(const Graph& graph, Context& context);

/// The same. With weights it goes on from `cover_flow`, a flow of the double cover, and leaves
/// there the flow that it reached, even after a stop.
[[nodiscard]] Relaxation solve_relaxation(const Graph& graph, Flow& cover_flow, Context& context);

/// The part of a `cover_flow` of a graph of that `order` that belongs to the subgraph on `kept`.
[[nodiscard]] Flow induced_cover_flow(const Flow& cover_flow, Vertex order, VertexSet kept);

}  // namespace kecore::detail
