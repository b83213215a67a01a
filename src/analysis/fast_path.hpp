#pragma once

#include "general/solve.hpp"

namespace kecore::detail {

/// What a matching or a flow tells of a graph.
struct FastPath {
    /// The whole answer, or else only the test or the flow.
    Solution solution;
    bool needs_search = false;
    /// For the search: vertices that are in every optimum, and the flow of the double cover.
    std::vector<Vertex> always;
    Flow cover_flow;
};

/// It settles a König-Egerváry graph, and takes no notice of weights.
[[nodiscard]] FastPath by_matching(const Graph& graph, Goal goal, Context& context);

/// It settles a graph whose linear program has an integral optimum. No weight may be negative. On a
/// graph that is not bipartite, a stop or the time limit gives a partial answer.
[[nodiscard]] FastPath by_flow(const Graph& graph, Context& context);

/// The partial answer for a graph with weights, when there is no time for the search.
[[nodiscard]] Solution in_haste(const Graph& graph, FastPath known);

/// The vertices that are in the set.
[[nodiscard]] VertexSet chosen_vertices(const Sides& side, Team& team);

}  // namespace kecore::detail
