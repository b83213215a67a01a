#include "graph/subgraph.hpp"

namespace kecore::detail {

Graph induced_subgraph(const Graph& graph, std::span<const Vertex> kept) {
    Array<Vertex> renamed(graph.vertex_count(), no_vertex);
    std::size_t most_arcs = 0;
    for (Vertex index = 0; index < kept.size(); ++index) {
        renamed[kept[index]] = index;
        most_arcs += graph.degree(kept[index]);
    }
    Adjacency lists;
    lists.offsets.reserve(kept.size() + 1);
    lists.offsets.push_back(0);
    lists.targets.reserve(most_arcs);
    for (const Vertex vertex : kept) {
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            if (renamed[neighbor] != no_vertex) lists.targets.push_back(renamed[neighbor]);
        }
        lists.offsets.push_back(lists.targets.size());
    }
    return weighed_as(graph, std::move(lists).into_graph(),
                      [&](Vertex index) { return kept[index]; });
}

}  // namespace kecore::detail
