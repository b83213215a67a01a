#include "general/local/greedy_set.hpp"

#include <algorithm>

#include "graph/vertex_lists.hpp"

namespace kecore::detail {

VertexSet extend_greedily(const Graph& graph, VertexSet start) {
    std::vector<bool> covered(graph.vertex_count(), false);
    const auto cover = [&](Vertex vertex) {
        covered[vertex] = true;
        for (const Vertex neighbor : graph.neighbors(vertex)) covered[neighbor] = true;
    };
    for (const Vertex vertex : start) cover(vertex);
    std::vector<Vertex> order = by_ascending_degree(graph);
    if (graph.is_weighted()) {
        std::vector<std::pair<double, Vertex>> ranked;
        for (const Vertex vertex : order) {
            const auto weight = static_cast<double>(graph.weight(vertex));
            if (!covered[vertex])
                ranked.emplace_back(weight / (1.0 + graph.degree(vertex)), vertex);
        }
        std::ranges::stable_sort(ranked, std::greater(), [](auto each) { return each.first; });
        order.clear();
        for (const auto& [worth, vertex] : ranked) order.push_back(vertex);
    }
    for (const Vertex vertex : order) {
        if (covered[vertex]) continue;
        start.push_back(vertex);
        cover(vertex);
    }
    std::ranges::sort(start);
    return start;
}

}  // namespace kecore::detail
