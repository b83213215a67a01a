#include "analysis/calls.hpp"

#include "analysis/deletion.hpp"
#include "analysis/fast_path.hpp"
#include "analysis/pipeline.hpp"
#include "general/critical/decomposition.hpp"
#include "general/formula/sat_solver.hpp"
#include "graph/edge_lists.hpp"
#include "graph/vertex_lists.hpp"
#include "kecore/cliques.hpp"
#include "kecore/paper.hpp"
#include "matching/maximum_matching.hpp"
#include "proof/results.hpp"
#include "support/collect.hpp"

namespace kecore {
namespace detail {
namespace {

/// Derives the rest of the answer from the statuses and the bounds.
void summarize(const Array<Status>& status, Analysis& result, Team& team) {
    const auto having = [&](auto... wanted) {
        return collect<VertexSet>(static_cast<Vertex>(status.size()), team, [&](Vertex vertex) {
            return (... | (status[vertex] == wanted));
        });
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

void refuse_weights(const Graph& graph, const std::string& what) {
    if (graph.is_weighted()) throw std::domain_error(what + " are for graphs without weights");
}

/// The internal answer under the public names, which differ with weights.
Analysis analyze_any(const Graph& graph, Goal goal, Sets sets, Context& context) {
    Solution solution = solve(graph, goal, context, {}, sets);
    Team& team = context.for_passes_over(graph).team();
    Analysis result{std::move(solution.recognition)};
    result.independent_set = chosen_vertices(solution.side, team);
    result.matching_number = result.matching.size();
    result.clique_partition = std::move(solution.partition);
    if (graph.is_weighted()) {
        result.weighted = {.bounds = solution.bounds, .flow = std::move(solution.flow)};
    } else {
        result.independence_bounds = {static_cast<std::size_t>(solution.bounds.low),
                                      static_cast<std::size_t>(solution.bounds.high)};
    }
    summarize(solution.status, result, team);
    return result;
}

}  // namespace

Matching maximum_matching(const Graph& graph, Context& context) {
    Context& fast = context.for_passes_over(graph);
    return matched_edges(find_maximum_matching(graph, fast).mate, fast.team());
}

Recognition recognize(const Graph& graph, Context& context) {
    Solution solution = by_matching(graph, Goal::optimum, context).solution;
    solution.recognition.independent_set =
        chosen_vertices(solution.side, context.for_passes_over(graph).team());
    return std::move(solution.recognition);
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

Analysis analyze(const Graph& graph, Context& context, Goal goal, Sets sets) {
    if (sets == Sets::cliques) return analyze_any(graph, goal, sets, context);
    // First, because a stop must find only the part that has a partial answer still to do.
    std::optional<CriticalSets> critical;
    if (context.options().critical) {
        refuse_weights(graph, "ker, nucleus and diadem");
        critical = critical_sets(graph, context);
    }
    Analysis result =
        context.options().algorithm == Algorithm::automatic
            ? analyze_any(graph, goal, sets, context)
            : analyze_by_deletion(
                  graph, context.options().algorithm, context, [&](const Premise& premise) {
                      return decide_vertices(premise, 0, graph.vertex_count(), context);
                  });
    result.critical = std::move(critical);
    return result;
}

Optimum find_optimum(const Graph& graph, Context& context, Sets sets) {
    Analysis found = analyze_any(graph, Goal::optimum, sets, context);
    return {
        found.weighted ? found.weighted->weight.has_value() : found.independence_number.has_value(),
        found.independence_number,
        found.independence_bounds,
        std::move(found.independent_set),
        std::move(found.clique_partition),
        std::move(found.weighted)};
}

Verification verify(const Graph& graph, const Analysis& result,
                    const std::function<std::string(Vertex)>& name_of, const Context& context,
                    Sets sets) {
    const auto checkpoint = [&] { context.checkpoint({"verifying"}); };
    return sets == Sets::cliques ? proof::verify_cliques(graph, result, true, name_of, checkpoint)
                                 : proof::verify_analysis(graph, result, name_of, checkpoint);
}

Verification verify(const Graph& graph, const Optimum& result,
                    const std::function<std::string(Vertex)>& name_of, Context& context,
                    Sets sets) {
    const auto checkpoint = [&] { context.checkpoint({"verifying"}); };
    if (sets == Sets::cliques)
        return proof::verify_cliques(graph, proof::as_analysis(result), false, name_of, checkpoint);
    const Matching matching = graph.is_weighted() ? Matching() : maximum_matching(graph, context);
    return proof::verify_optimum(graph, result, matching, name_of, checkpoint);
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
    Analysis result = detail::analyze(graph, context);
    add_count(graph, Sets::independent, result, context);
    return result;
}

Optimum find_optimum(const Graph& graph, const Options& options) {
    detail::Context context(options);
    return detail::find_optimum(graph, context);
}

Cliques cliques(const Graph& graph, const Options& options) {
    detail::Context context(options);
    Analysis found = detail::analyze(graph, context, detail::Goal::statuses, Sets::cliques);
    add_count(graph, Sets::cliques, found, context);
    const WeightedOptimum weighted = found.weighted.value_or(WeightedOptimum());
    return {.exact = found.exact,
            .clique_number = found.independence_number,
            .clique_bounds = found.independence_bounds,
            .weight = weighted.weight,
            .weight_bounds = weighted.bounds,
            .unique = found.unique,
            .core = std::move(found.core),
            .corona = std::move(found.corona),
            .undecided = std::move(found.undecided),
            .clique = std::move(found.independent_set),
            .count = std::move(found.count),
            .share = std::move(found.share)};
}

VertexSet vertex_cover(const Graph& graph, const Recognition& result) {
    std::vector<bool> chosen(graph.vertex_count());
    for (const Vertex vertex : result.independent_set) chosen.at(vertex) = true;
    return detail::vertices_where(chosen.size(), [&](Vertex vertex) { return !chosen[vertex]; });
}

}  // namespace kecore
