#include "analysis/pipeline.hpp"

#include "analysis/clique_path.hpp"
#include "analysis/fast_path.hpp"
#include "general/bound/clique_cover.hpp"
#include "general/critical/relaxation.hpp"
#include "graph/complement.hpp"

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

/// The sides of the vertices that `part` has. Empty for none.
Sides restricted(const Sides& side, const LabeledGraph& part) {
    Sides kept;
    for (Vertex index = 0; !side.empty() && index < part.label.size(); ++index)
        kept.push_back(side[part.label[index]]);
    return kept;
}

/// `search` gets the graph with the common factor of its weights taken out, and the factor.
Solution in_lowest_terms(const Graph& graph, const auto& search) {
    if (!graph.is_weighted()) return search(graph, 1);
    const auto [lowest, factor] = LowestTerms(graph);
    Solution solution = search(lowest, factor);
    solution.bounds = {factor * solution.bounds.low, factor * solution.bounds.high};
    solution.partition.clear();
    return solution;
}

/// The sweep finds its own optimum.
Solution search_cliques(const Graph& graph, const Sides& /*optimum*/, Goal goal, Context& context) {
    return in_lowest_terms(
        graph, [&](const Graph& lowest, Weight) { return by_sweeping(lowest, goal, context); });
}

/// What the fast path has left.
Solution search_the_rest(const Graph& graph, const FastPath& known, const Sides& optimum, Goal goal,
                         Context& context) {
    if (is_nearly_complete(graph) && context.uses(Technique::sweep))
        return search_cliques(complement(graph, context), optimum, goal, context);
    const Assumptions proved{.in = known.always};
    const LabeledGraph rest = residual(graph, proved);
    const auto search = [&](const Graph& lowest, Weight factor) {
        Flow start;
        if (lowest.is_weighted())
            start = induced_cover_flow(known.cover_flow, graph.vertex_count(), rest.label);
        for (FlowEdge& edge : start) edge.amount /= factor;
        return solve_general(lowest, goal, context, std::move(start), restricted(optimum, rest));
    };
    return lift(graph, proved, rest, in_lowest_terms(rest.graph, search));
}

Solution by_fast_path_and_search(const Graph& graph, const Sides& optimum, Goal goal,
                                 Context& context) {
    FastPath known =
        graph.is_weighted() ? by_flow(graph, context) : by_matching(graph, goal, context);
    if (!known.needs_search) return std::move(known.solution);
    try {
        // A flow can take far longer than a matching, so the time limit applies to it.
        std::optional<Context::LimitAsStop> limit;
        if (graph.is_weighted()) limit.emplace(context, graph);
        context.checkpoint({"reducing"});
        Solution solution = search_the_rest(graph, known, optimum, goal, context);
        solution.recognition = std::move(known.solution.recognition);
        solution.flow = std::move(known.solution.flow);
        return solution;
    } catch (const Interrupted&) {
        if (!graph.is_weighted()) throw;
        return in_haste(graph, std::move(known));
    }
}

/// `optimum` is empty unless one is known.
Solution solve_nonnegative(const Graph& graph, const Sides& optimum, Goal goal, Context& context) {
    Solution solution = by_fast_path_and_search(graph, optimum, goal, context);
    // The time may have run out before any method had a bound that suits a dense graph.
    auto& [low, high] = solution.bounds;
    if (low < high && has_density(graph, tuning::dense_percent))
        high = std::min(high, bound_by_greedy_cliques(graph));
    return solution;
}

}  // namespace

Solution solve(const Graph& graph, Goal goal, Context& context, Assumptions assumed, Sets sets) {
    for (Vertex vertex = 0; graph.is_weighted() && vertex < graph.vertex_count(); ++vertex) {
        if (graph.weight(vertex) < 0) assumed.out.push_back(vertex);
    }
    const bool of_cliques = sets == Sets::cliques;
    Sides optimum;
    if (assumed.optimum) {
        optimum.assign(graph.vertex_count(), Side::out);
        for (const Vertex vertex : *assumed.optimum) optimum[vertex] = Side::in;
    }
    const auto solve_rest = of_cliques ? search_cliques : solve_nonnegative;
    Solution solution;
    if (assumed.in.empty() && assumed.out.empty()) {
        solution = solve_rest(graph, optimum, goal, context);
    } else {
        const LabeledGraph rest = residual(graph, assumed, sets);
        solution = lift(graph, assumed, rest,
                        solve_rest(rest.graph, restricted(optimum, rest), goal, context));
    }
    for (FlowEdge& edge : solution.flow) {
        if (solution.side[edge.from] == Side::in) std::swap(edge.from, edge.to);
    }
    return solution;
}

Solution solve_fully(const Graph& graph, Goal goal, Context& context, Assumptions assumed,
                     Sets sets) {
    Solution solution = solve(graph, goal, context, std::move(assumed), sets);
    if (!solution.meets(goal)) throw Interrupted();
    return solution;
}

}  // namespace kecore::detail
