#include "kecore/graph.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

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

Graph Graph::with_weights(std::vector<Weight> weights) const {
    if (weights.size() != vertex_count_) {
        throw std::invalid_argument(std::to_string(weights.size()) + " weights for " +
                                    std::to_string(vertex_count_) + " vertices");
    }
    for (Weight room = max_total_weight; const Weight weight : weights) {
        if (weight > room) throw std::overflow_error("the weights add up to more than 10^18");
        if (weight < -max_total_weight) throw std::overflow_error("a weight is below -10^18");
        room -= std::max<Weight>(weight, 0);
    }
    return detail::Adjacency::weighted(*this, std::move(weights));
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
