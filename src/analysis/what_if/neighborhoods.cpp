// The best clique that holds a vertex is the best clique of its neighbourhood, and the vertex. The
// hubs go last. By then most of their neighbours are known to be in no clique that could matter.

#include "analysis/pipeline.hpp"
#include "analysis/what_if/loss_bounds.hpp"
#include "graph/lists.hpp"

namespace kecore::detail {
namespace {

/// Each edge once, at its end of lower degree. No list is longer than √(2m).
Lists edges_towards_hubs(const Graph& graph) {
    const auto rank = [&](Vertex vertex) { return std::pair(graph.degree(vertex), vertex); };
    Lists lists;
    std::vector<Vertex> higher;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        higher.clear();
        std::ranges::copy_if(graph.neighbors(vertex), std::back_inserter(higher),
                             [&](Vertex other) { return rank(other) > rank(vertex); });
        lists.push_back(higher);
    }
    return lists;
}

/// `place` has no_vertex for each vertex, before and after.
LabeledGraph subgraph_on(std::vector<Vertex> kept, const Graph& graph, const Lists& higher,
                         std::vector<Vertex>& place) {
    for (Vertex index = 0; index < kept.size(); ++index) place[kept[index]] = index;
    std::vector<Edge> edges;
    for (const Vertex vertex : kept) {
        for (const Vertex other : higher[vertex]) {
            if (place[other] != no_vertex) edges.emplace_back(place[vertex], place[other]);
        }
    }
    for (const Vertex vertex : kept) place[vertex] = no_vertex;
    const Graph subgraph = weighed_as(graph, Graph::from_edges(kept.size(), edges, 1),
                                      [&](Vertex index) { return kept[index]; });
    return {subgraph, std::move(kept)};
}

VertexSet best_clique(const Graph& graph, const Context& context) {
    if (graph.vertex_count() == 0) return {};
    if (graph.edge_count() == 0) {
        return {std::ranges::max(all_vertices(graph), {},
                                 [&](Vertex vertex) { return graph.weight(vertex); })};
    }
    Context alone = context.for_one_thread();
    return solve_fully(graph, Goal::optimum, alone, {}, Sets::cliques).set();
}

}  // namespace

void price_cliques(const PricedPart& part, LossBounds& bounds, Context& context) {
    const Graph& graph = part.graph;
    const Lists higher = edges_towards_hubs(graph);
    const auto price = [&](Vertex vertex, std::vector<Vertex>& place) {
        const Vertex label = part.label[vertex];
        const Weight known = bounds.high(label);
        std::vector<Vertex> useful;
        std::ranges::copy_if(graph.neighbors(vertex), std::back_inserter(useful),
                             [&](Vertex other) { return bounds.low(part.label[other]) < known; });
        const LabeledGraph around = subgraph_on(std::move(useful), graph, higher, place);
        std::vector<Vertex> clique = around.labels_of(best_clique(around.graph, context));
        clique.push_back(vertex);
        const Weight loss = part.alpha - weight_of(graph, clique);
        for (const Vertex member : clique) bounds.at_most(part.label[member], loss);
        bounds.at_least(label, std::min(loss, known));
    };

    const std::vector<Vertex> order = by_ascending_degree(graph);
    PerWorker<std::vector<Vertex>> places(context.team());
    context.team().for_chunks(order.size(), 4, [&](auto begin, auto end, unsigned worker) {
        if (context.expired()) throw Interrupted();
        context.report(bounds.progress());
        places[worker].resize(order.size(), no_vertex);
        for (const Vertex vertex : std::span(order).subspan(begin, end - begin)) {
            if (bounds.is_open(part.label[vertex])) price(vertex, places[worker]);
        }
    });
}

}  // namespace kecore::detail
