#include "graph/double_cover.hpp"

#include <stdexcept>

#include "graph/weights.hpp"

namespace kecore::detail {

Graph double_cover(const Graph& graph) {
    const Vertex order = graph.vertex_count();
    if (order > max_vertices / 2) {
        throw std::length_error("the double cover of the graph would have too many vertices");
    }
    Adjacency cover{.targets = Array<Vertex>(4 * graph.edge_count())};
    cover.offsets.reserve(2 * std::size_t{order} + 1);
    cover.offsets.push_back(0);
    std::size_t written = 0;
    for (const Vertex shift : {order, Vertex{0}}) {
        for (Vertex vertex = 0; vertex < order; ++vertex) {
            for (const Vertex neighbor : graph.neighbors(vertex)) {
                cover.targets[written++] = neighbor + shift;
            }
            cover.offsets.push_back(written);
        }
    }
    return weighed_as(graph, std::move(cover).into_graph(),
                      [&](Vertex vertex) { return vertex % order; });
}

}  // namespace kecore::detail
