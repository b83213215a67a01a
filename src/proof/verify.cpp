#include "kecore/verify.hpp"

#include <algorithm>
#include <tuple>

#include "proof/counts.hpp"
#include "proof/results.hpp"
#include "proof/statuses.hpp"
#include "proof/what_if.hpp"

namespace kecore::proof {
namespace {

/// `most` is at least α.
void check_bounds(const Claims& claims, std::size_t most) {
    const Analysis& result = claims.result;
    const std::size_t found = result.independent_set.size();
    const std::string size = "the independent set has " + std::to_string(found) + " vertices";
    if (result.independence_number.value_or(found) != found)
        Claims::refute("independence_number", size);
    const auto [low, high] = result.independence_bounds;
    if (low != found || high < low || high > most ||
        result.independence_number.has_value() != (high == low)) {
        Claims::refute("independence_bounds", size + ", and n - μ is " + std::to_string(most));
    }
    check_clique_partition(claims);
}

void check_numbers(const Claims& claims) {
    const Analysis& result = claims.result;
    const std::size_t found = result.independent_set.size();
    const std::size_t most = claims.graph.vertex_count() - result.matching.size();
    if (result.konig_egervary != (found == most)) {
        Claims::refute("konig_egervary", "the independent set has " + std::to_string(found) +
                                             " vertices, and n - μ is " + std::to_string(most));
    }
    check_bounds(claims, most);
    const bool rows_missing =
        !result.trace.empty() && result.trace.size() < claims.graph.vertex_count();
    if (result.exact && rows_missing) Claims::refute("trace", "a vertex has no row");
    if (result.exact != (result.independence_number && result.undecided.empty() && !rows_missing)) {
        Claims::refute("exact", "it must be true just when α is known and no vertex is undecided");
    }
}

void check_class(const Claims& claims, const std::vector<Vertex>& mate, bool bipartite) {
    const Analysis& result = claims.result;
    if (!result.konig_egervary || !result.tutte_berge.empty()) check_tutte_berge(claims);
    if (!result.konig_egervary) {
        check_obstruction(claims, mate);
    } else if (!result.obstruction.empty()) {
        Claims::refute("obstruction", "a König-Egerváry graph has none");
    }
    if (bipartite != result.bipartite) {
        Claims::refute("bipartite",
                       bipartite ? "the graph has no odd cycle" : "the graph has an odd cycle");
    }
}

/// Lists the upper bound as proved or not, by what is known of `alpha`.
void check_alpha(const Claims& claims, WeightBounds alpha, Verification& report) {
    const Analysis& result = claims.result;
    const auto high = static_cast<Weight>(result.independence_bounds.high);
    if (high < alpha.low) {
        Claims::refute(result.independence_number ? "independence_number" : "independence_bounds",
                       "there is an independent set of " + std::to_string(alpha.low) + " vertices");
    }
    const bool proved = high >= alpha.high || !result.clique_partition.empty();
    (proved ? report.proved : report.unproved)
        .push_back(result.independence_number
                       ? "the independent set is maximum"
                       : "no independent set has more than " + std::to_string(high) + " vertices");
}

void check_same_set(const Claims& claims, const char* field, const VertexSet& claimed,
                    const VertexSet& found) {
    const std::vector<bool> listed = claims.members(field, claimed);
    const std::vector<bool> member = claims.members(field, found);
    const auto vertex =
        static_cast<Vertex>(std::ranges::mismatch(listed, member).in1 - listed.begin());
    if (vertex == listed.size()) return;
    Claims::refute(field,
                   claims.name(vertex) + (listed[vertex] ? " does not belong" : " is missing"));
}

/// In a König-Egerváry graph ker is the vertices that some maximum matching misses.
void check_trace(const Claims& claims, const std::vector<Fact>& facts, const VertexSet& ker) {
    const Analysis& result = claims.result;
    if (!result.konig_egervary) Claims::refute("trace", "only a König-Egerváry graph has one");
    VertexSet traced;
    for (const TraceRow& row : result.trace) traced.push_back(row.vertex);
    std::ignore = claims.members("trace", traced);
    for (const TraceRow& row : result.trace) {
        const bool missed = std::ranges::binary_search(ker, row.vertex);
        const std::size_t mu = result.matching.size() - (missed ? 0 : 1);
        const bool ke = row.c == missed;
        if (row.c != facts[row.vertex].in_all || row.mu.value_or(mu) != mu ||
            row.ke.value_or(ke) != ke) {
            Claims::refute("trace", "the row of " + claims.name(row.vertex) + " is wrong");
        }
    }
}

void check_sets(const Claims& claims, const std::vector<Fact>& facts,
                const std::vector<bool>& chosen, Verification& report) {
    if (const std::size_t unproved = check_statuses(claims, facts, chosen); unproved != 0) {
        report.unproved.push_back("core and corona on " + std::to_string(unproved) + " of " +
                                  std::to_string(facts.size()) + " vertices");
    } else {
        report.proved.emplace_back(claims.result.exact
                                       ? "core and corona have nothing extra and nothing missing"
                                       : "core and corona are right outside the undecided");
    }
    if (!check_uniqueness(claims, facts))
        report.unproved.push_back(claims.worded("whether the maximum independent set is unique"));
    check_count(claims, report);
    check_losses(claims, report);
}

/// Returns the members of the independent set.
std::vector<bool> check_total(const Claims& claims, const WeightedOptimum& claimed) {
    const Analysis& result = claims.result;
    std::vector<bool> chosen = check_independent_set(claims);
    for (const Vertex vertex : result.independent_set) {
        if (claims.graph.weight(vertex) < 0)
            Claims::refute(claims.worded("independent_set"),
                           claims.name(vertex) + " has a negative weight");
    }
    const Weight found = sum_of_weights(claims.graph, result.independent_set);
    if (claimed.weight.value_or(found) != found)
        Claims::refute("weight", claims.worded("the independent set has another total"));
    const auto [low, high] = claimed.bounds;
    if (low != found || high < low || claimed.weight.has_value() != (high == low))
        Claims::refute(
            "weight_bounds",
            claims.worded("they must begin at the total of the independent set, and meet just if "
                          "`weight` is known"));
    if (result.exact != (claimed.weight && result.undecided.empty()))
        Claims::refute("exact",
                       "it must be true just when the weight is known and no vertex is undecided");
    return chosen;
}

const WeightedOptimum& weighted_part(const Claims& claims) {
    if (!claims.result.weighted)
        Claims::refute("weight", "the graph has weights, and the result none");
    if (!claims.graph.is_weighted()) Claims::refute("weight", "the graph has no weights");
    return *claims.result.weighted;
}

Verification check_weighted(const Claims& claims, bool with_statuses) {
    const Graph& graph = claims.graph;
    const WeightedOptimum& claimed = weighted_part(claims);
    const std::vector<bool> chosen = check_total(claims, claimed);
    check_flow(claims, claimed.flow);
    const auto [facts, best] =
        examine(graph, claimed.flow, chosen,
                find_components(graph, std::vector<bool>(chosen.size())), claims.checkpoint);
    if (claimed.bounds.high < best.low)
        Claims::refute(claimed.weight ? "weight" : "weight_bounds",
                       "there is a heavier independent set");

    Verification report{.proved = {"the set is independent, and has the total that is given"}};
    (claimed.bounds.high >= best.high ? report.proved : report.unproved)
        .emplace_back(claimed.weight ? "no independent set is heavier"
                                     : "no independent set is heavier than the upper bound");
    if (with_statuses) check_sets(claims, facts, chosen, report);
    return report;
}

/// Returns the members of the clique.
std::vector<bool> check_clique_number(const Claims& claims) {
    const Analysis& result = claims.result;
    std::vector<bool> chosen = check_independent_set(claims);
    const std::size_t found = result.independent_set.size();
    const std::string size = "the clique has " + std::to_string(found) + " vertices";
    if (result.independence_number.value_or(found) != found) Claims::refute("clique_number", size);
    const auto [low, high] = result.independence_bounds;
    if (low != found || high < low || high > claims.graph.vertex_count() ||
        result.independence_number.has_value() != (high == low))
        Claims::refute("clique_bounds", size);
    if (result.exact != (result.independence_number && result.undecided.empty()))
        Claims::refute("exact", "it must be true just when ω is known and no vertex is undecided");
    return chosen;
}

Verification check_cliques(const Claims& claims, bool with_statuses) {
    const Analysis& result = claims.result;
    const bool weighted = result.weighted || claims.graph.is_weighted();
    const std::vector<bool> chosen =
        weighted ? check_total(claims, weighted_part(claims)) : check_clique_number(claims);
    const Weight high = weighted ? weighted_part(claims).bounds.high
                                 : static_cast<Weight>(result.independence_bounds.high);
    const bool is_optimum = high == sum_of_weights(claims.graph, result.independent_set);
    const auto [facts, best] =
        examine_cliques(claims.graph, result.independent_set, with_statuses, claims.checkpoint);
    const std::string better = weighted ? "heavier" : "larger";
    if (high < best.low) {
        const char* const field = weighted ? "weight" : "clique_number";
        Claims::refute(is_optimum ? field : "clique_bounds", "there is a " + better + " clique");
    }

    Verification report{.proved = {"the set is a clique"}};
    (high >= best.high ? report.proved : report.unproved)
        .push_back("no clique is " + better + (is_optimum ? "" : " than the upper bound"));
    if (with_statuses) check_sets(claims, facts, chosen, report);
    return report;
}

Verification check_all(const Claims& claims) {
    const Analysis& result = claims.result;
    if (result.weighted || claims.graph.is_weighted()) return check_weighted(claims, true);
    const Vertex order = claims.graph.vertex_count();
    const std::vector<Vertex> mate = check_matching(claims);
    const std::vector<bool> chosen = check_independent_set(claims);
    const Components components = find_components(claims.graph, std::vector<bool>(order));
    check_numbers(claims);
    check_class(claims, mate, components.bipartite);
    Verification report{
        .proved = {"the matching is maximum",
                   result.bipartite ? "the graph is bipartite" : "the graph is not bipartite",
                   result.konig_egervary ? "the graph is König-Egerváry"
                                         : "the graph is not König-Egerváry"}};
    auto [facts, alpha] = examine(claims.graph, mate, chosen, components, claims.checkpoint);
    // The obstruction rules out n - μ.
    if (!result.konig_egervary)
        alpha.high = std::min(alpha.high, order - std::ssize(result.matching) - 1);
    check_alpha(claims, alpha, report);
    check_sets(claims, facts, chosen, report);
    if (!result.critical && result.trace.empty()) return report;

    const CriticalSets sets = find_critical_sets(claims.graph, result.matching, claims.checkpoint);
    if (result.critical) {
        check_same_set(claims, "ker", result.critical->ker, sets.ker);
        check_same_set(claims, "nucleus", result.critical->nucleus, sets.nucleus);
        check_same_set(claims, "diadem", result.critical->diadem, sets.diadem);
        report.proved.emplace_back(
            "ker, nucleus and diadem have nothing extra and nothing missing");
    }
    if (!result.trace.empty()) {
        check_trace(claims, facts, sets.ker);
        report.proved.emplace_back("each row of the trace is right");
    }
    return report;
}

/// Its matching only serves to bound α.
Verification check_unweighted(const Claims& claims, bool with_statuses) {
    const Analysis& result = claims.result;
    const std::vector<Vertex> mate = check_matching(claims);
    const std::vector<bool> chosen = check_independent_set(claims);
    check_bounds(claims, mate.size() - result.matching.size());
    if (result.exact != (result.independence_number && result.undecided.empty()))
        Claims::refute("exact", "it must be true just when α is known and no vertex is undecided");
    Verification report{.proved = {"the set is independent"}};
    if (!with_statuses && !result.clique_partition.empty()) {
        const Weight found = std::ssize(result.independent_set);
        check_alpha(claims, {found, found}, report);
        return report;
    }
    const auto [facts, alpha] =
        examine(claims.graph, mate, chosen,
                find_components(claims.graph, std::vector<bool>(mate.size())), claims.checkpoint);
    check_alpha(claims, alpha, report);
    if (with_statuses) check_sets(claims, facts, chosen, report);
    return report;
}

Verification check_with_hint(const Claims& given, bool with_statuses, const HintFor& hint_for) {
    if (given.of_cliques) return check_cliques(given, with_statuses);
    Analysis result = given.result;
    const Claims claims{given.graph, result, given.name, given.checkpoint};
    if (!result.weighted && !given.graph.is_weighted()) {
        result.matching = hint_for(given.graph).matching;
        result.matching_number = result.matching.size();
        return check_unweighted(claims, with_statuses);
    }
    if (result.weighted && result.weighted->flow.empty() && given.graph.is_weighted()) {
        const std::vector<bool> chosen = check_independent_set(claims);
        for (FlowEdge edge : hint_for(given.graph).flow) {
            if (chosen[edge.from]) std::swap(edge.from, edge.to);
            result.weighted->flow.push_back(edge);
        }
    }
    return check_weighted(claims, with_statuses);
}

}  // namespace

Verification verify_analysis(const Claims& claims) try {
    check_who_has_a_loss(claims, std::vector(claims.graph.vertex_count(), true));
    return check_all(claims);
} catch (const Refutation& refutation) {
    return {.failure = refutation.reason};
}

Verification verify_answer(const Claims& claims, bool with_statuses, const HintFor& hint_for) try {
    if (claims.result.include.empty() && claims.result.exclude.empty()) {
        check_who_has_a_loss(claims, std::vector(claims.graph.vertex_count(), true));
        return check_with_hint(claims, with_statuses, hint_for);
    }
    const Unforced rest = check_forced(claims, with_statuses);
    const auto name = [&](Vertex vertex) { return claims.name(rest.origin[vertex]); };
    Verification report =
        check_with_hint({rest.graph, rest.result, name, claims.checkpoint, claims.of_cliques},
                        with_statuses, hint_for);
    report.proved.insert(report.proved.begin(),
                         "the sets hold all of `include` and none of `exclude`");
    return report;
} catch (const Refutation& refutation) {
    return {.failure = refutation.reason};
}

}  // namespace kecore::proof
