#include "analysis/fast_path.hpp"

#include "general/assumptions.hpp"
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

/// A vertex that outweighs the neighbours that are left is in every optimum, and they send it all
/// their weight. That settles most of a real network, for much less than the flow would take.
FastPath take_evident_members(const Graph& graph) {
    FastPath known{.needs_search = true};
    std::vector<bool> gone(graph.vertex_count(), false);
    for (const Vertex vertex : by_ascending_degree(graph)) {
        Weight lead = gone[vertex] ? 0 : graph.weight(vertex);
        const auto is_outweighed = [&](Vertex other) {
            return gone[other] || (lead -= graph.weight(other)) > 0;
        };
        if (lead == 0 || !std::ranges::all_of(graph.neighbors(vertex), is_outweighed)) continue;
        known.always.push_back(vertex);
        for (const Vertex other : graph.neighbors(vertex)) {
            if (!gone[other] && graph.weight(other) > 0)
                known.solution.flow.push_back({other, vertex, graph.weight(other)});
            gone[other] = true;
        }
    }
    return known;
}

/// Solves the linear program on what is not `known`, and adds that. Returns its ones as a colouring
/// if it has no halves. A stop throws Interrupted, and leaves the flow that was reached.
std::optional<Coloring> relax_the_rest(const Graph& graph, FastPath& known, Context& context) {
    const Vertex order = graph.vertex_count();
    const LabeledGraph rest = residual(graph, {.in = known.always});
    for (const auto& [from, to, amount] : known.solution.flow)
        known.cover_flow.insert(known.cover_flow.end(),
                                {{from, order + to, amount}, {to, order + from, amount}});
    Flow cover_flow;
    const auto keep_cover_flow = [&] {
        for (const auto& [from, to, amount] : cover_flow)
            known.cover_flow.push_back(
                {rest.label[from], order + rest.label[to - rest.label.size()], amount});
    };
    Relaxation relaxation;
    try {
        relaxation = solve_relaxation(rest.graph, cover_flow, context);
    } catch (const Interrupted&) {
        keep_cover_flow();
        throw;
    }
    keep_cover_flow();

    for (const auto& [from, to, amount] : relaxation.flow)
        known.solution.flow.push_back({rest.label[from], rest.label[to], amount});
    Coloring color(order, 0);
    for (const Vertex vertex : known.always) color[vertex] = 1;
    for (Vertex index = 0; index < rest.label.size(); ++index) {
        color[rest.label[index]] = is_one(relaxation.value[index]);
        if (relaxation.value[index] == LpValue::one_in_all)
            known.always.push_back(rest.label[index]);
    }
    if (std::ranges::count(relaxation.value, LpValue::half) != 0) return std::nullopt;
    return color;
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
    FastPath known = take_evident_members(graph);
    try {
        const Context::LimitAsStop limit(context, graph);
        const auto color = relax_the_rest(graph, known, fast);
        if (!color) return known;
        return from_tight_flow(graph, known.solution.flow, *color, fast);
    } catch (const Interrupted&) {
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
    std::vector<Vertex> ones = std::move(known.always);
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
