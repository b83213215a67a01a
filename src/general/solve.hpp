#pragma once

// The search, for any graph without negative weights. Where there are weights, α and "maximum" are
// about them, here and in all of general/.
//
//   solve.cpp      runs the polynomial part, hands what that leaves open to the findings of each
//                  component, and adds those up at the end
//   findings.hpp   owns what is proved of a component: during the search nothing else writes a
//                  bound or a status
//   methods/       the ways to learn about a component; method.hpp says how to add one
//   schedule/      which method, and which component, works next; bid.hpp has the rule
//   other folders  the algorithms that methods call, which take a graph and return a value. A
//                  question under assumptions goes to search/optimum_search.hpp, and one about
//                  cliques to dense/sweep.hpp

#include "general/goal.hpp"
#include "graph/status.hpp"
#include "graph/vertex_lists.hpp"
#include "konig/recognition.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// The answer for any graph, with weights or without.
struct Solution {
    /// Only what is proved.
    Array<Status> status;
    /// The best independent set found. It is maximal, and agrees with `always` and `never`.
    Sides side;
    /// On α.
    WeightBounds bounds;
    /// A partition of the vertices into α cliques, each ascending, if one was found. It proves α.
    std::vector<VertexSet> partition;
    /// From the fast path: the König-Egerváry test, or with weights a flow.
    Recognition recognition;
    Flow flow;

    [[nodiscard]] VertexSet set() const {
        return vertices_where(side.size(), [&](Vertex vertex) { return side[vertex] == Side::in; });
    }
    [[nodiscard]] bool meets(Goal goal) const {
        return bounds.low == bounds.high &&
               (goal == Goal::optimum || std::ranges::none_of(status, is_open));
    }
};

/// Exponential time at worst. Once the context has expired it returns what it has. A stop throws
/// Interrupted only before the polynomial part is done. A `cover_flow`, of the double cover, spares
/// most of the work on the linear program. An `optimum`, unless it is empty, spares the search for
/// α.
[[nodiscard]] Solution solve_general(const Graph& graph, Goal goal, Context& context,
                                     Flow cover_flow = {}, const Sides& optimum = {});

}  // namespace kecore::detail
