#include "analysis/calls.hpp"

#include "analysis/deletion.hpp"
#include "analysis/fast_path.hpp"
#include "analysis/pipeline.hpp"
#include "analysis/what_if/ties.hpp"
#include "general/critical/decomposition.hpp"
#include "general/formula/sat_solver.hpp"
#include "graph/edge_lists.hpp"
#include "graph/vertex_lists.hpp"
#include "kecore/cliques.hpp"
#include "kecore/paper.hpp"
#include "matching/maximum_matching.hpp"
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

void require_plain(const Graph& graph, const Options& options, const std::string& what) {
    if (graph.is_weighted()) throw std::domain_error(what + " are for graphs without weights");
    if (forces_any(options))
        throw std::domain_error(what + " cannot have vertices included or excluded");
}

/// The internal answer under the public names, which differ with weights.
Analysis analyze_any(const Graph& graph, Goal goal, Sets sets, Context& context) {
    Assumptions forced = forced_by(context.options(), graph, sets);
    check_preferences(context.options(), graph);
    Solution solution = solve(graph, goal, context, forced, sets);
    if (forces_any(context.options())) solution.flow.clear();
    Team& team = context.for_passes_over(graph).team();
    Analysis result{std::move(solution.recognition)};
    result.independent_set = chosen_vertices(solution.side, team);
    result.matching_number = result.matching.size();
    result.clique_partition = std::move(solution.partition);
    result.include = std::move(forced.in);
    result.exclude = std::move(forced.out);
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
    require_plain(graph, context.options(), "the algorithms A, B and C");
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
        require_plain(graph, context.options(), "ker, nucleus and diadem");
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
    const Goal goal = breaks_ties(context.options()) ? Goal::statuses : Goal::optimum;
    Analysis found = analyze_any(graph, goal, sets, context);
    choose_preferred(graph, sets, found, context);
    return {
        found.weighted ? found.weighted->weight.has_value() : found.independence_number.has_value(),
        found.independence_number,
        found.independence_bounds,
        std::move(found.independent_set),
        std::move(found.clique_partition),
        std::move(found.weighted),
        std::move(found.include),
        std::move(found.exclude),
        found.ties_broken};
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
    follow_up(graph, Sets::independent, result, context);
    return result;
}

Optimum find_optimum(const Graph& graph, const Options& options) {
    detail::Context context(options);
    return detail::find_optimum(graph, context);
}

Cliques cliques(const Graph& graph, const Options& options) {
    detail::Context context(options);
    Analysis found = detail::analyze(graph, context, detail::Goal::statuses, Sets::cliques);
    follow_up(graph, Sets::cliques, found, context);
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
            .share = std::move(found.share),
            .include = std::move(found.include),
            .exclude = std::move(found.exclude),
            .loss = std::move(found.loss),
            .ties_broken = found.ties_broken};
}

VertexSet vertex_cover(const Graph& graph, const Recognition& result) {
    std::vector<bool> chosen(graph.vertex_count());
    for (const Vertex vertex : result.independent_set) chosen.at(vertex) = true;
    return detail::vertices_where(chosen.size(), [&](Vertex vertex) { return !chosen[vertex]; });
}

}  // namespace kecore
