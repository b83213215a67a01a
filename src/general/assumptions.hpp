#pragma once

#include "graph/subgraph.hpp"

namespace kecore::detail {

/// Vertices that a question fixes in the set, which must be independent, and vertices that it fixes
/// out. One that is in both lists is in.
struct Assumptions {
    std::vector<Vertex> in;
    std::vector<Vertex> out;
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

}  // namespace kecore::detail
