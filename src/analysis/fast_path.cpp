#include "analysis/fast_path.hpp"

#include "general/critical/relaxation.hpp"
#include "general/local/greedy_set.hpp"
#include "graph/edge_lists.hpp"
#include "graph/subgraph.hpp"
#include "konig/contraction.hpp"
#include "matching/maximum_flow.hpp"
#include "support/collect.hpp"

namespace kecore::detail {
namespace {

FastPath from_tight_flow(const Graph& graph, Flow flow, const Coloring& color, Context& context) {
    KonigSolution found = solve_by_flow(graph, flow, color, context);
    const Weight weight =
        weight_where(graph, [&](Vertex vertex) { return found.side[vertex] == Side::in; });
    return {{.status = std::move(found.status),
             .side = std::move(found.side),
             .bounds = {weight, weight},
             .flow = std::move(flow)}};
}

/// The vertices that outweigh their neighbours, and so are in every optimum.
VertexSet evident_members(const Graph& graph) {
    return vertices_where(graph.vertex_count(), [&](Vertex vertex) {
        Weight lead = graph.weight(vertex);
        const auto is_outweighed = [&](Vertex other) { return (lead -= graph.weight(other)) > 0; };
        return lead > 0 && std::ranges::all_of(graph.neighbors(vertex), is_outweighed);
    });
}

}  // namespace

VertexSet chosen_vertices(const Sides& side, Team& team) {
    return collect<VertexSet>(static_cast<Vertex>(side.size()), team,
                              [&](Vertex vertex) { return side[vertex] == Side::in; });
}

FastPath by_matching(const Graph& graph, Goal goal, Context& context) {
    Context& fast = context.for_passes_over(graph);
    const MaximumMatching matching = find_maximum_matching(graph, fast);
    const Wanted wanted = goal == Goal::statuses ? Wanted::statuses : Wanted::one_set;
    auto outcome = solve_konig(graph, matching, wanted, fast);
    Recognition test{.matching = matched_edges(matching.mate, fast.team())};
    if (auto* obstruction = std::get_if<Obstruction>(&outcome)) {
        test.obstruction = std::move(*obstruction);
        test.tutte_berge =
            collect<VertexSet>(graph.vertex_count(), fast.team(),
                               [&](Vertex vertex) { return matching.barrier[vertex] != 0; });
        return {{.recognition = std::move(test)}, true};
    }
    auto& found = std::get<KonigSolution>(outcome);
    test.konig_egervary = true;
    test.bipartite = found.bipartite;
    const auto alpha = static_cast<Weight>(graph.vertex_count() - matching.size);
    return {{.status = std::move(found.status),
             .side = std::move(found.side),
             .bounds = {alpha, alpha},
             .recognition = std::move(test)}};
}

FastPath by_flow(const Graph& graph, Context& context) {
    Context& fast = context.for_passes_over(graph);
    if (const auto color = two_coloring(graph, fast.team())) {
        Flow flow;
        maximize_flow(graph, *color, flow, fast);
        return from_tight_flow(graph, std::move(flow), *color, fast);
    }
    FastPath known{.needs_search = true};
    try {
        const Context::LimitAsStop limit(context, graph);
        auto [value, flow] = solve_relaxation(graph, known.cover_flow, fast);
        known.solution.flow = std::move(flow);
        known.always = vertices_where(value.size(), [&value = value](Vertex vertex) {
            return value[vertex] == LpValue::one_in_all;
        });
        if (std::ranges::count(value, LpValue::half) != 0) return known;
        Coloring color(value.size());
        std::ranges::transform(value, color.begin(), is_one);
        return from_tight_flow(graph, known.solution.flow, color, fast);
    } catch (const Interrupted&) {
        if (known.always.empty()) known.always = evident_members(graph);
        return {in_haste(graph, std::move(known))};
    }
}

Solution in_haste(const Graph& graph, FastPath known) {
    Solution solution = std::move(known.solution);
    solution.status.assign(graph.vertex_count(), Status::undecided);
    solution.side.assign(graph.vertex_count(), Side::out);
    for (const Vertex vertex : known.always) {
        solution.status[vertex] = Status::always;
        for (const Vertex neighbor : graph.neighbors(vertex))
            solution.status[neighbor] = Status::never;
    }
    // The flow ends at the ones of the linear program, and proves something only if they are in.
    VertexSet ones = std::move(known.always);
    for (const FlowEdge& edge : solution.flow) ones.push_back(edge.to);
    std::ranges::sort(ones);
    ones.erase(std::unique(ones.begin(), ones.end()), ones.end());
    const VertexSet set = extend_greedily(graph, std::move(ones));
    for (const Vertex vertex : set) solution.side[vertex] = Side::in;
    // Each set misses half of any flow of the double cover.
    Weight sent = 0;
    for (const FlowEdge& edge : known.cover_flow) sent += edge.amount;
    solution.bounds = {weight_of(graph, set), total_weight(graph) - (sent + 1) / 2};
    return solution;
}

}  // namespace kecore::detail
