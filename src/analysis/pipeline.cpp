#include "analysis/pipeline.hpp"

#include "analysis/fast_path.hpp"
#include "general/critical/relaxation.hpp"

namespace kecore::detail {
namespace {

/// The answer for `graph` under the assumptions, from what was `found` in their residual `rest`.
Solution lift(const Graph& graph, const Assumptions& assumed, const LabeledGraph& rest,
              Solution found) {
    if (rest.label.size() == graph.vertex_count()) return found;
    const Weight taken = weight_of(graph, assumed.in);
    Solution whole{.status = Array<Status>(graph.vertex_count(), Status::never),
                   .side = Sides(graph.vertex_count(), Side::out),
                   .bounds = {found.bounds.low + taken, found.bounds.high + taken}};
    for (const Vertex vertex : assumed.in) {
        whole.status[vertex] = Status::always;
        whole.side[vertex] = Side::in;
    }
    for (Vertex index = 0; index < rest.label.size(); ++index) {
        whole.status[rest.label[index]] =
            found.status.empty() ? Status::undecided : found.status[index];
        whole.side[rest.label[index]] = found.side[index];
    }
    for (const auto& [from, to, amount] : found.flow)
        whole.flow.push_back({rest.label[from], rest.label[to], amount});
    return whole;
}

/// A common factor would keep bounds from being rounded, and equal weights need not be weights.
Solution search_in_lowest_terms(const Graph& graph, Flow cover_flow, Goal goal, Context& context) {
    if (!graph.is_weighted()) return solve_general(graph, goal, context);
    Weight factor = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        factor = std::gcd(factor, graph.weight(vertex));
    const auto divided = [&](Vertex vertex) { return graph.weight(vertex) / factor; };
    const bool equal = std::ranges::all_of(all_vertices(graph),
                                           [&](Vertex vertex) { return divided(vertex) == 1; });
    for (FlowEdge& edge : cover_flow) edge.amount /= factor;
    Solution solution =
        equal ? solve_general(Adjacency::unweighted(graph), goal, context)
              : solve_general(weighed(graph, divided), goal, context, std::move(cover_flow));
    solution.bounds = {factor * solution.bounds.low, factor * solution.bounds.high};
    solution.cliques.clear();
    return solution;
}

Solution solve_nonnegative(const Graph& graph, Goal goal, Context& context) {
    FastPath known =
        graph.is_weighted() ? by_flow(graph, context) : by_matching(graph, goal, context);
    if (!known.needs_search) return std::move(known.solution);
    try {
        // A flow can take far longer than a matching, so the time limit applies to it.
        std::optional<Context::LimitAsStop> limit;
        if (graph.is_weighted()) limit.emplace(context, graph);
        context.checkpoint({"reducing"});
        const Assumptions proved{.in = known.always};
        const LabeledGraph rest = residual(graph, proved);
        Flow start;
        if (graph.is_weighted())
            start = induced_cover_flow(known.cover_flow, graph.vertex_count(), rest.label);
        Solution solution =
            lift(graph, proved, rest,
                 search_in_lowest_terms(rest.graph, std::move(start), goal, context));
        solution.recognition = std::move(known.solution.recognition);
        solution.flow = std::move(known.solution.flow);
        return solution;
    } catch (const Interrupted&) {
        if (!graph.is_weighted()) throw;
        return in_haste(graph, std::move(known));
    }
}

}  // namespace

Solution solve(const Graph& graph, Goal goal, Context& context, Assumptions assumed) {
    for (Vertex vertex = 0; graph.is_weighted() && vertex < graph.vertex_count(); ++vertex) {
        if (graph.weight(vertex) < 0) assumed.out.push_back(vertex);
    }
    Solution solution;
    if (assumed.in.empty() && assumed.out.empty()) {
        solution = solve_nonnegative(graph, goal, context);
    } else {
        const LabeledGraph rest = residual(graph, assumed);
        solution = lift(graph, assumed, rest, solve_nonnegative(rest.graph, goal, context));
    }
    for (FlowEdge& edge : solution.flow) {
        if (solution.side[edge.from] == Side::in) std::swap(edge.from, edge.to);
    }
    return solution;
}

}  // namespace kecore::detail
