#include "general/part.hpp"

#include <algorithm>
#include <numeric>

namespace kecore::detail {

Part Part::whole(const Graph& graph) {
    Part part{graph, std::vector<Vertex>(graph.vertex_count())};
    std::iota(part.label.begin(), part.label.end(), Vertex{0});
    return part;
}

std::vector<Vertex> Part::labels_of(std::span<const Vertex> vertices) const {
    std::vector<Vertex> labels;
    labels.reserve(vertices.size());
    for (const Vertex vertex : vertices) labels.push_back(label[vertex]);
    return labels;
}

void sort_by_order(std::vector<Part>& parts) {
    std::ranges::stable_sort(parts, {}, [](const Part& part) { return part.label.size(); });
}

std::vector<Vertex> by_ascending_degree(const Graph& graph) {
    const Vertex order = graph.vertex_count();
    std::vector<Vertex> place(order + 1, 0);
    for (Vertex vertex = 0; vertex < order; ++vertex) ++place[graph.degree(vertex) + 1];
    std::partial_sum(place.begin(), place.end(), place.begin());
    std::vector<Vertex> sorted(order);
    for (Vertex vertex = 0; vertex < order; ++vertex)
        sorted[place[graph.degree(vertex)]++] = vertex;
    return sorted;
}

}  // namespace kecore::detail
