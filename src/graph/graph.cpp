#include "kecore/graph.hpp"

#include <algorithm>

#include "graph/adjacency.hpp"
#include "graph/builder.hpp"

namespace kecore {

Graph Graph::from_edges(std::size_t vertex_count, std::span<const Edge> edges, unsigned threads) {
    detail::Team team(threads);
    return detail::build_graph(vertex_count, std::span(&edges, 1), team);
}

bool Graph::has_edge(Vertex first, Vertex second) const {
    if (degree(first) > degree(second)) std::swap(first, second);
    const auto list = neighbors(first);
    return std::binary_search(list.begin(), list.end(), second);
}

Graph detail::Adjacency::into_graph() && {
    assert(!offsets.empty() && offsets.back() == targets.size());
    Graph graph;
    graph.vertex_count_ = static_cast<Vertex>(offsets.size() - 1);
    graph.edge_count_ = targets.size() / 2;
    graph.storage_ = std::make_shared<const Adjacency>(std::move(*this));
    graph.offsets_ = graph.storage_->offsets.data();
    graph.targets_ = graph.storage_->targets.data();
    return graph;
}

}  // namespace kecore
