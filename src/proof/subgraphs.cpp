#include <algorithm>

#include "proof/claims.hpp"

namespace kecore::proof {

Graph subgraph_on(const Graph& graph, const VertexSet& kept, bool turned) {
    std::vector<Vertex> place(graph.vertex_count(), nobody);
    for (Vertex index = 0; index < kept.size(); ++index) place[kept[index]] = index;
    std::vector<Edge> edges;
    std::vector<Weight> weights;
    for (const Vertex vertex : kept) {
        weights.push_back(graph.weight(vertex));
        for (const Vertex other : turned ? kept : graph.neighbors(vertex)) {
            if (place[other] < place[vertex] && !(turned && graph.has_edge(vertex, other)))
                edges.emplace_back(place[other], place[vertex]);
        }
    }
    const Graph subgraph = Graph::from_edges(kept.size(), edges, 1);
    return graph.is_weighted() ? subgraph.with_weights(std::move(weights)) : subgraph;
}

std::vector<VertexSet> list_components(const Graph& graph) {
    const Components components = find_components(graph, std::vector<bool>(graph.vertex_count()));
    std::vector<VertexSet> parts(components.size.size());
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        parts[components.of[vertex]].push_back(vertex);
    std::ranges::stable_sort(parts, {}, &VertexSet::size);
    return parts;
}

}  // namespace kecore::proof
