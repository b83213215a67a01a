// Lists the edges that are in every maximum matching of a graph.
//
// The independent sets of its line graph are its matchings, so those edges are the line graph's
// core. An induced subgraph of the line graph is the line graph of some of the edges, and its α is
// their μ, which takes polynomial time.

#include <iostream>
#include <vector>

#include <kecore/kecore.hpp>

namespace {

/// Its vertex i is edges[i].
kecore::Graph line_graph(std::size_t order, const std::vector<kecore::Edge>& edges) {
    std::vector<std::vector<kecore::Vertex>> incident(order);
    std::vector<kecore::Edge> touching;
    for (kecore::Vertex index = 0; index < edges.size(); ++index) {
        for (const kecore::Vertex end : {edges[index].first, edges[index].second}) {
            for (const kecore::Vertex other : incident[end]) touching.emplace_back(other, index);
            incident[end].push_back(index);
        }
    }
    return kecore::Graph::from_edges(edges.size(), touching);
}

}  // namespace

int main() {
    // A tail 0-1 on a triangle, whose far side 2-3 leads to a square.
    const std::size_t order = 8;
    const std::vector<kecore::Edge> edges{{0, 1}, {1, 2}, {1, 3}, {2, 3}, {3, 4},
                                          {4, 5}, {5, 6}, {6, 7}, {4, 7}};

    const auto alpha = [&](const kecore::VertexSet& kept) {
        std::vector<kecore::Edge> chosen;
        for (const kecore::Vertex index : kept) chosen.push_back(edges[index]);
        const auto root = kecore::Graph::from_edges(order, chosen, 1);
        return kecore::maximum_matching(root, {.threads = 1}).size();
    };

    std::cout << "In every maximum matching:";
    for (const kecore::Vertex index : kecore::hereditary_core(line_graph(order, edges), alpha)) {
        std::cout << ' ' << edges[index].first << '-' << edges[index].second;
    }
    std::cout << '\n';
}
