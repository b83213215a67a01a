// Larson, "The critical independence number and an independence decomposition", 2011.

#include "general/critical/decomposition.hpp"

#include <algorithm>

#include "graph/subgraph.hpp"
#include "konig/contraction.hpp"
#include "matching/maximum_flow.hpp"

namespace kecore::detail {
namespace {

/// The statuses within the part of L that `keep` accepts. The other vertices get `never`.
template <class Keep>
Array<Status> statuses_within(const Graph& graph, const Relaxation& relaxation, const Keep& keep,
                              Context& context) {
    const auto [part, kept] = LabeledGraph::induced(graph, keep);
    Array<Status> status(graph.vertex_count(), Status::never);
    if (kept.empty()) return status;
    KonigSolution solution;
    if (graph.is_weighted()) {
        Coloring color;
        for (const Vertex vertex : kept) color.push_back(is_one(relaxation.value[vertex]));
        const Flow flow = induced_flow(relaxation.flow, graph.vertex_count(), kept);
        solution = solve_by_flow(part, flow, color, context);
    } else {
        solution = std::get<KonigSolution>(
            solve_konig(part, find_maximum_matching(part, context), Wanted::statuses, context));
    }
    for (Vertex index = 0; index < kept.size(); ++index)
        status[kept[index]] = solution.status[index];
    return status;
}

/// Whether a vertex is in L, but not in ker or next to it, where all is known.
bool is_loose(const Graph& graph, const Array<LpValue>& value, Vertex vertex) {
    if (value[vertex] != LpValue::zero) return value[vertex] == LpValue::one;
    return std::ranges::none_of(graph.neighbors(vertex),
                                [&](Vertex other) { return value[other] == LpValue::one_in_all; });
}

/// Whether each vertex is in all, some or none of the largest critical sets. Those are the maximum
/// independent sets of L that have no neighbour in R.
Array<Status> statuses_in_critical_sets(const Graph& graph, const Relaxation& relaxation,
                                        Context& context) {
    const Array<LpValue>& value = relaxation.value;
    const auto in_rest = [&](Vertex vertex) { return value[vertex] == LpValue::half; };
    const auto keep = [&](Vertex vertex) {
        return is_loose(graph, value, vertex) &&
               std::ranges::none_of(graph.neighbors(vertex), in_rest);
    };
    Array<Status> status = statuses_within(graph, relaxation, keep, context);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (value[vertex] == LpValue::one_in_all) status[vertex] = Status::always;
    }
    return status;
}

}  // namespace

CriticalSets critical_sets(const Graph& graph, Context& context) {
    const Relaxation relaxation = solve_relaxation(graph, context);
    const Array<Status> status = statuses_in_critical_sets(graph, relaxation, context);
    CriticalSets sets;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (relaxation.value[vertex] == LpValue::one_in_all) sets.ker.push_back(vertex);
        if (status[vertex] == Status::always) sets.nucleus.push_back(vertex);
        if (status[vertex] != Status::never) sets.diadem.push_back(vertex);
    }
    return sets;
}

// Every optimum of the graph is an optimum within L, and every critical set extends to one.
Array<Status> critical_statuses(const Graph& graph, const Relaxation& relaxation,
                                Context& context) {
    const Array<LpValue>& value = relaxation.value;
    const Array<Status> within = statuses_within(
        graph, relaxation, [&](Vertex vertex) { return is_loose(graph, value, vertex); }, context);
    Array<Status> status = statuses_in_critical_sets(graph, relaxation, context);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (value[vertex] != LpValue::half && within[vertex] != Status::sometimes) continue;
        if (status[vertex] == Status::always) status[vertex] = Status::in_corona;
        if (status[vertex] == Status::never) status[vertex] = Status::undecided;
    }
    return status;
}

}  // namespace kecore::detail
