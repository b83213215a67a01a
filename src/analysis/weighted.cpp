#include "analysis/weighted.hpp"

#include "general/critical/relaxation.hpp"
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
GeneralSolution solve_in_lowest_terms(const Graph& graph, Goal goal, Context& context) {
    Weight factor = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        factor = std::gcd(factor, graph.weight(vertex));
    const auto divided = [&](Vertex vertex) { return graph.weight(vertex) / factor; };
    const bool equal = std::ranges::all_of(all_vertices(graph),
                                           [&](Vertex vertex) { return divided(vertex) == 1; });
    GeneralSolution solution = solve_general(
        equal ? Adjacency::unweighted(graph) : weighed(graph, divided), goal, context);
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

WeightedSolution solve_nonnegative(const Graph& graph, Goal goal, Context& context) {
    Context& fast = context.for_passes_over(graph);
    if (const auto color = two_coloring(graph, fast.team()))
        return solve_tight(graph, find_maximum_flow(graph, *color, fast), *color, fast);

    Relaxation relaxation = solve_relaxation(graph, fast);
    const Array<LpValue>& value = relaxation.value;
    if (std::ranges::count(value, LpValue::half) == 0) {
        Coloring color(value.size());
        std::ranges::transform(value, color.begin(), is_one);
        return solve_tight(graph, std::move(relaxation.flow), color, fast);
    }

    // What is 1 in every optimum of the linear program is in the core. That is often most.
    WeightedSolution solution = with_all_out(graph);
    solution.flow = std::move(relaxation.flow);
    std::vector<bool> settled(value.size(), false);
    for (Vertex vertex = 0; vertex < value.size(); ++vertex) {
        if (value[vertex] != LpValue::one_in_all) continue;
        solution.status[vertex] = Status::always;
        solution.side[vertex] = Side::in;
        solution.bounds.high = solution.bounds.low += graph.weight(vertex);
        settled[vertex] = true;
        for (const Vertex neighbor : graph.neighbors(vertex)) settled[neighbor] = true;
    }
    const auto rest = LabeledGraph::induced(graph, [&](Vertex vertex) { return !settled[vertex]; });
    merge(rest, solve_in_lowest_terms(rest.graph, goal, context), solution);
    return solution;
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
