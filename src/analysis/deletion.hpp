#pragma once

// The paper's algorithms, open at their loop over the vertices, which kecore-mpi deals out.

#include "paper/algorithms.hpp"

namespace kecore::detail {

/// Gets the rows from decide_vertices(), in any order.
using DecideAll = std::function<std::vector<TraceRow>(const Premise&)>;

[[nodiscard]] Analysis analyze_by_deletion(const Graph& graph, Algorithm algorithm,
                                           Context& context, const DecideAll& decide_all);

/// Gives every process the graph of the one that is the source; the others pass an empty one.
/// `broadcast(list)` does the same for a vector.
template <class Broadcast>
[[nodiscard]] Graph share(const Graph& graph, const Broadcast& broadcast) {
    Adjacency lists{.offsets = {0}};
    std::vector<Weight> weights;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const auto neighbors = graph.neighbors(vertex);
        lists.targets.insert(lists.targets.end(), neighbors.begin(), neighbors.end());
        lists.offsets.push_back(lists.targets.size());
        if (graph.is_weighted()) weights.push_back(graph.weight(vertex));
    }
    broadcast(lists.offsets);
    broadcast(lists.targets);
    broadcast(weights);
    if (graph.vertex_count() != 0) return graph;
    const Graph copy = std::move(lists).into_graph();
    return weights.empty() ? copy : copy.with_weights(std::move(weights));
}

template <class Broadcast>
[[nodiscard]] Premise share(Premise premise, const Broadcast& broadcast) {
    std::vector size{premise.matching_number};
    premise.graph = share(premise.graph, broadcast);
    broadcast(premise.mate);
    broadcast(size);
    premise.matching_number = size[0];
    return premise;
}

}  // namespace kecore::detail
