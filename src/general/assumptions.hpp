#pragma once

#include <optional>

#include "graph/subgraph.hpp"

namespace kecore::detail {

/// Vertices that a question fixes in the set, which must be independent, and vertices that it fixes
/// out. One that is in both lists is in.
struct Assumptions {
    std::vector<Vertex> in;
    std::vector<Vertex> out;
    /// A set that is known to be an optimum under these. It spares solve() the search for α.
    std::optional<VertexSet> optimum;
};

/// The subgraph in which a choice is left. Its optima, with `assumed.in`, are those of `graph`
/// under the assumptions.
[[nodiscard]] inline LabeledGraph residual(const Graph& graph, const Assumptions& assumed) {
    if (assumed.in.empty() && assumed.out.empty()) return LabeledGraph::whole(graph);
    std::vector<bool> fixed(graph.vertex_count(), false);
    for (const Vertex vertex : assumed.out) fixed[vertex] = true;
    for (const Vertex vertex : assumed.in) {
        fixed[vertex] = true;
        for (const Vertex neighbor : graph.neighbors(vertex)) fixed[neighbor] = true;
    }
    return LabeledGraph::induced(graph, [&](Vertex vertex) { return !fixed[vertex]; });
}

/// The same for cliques, where `assumed.in` must be a clique.
[[nodiscard]] inline LabeledGraph residual_for_cliques(const Graph& graph,
                                                       const Assumptions& assumed) {
    if (assumed.in.empty()) return residual(graph, assumed);
    std::vector<Vertex> joined(graph.vertex_count(), 0);
    for (const Vertex vertex : assumed.in) {
        for (const Vertex neighbor : graph.neighbors(vertex)) ++joined[neighbor];
    }
    for (const Vertex vertex : assumed.out) joined[vertex] = 0;
    return LabeledGraph::induced(
        graph, [&](Vertex vertex) { return joined[vertex] == assumed.in.size(); });
}

}  // namespace kecore::detail
