#include "analysis/calls.hpp"

#include "analysis/deletion.hpp"
#include "analysis/weighted.hpp"
#include "general/critical/decomposition.hpp"
#include "general/formula/sat_solver.hpp"
#include "general/solve.hpp"
#include "graph/edge_lists.hpp"
#include "graph/vertex_lists.hpp"
#include "kecore/paper.hpp"
#include "konig/solve.hpp"
#include "proof/results.hpp"
#include "support/collect.hpp"

namespace kecore {
namespace detail {
namespace {

template <class Test>
VertexSet collect_vertices(std::size_t order, Team& team, const Test& test) {
    return collect<VertexSet>(static_cast<Vertex>(order), team, test);
}

VertexSet chosen_vertices(const Sides& side, Team& team) {
    return collect_vertices(side.size(), team,
                            [&](Vertex vertex) { return side[vertex] == Side::in; });
}

/// Fills in the test and its proof. Returns the statuses, where wanted and König-Egerváry.
Array<Status> run_fast_path(const Graph& graph, const MaximumMatching& matching, Wanted wanted,
                            Recognition& result, Context& context) {
    Team& team = context.team();
    auto outcome = solve_konig(graph, matching, wanted, context);
    result.matching = matched_edges(matching.mate, team);
    if (auto* obstruction = std::get_if<Obstruction>(&outcome)) {
        result.obstruction = std::move(*obstruction);
        result.tutte_berge = collect_vertices(graph.vertex_count(), team, [&](Vertex vertex) {
            return matching.barrier[vertex] != 0;
        });
        return {};
    }
    auto& solution = std::get<KonigSolution>(outcome);
    result.konig_egervary = true;
    result.bipartite = solution.bipartite;
    result.independent_set = chosen_vertices(solution.side, team);
    return std::move(solution.status);
}

/// Derives the rest of the answer from the statuses and the bounds.
void summarize(const Array<Status>& status, Analysis& result, Team& team) {
    const auto having = [&](auto... wanted) {
        return collect_vertices(status.size(), team,
                                [&](Vertex vertex) { return (... | (status[vertex] == wanted)); });
    };
    result.core = having(Status::always);
    result.corona = having(Status::always, Status::sometimes, Status::in_corona);
    result.undecided = having(Status::undecided, Status::in_corona);

    if (result.weighted) {
        const auto [low, high] = result.weighted->bounds;
        if (low == high) result.weighted->weight = low;
        result.exact = low == high;
    } else {
        const auto [low, high] = result.independence_bounds;
        if (low == high) result.independence_number = low;
        result.exact = low == high;
    }
    result.exact = result.exact && result.undecided.empty();
    if (std::find(status.begin(), status.end(), Status::sometimes) != status.end()) {
        result.unique = false;
    } else if (result.exact) {
        result.unique = true;
    }
}

Analysis analyze_weighted(const Graph& graph, Goal goal, Context& context) {
    WeightedSolution solution = solve_weighted(graph, goal, context);
    Team& team = context.for_passes_over(graph).team();
    Analysis result;
    result.independent_set = chosen_vertices(solution.side, team);
    result.weighted = {.bounds = solution.bounds, .flow = std::move(solution.flow)};
    summarize(solution.status, result, team);
    return result;
}

void refuse_weights(const Graph& graph, const std::string& what) {
    if (graph.is_weighted()) throw std::domain_error(what + " are for graphs without weights");
}

Analysis analyze_any(const Graph& graph, Goal goal, Context& context) {
    if (graph.is_weighted()) return analyze_weighted(graph, goal, context);
    Context& fast = context.for_passes_over(graph);
    const MaximumMatching matching = find_maximum_matching(graph, fast);
    Analysis result;
    result.matching_number = matching.size;
    const Wanted wanted = goal == Goal::statuses ? Wanted::statuses : Wanted::one_set;
    Array<Status> status = run_fast_path(graph, matching, wanted, result, fast);
    if (result.konig_egervary) {
        result.independence_bounds = {result.independent_set.size(), result.independent_set.size()};
    } else {
        GeneralSolution solution = solve_general(graph, goal, context);
        status = std::move(solution.status);
        result.independent_set = chosen_vertices(solution.side, fast.team());
        result.independence_bounds = {static_cast<std::size_t>(solution.bounds.low),
                                      static_cast<std::size_t>(solution.bounds.high)};
        result.clique_partition = std::move(solution.cliques);
    }
    summarize(status, result, fast.team());
    return result;
}

}  // namespace

Matching maximum_matching(const Graph& graph, Context& context) {
    Context& fast = context.for_passes_over(graph);
    return matched_edges(find_maximum_matching(graph, fast).mate, fast.team());
}

Recognition recognize(const Graph& graph, Context& context) {
    Context& fast = context.for_passes_over(graph);
    Recognition result;
    run_fast_path(graph, find_maximum_matching(graph, fast), Wanted::one_set, result, fast);
    return result;
}

Analysis analyze_by_deletion(const Graph& graph, Algorithm algorithm, Context& context,
                             const DecideAll& decide_all) {
    refuse_weights(graph, "the algorithms A, B and C");
    Analysis result{recognize(graph, context)};
    result.matching_number = result.matching.size();
    result.independence_bounds = {result.independent_set.size(), result.independent_set.size()};
    result.trace = decide_all(establish_premise(algorithm, graph, result));
    std::ranges::sort(result.trace, {}, &TraceRow::vertex);
    summarize(conclude(graph, result, result.trace), result, context.team());
    result.exact = result.trace.size() == graph.vertex_count();
    if (result.exact) {
        // By the paper's own closing test.
        result.unique = is_maximal_independent_set(graph, result.core, context.options());
    } else if (result.unique == true) {
        result.unique.reset();
    }
    return result;
}

Analysis analyze(const Graph& graph, Context& context, Goal goal) {
    // First, because a stop must find only the part that has a partial answer still to do.
    std::optional<CriticalSets> critical;
    if (context.options().critical) {
        refuse_weights(graph, "ker, nucleus and diadem");
        critical = critical_sets(graph, context);
    }
    Analysis result =
        context.options().algorithm == Algorithm::automatic
            ? analyze_any(graph, goal, context)
            : analyze_by_deletion(
                  graph, context.options().algorithm, context, [&](const Premise& premise) {
                      return decide_vertices(premise, 0, graph.vertex_count(), context);
                  });
    result.critical = std::move(critical);
    return result;
}

Optimum find_optimum(const Graph& graph, Context& context) {
    Analysis found = analyze_any(graph, Goal::optimum, context);
    return {
        found.weighted ? found.weighted->weight.has_value() : found.independence_number.has_value(),
        found.independence_number,
        found.independence_bounds,
        std::move(found.independent_set),
        std::move(found.clique_partition),
        std::move(found.weighted)};
}

Verification verify(const Graph& graph, const Analysis& result,
                    const std::function<std::string(Vertex)>& name_of, const Context& context) {
    return proof::verify_analysis(graph, result, name_of,
                                  [&] { context.checkpoint({"verifying"}); });
}

Verification verify(const Graph& graph, const Optimum& result,
                    const std::function<std::string(Vertex)>& name_of, Context& context) {
    const Matching matching = graph.is_weighted() ? Matching() : maximum_matching(graph, context);
    return proof::verify_optimum(graph, result, matching, name_of,
                                 [&] { context.checkpoint({"verifying"}); });
}

std::string_view missing_from_search() {
    if (SatSolver::is_available()) return {};
    return "This build lacks the SAT solver CaDiCaL (libcadical-dev), with which the search "
           "finishes many more graphs.";
}

}  // namespace detail

Matching maximum_matching(const Graph& graph, const Options& options) {
    detail::Context context(options);
    return detail::maximum_matching(graph, context);
}

Recognition recognize(const Graph& graph, const Options& options) {
    detail::Context context(options);
    return detail::recognize(graph, context);
}

Analysis analyze(const Graph& graph, const Options& options) {
    detail::Context context(options);
    return detail::analyze(graph, context);
}

Optimum find_optimum(const Graph& graph, const Options& options) {
    detail::Context context(options);
    return detail::find_optimum(graph, context);
}

VertexSet vertex_cover(const Graph& graph, const Recognition& result) {
    std::vector<bool> chosen(graph.vertex_count());
    for (const Vertex vertex : result.independent_set) chosen.at(vertex) = true;
    return detail::vertices_where(chosen.size(), [&](Vertex vertex) { return !chosen[vertex]; });
}

}  // namespace kecore
