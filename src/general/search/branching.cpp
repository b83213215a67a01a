#include "general/search/branching.hpp"

#include "graph/complement.hpp"

namespace kecore::detail {
namespace {

float pivot_score(const Graph& graph, const DualSolution& dual, Vertex vertex, float base) {
    if (dual.value.empty()) return static_cast<float>(graph.degree(vertex));
    float displaced = 0;
    for (const Vertex neighbor : graph.neighbors(vertex))
        displaced += dual.value[neighbor] * static_cast<float>(graph.weight(neighbor));
    return displaced * (base + std::min(dual.value[vertex], 1 - dual.value[vertex]));
}

}  // namespace

Vertex choose_pivot(const Graph& graph, const DualSolution& dual, Weight gap) {
    // Where the gap is only part of a vertex, a pivot with a whole value would leave it as it is.
    const float base =
        graph.is_weighted() && gap < mean_weight(graph) && has_density(graph, tuning::dense_percent)
            ? tuning::negligible / 2
            : 1;
    Vertex pivot = 0;
    float best_score = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const float score = pivot_score(graph, dual, vertex, base);
        if (score <= best_score) continue;
        best_score = score;
        pivot = vertex;
    }
    return pivot;
}

std::vector<LabeledGraph> descend(const LabeledGraph& part, const Branch& branch, Lifting& lifting,
                                  Reducer& reducer) {
    DynamicGraph& graph = reducer.graph();
    graph.load(part, lifting);
    if (branch.pivot == no_vertex) {
        for (const Vertex vertex : branch.excluded) graph.remove(vertex);
    } else if (branch.include) {
        graph.take(branch.pivot);
    } else {
        graph.remove(branch.pivot);
    }
    // Struction adds edges that weaken the bound, and costs more here than it saves.
    reducer.reduce_changed(Stage::unconfined);
    return graph.components();
}

}  // namespace kecore::detail
