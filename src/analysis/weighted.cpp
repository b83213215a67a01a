#include "analysis/weighted.hpp"

#include "general/critical/relaxation.hpp"
#include "general/local/initial_set.hpp"
#include "graph/subgraph.hpp"
#include "konig/contraction.hpp"
#include "matching/maximum_flow.hpp"

namespace kecore::detail {
namespace {

WeightedSolution solve_tight(const Graph& graph, Flow flow, const Coloring& color,
                             Context& context) {
    KonigSolution found = solve_by_flow(graph, flow, color, context);
    const Weight weight =
        weight_where(graph, [&](Vertex vertex) { return found.side[vertex] == Side::in; });
    return {{std::move(found.status), std::move(found.side), {weight, weight}}, std::move(flow)};
}

/// A common factor would keep bounds from being rounded, and equal weights need not be weights.
GeneralSolution solve_in_lowest_terms(const Graph& graph, Flow cover_flow, Goal goal,
                                      Context& context) {
    Weight factor = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        factor = std::gcd(factor, graph.weight(vertex));
    const auto divided = [&](Vertex vertex) { return graph.weight(vertex) / factor; };
    const bool equal = std::ranges::all_of(all_vertices(graph),
                                           [&](Vertex vertex) { return divided(vertex) == 1; });
    for (FlowEdge& edge : cover_flow) edge.amount /= factor;
    GeneralSolution solution =
        equal ? solve_general(Adjacency::unweighted(graph), goal, context)
              : solve_general(weighed(graph, divided), goal, context, std::move(cover_flow));
    solution.bounds = {factor * solution.bounds.low, factor * solution.bounds.high};
    return solution;
}

/// Fills in the vertices of a `part`, whose solution is `found`.
void merge(const LabeledGraph& part, const GeneralSolution& found, GeneralSolution& whole) {
    for (Vertex index = 0; index < part.label.size(); ++index) {
        whole.status[part.label[index]] = found.status[index];
        whole.side[part.label[index]] = found.side[index];
    }
    whole.bounds.low += found.bounds.low;
    whole.bounds.high += found.bounds.high;
}

WeightedSolution with_all_out(const Graph& graph) {
    return {{Array<Status>(graph.vertex_count(), Status::never),
             Sides(graph.vertex_count(), Side::out)}};
}

/// What is 1 in every optimum of the linear program is in the core. That is often most. The rest is
/// undecided, and out.
WeightedSolution with_ker_in(const Graph& graph, const Relaxation& relaxation) {
    WeightedSolution solution = with_all_out(graph);
    solution.flow = relaxation.flow;
    std::ranges::fill(solution.status, Status::undecided);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (relaxation.value[vertex] != LpValue::one_in_all) continue;
        solution.status[vertex] = Status::always;
        solution.side[vertex] = Side::in;
        solution.bounds.high = solution.bounds.low += graph.weight(vertex);
        for (const Vertex neighbor : graph.neighbors(vertex))
            solution.status[neighbor] = Status::never;
    }
    return solution;
}

WeightedSolution solve_from(const Graph& graph, const Relaxation& relaxation,
                            const Flow& cover_flow, Goal goal, Context& context) {
    const Array<LpValue>& value = relaxation.value;
    if (std::ranges::count(value, LpValue::half) == 0) {
        Coloring color(value.size());
        std::ranges::transform(value, color.begin(), is_one);
        return solve_tight(graph, relaxation.flow, color, context.for_passes_over(graph));
    }
    WeightedSolution solution = with_ker_in(graph, relaxation);
    context.checkpoint({"reducing"});
    const auto rest = LabeledGraph::induced(
        graph, [&](Vertex vertex) { return is_open(solution.status[vertex]); });
    Flow start = induced_cover_flow(cover_flow, graph.vertex_count(), rest.label);
    merge(rest, solve_in_lowest_terms(rest.graph, std::move(start), goal, context), solution);
    return solution;
}

/// What is known of the linear program without a flow: a vertex that outweighs its neighbours is 1.
Relaxation evident_values(const Graph& graph) {
    Relaxation relaxation{Array<LpValue>(graph.vertex_count(), LpValue::half)};
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        Weight lead = graph.weight(vertex);
        const auto is_outweighed = [&](Vertex other) { return (lead -= graph.weight(other)) > 0; };
        if (lead > 0 && std::ranges::all_of(graph.neighbors(vertex), is_outweighed))
            relaxation.value[vertex] = LpValue::one_in_all;
    }
    return relaxation;
}

/// The answer after a stop before the search. Each set misses half of any flow of the double cover.
WeightedSolution solve_in_haste(const Graph& graph, const Relaxation& relaxation,
                                const Flow& cover_flow) {
    WeightedSolution solution = with_ker_in(graph, relaxation);
    const VertexSet set = extend_greedily(
        graph, vertices_where(graph.vertex_count(),
                              [&](Vertex vertex) { return is_one(relaxation.value[vertex]); }));
    for (const Vertex vertex : set) solution.side[vertex] = Side::in;
    Weight sent = 0;
    for (const FlowEdge& edge : cover_flow) sent += edge.amount;
    solution.bounds = {weight_of(graph, set), total_weight(graph) - (sent + 1) / 2};
    return solution;
}

WeightedSolution solve_nonnegative(const Graph& graph, Goal goal, Context& context) {
    Context& fast = context.for_passes_over(graph);
    Flow flow;
    if (const auto color = two_coloring(graph, fast.team())) {
        maximize_flow(graph, *color, flow, fast);
        return solve_tight(graph, std::move(flow), *color, fast);
    }
    std::optional<Relaxation> relaxation;
    try {
        const Context::LimitAsStop limit(context, graph);
        relaxation = solve_relaxation(graph, flow, fast);
        return solve_from(graph, *relaxation, flow, goal, context);
    } catch (const Interrupted&) {
        return solve_in_haste(graph, relaxation ? *relaxation : evident_values(graph), flow);
    }
}

WeightedSolution solve_without_negatives(const Graph& graph, Goal goal, Context& context) {
    const auto is_kept = [&](Vertex vertex) { return graph.weight(vertex) >= 0; };
    if (std::ranges::all_of(all_vertices(graph), is_kept))
        return solve_nonnegative(graph, goal, context);
    const auto part = LabeledGraph::induced(graph, is_kept);
    const WeightedSolution found = solve_nonnegative(part.graph, goal, context);
    WeightedSolution solution = with_all_out(graph);
    merge(part, found, solution);
    for (const auto& [from, to, amount] : found.flow)
        solution.flow.push_back({part.label[from], part.label[to], amount});
    return solution;
}

}  // namespace

WeightedSolution solve_weighted(const Graph& graph, Goal goal, Context& context) {
    WeightedSolution solution = solve_without_negatives(graph, goal, context);
    for (FlowEdge& edge : solution.flow) {
        if (solution.side[edge.from] == Side::in) std::swap(edge.from, edge.to);
    }
    return solution;
}

}  // namespace kecore::detail
