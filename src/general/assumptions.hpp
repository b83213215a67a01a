#pragma once

#include <optional>

#include "graph/subgraph.hpp"
#include "kecore/options.hpp"

namespace kecore::detail {

/// Vertices that a question fixes in the set, which must be independent, and vertices that it fixes
/// out. One that is in both lists is in.
struct Assumptions {
    std::vector<Vertex> in;
    std::vector<Vertex> out;
    /// A set that is known to be an optimum under these. It spares solve() the search for α.
    std::optional<VertexSet> optimum;
};

/// For each vertex, whether the assumptions leave it a choice. For cliques, `assumed.in` must be a
/// clique.
[[nodiscard]] inline std::vector<bool> free_vertices(const Graph& graph, const Assumptions& assumed,
                                                     Sets sets = Sets::independent) {
    std::vector<bool> is_free(graph.vertex_count(), true);
    if (sets == Sets::cliques && !assumed.in.empty()) {
        std::vector<Vertex> joined(graph.vertex_count(), 0);
        for (const Vertex vertex : assumed.in) {
            for (const Vertex neighbor : graph.neighbors(vertex)) ++joined[neighbor];
        }
        for (Vertex vertex = 0; vertex < joined.size(); ++vertex)
            is_free[vertex] = joined[vertex] == assumed.in.size();
    } else {
        for (const Vertex vertex : assumed.in) {
            is_free[vertex] = false;
            for (const Vertex neighbor : graph.neighbors(vertex)) is_free[neighbor] = false;
        }
    }
    for (const Vertex vertex : assumed.out) is_free[vertex] = false;
    return is_free;
}

/// The subgraph on those. Its optima, with `assumed.in`, are those of `graph` under the
/// assumptions.
[[nodiscard]] inline LabeledGraph residual(const Graph& graph, const Assumptions& assumed,
                                           Sets sets = Sets::independent) {
    if (assumed.in.empty() && assumed.out.empty()) return LabeledGraph::whole(graph);
    const std::vector<bool> is_free = free_vertices(graph, assumed, sets);
    return LabeledGraph::induced(graph, [&](Vertex vertex) { return is_free[vertex]; });
}

}  // namespace kecore::detail
