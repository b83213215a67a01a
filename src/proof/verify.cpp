#include "kecore/verify.hpp"

#include "proof/claims.hpp"
#include "proof/statuses.hpp"

namespace kecore {
namespace proof {
namespace {

void check_numbers(const Claims& claims) {
    const Analysis& result = claims.result;
    const std::size_t found = result.independent_set.size();
    const std::size_t most = claims.graph.vertex_count() - result.matching.size();
    const std::string sizes = "the independent set has " + std::to_string(found) +
                              " vertices, and n - μ is " + std::to_string(most);
    if (result.konig_egervary != (found == most)) Claims::refute("konig_egervary", sizes);
    if (result.independence_number.value_or(found) != found) {
        Claims::refute("independence_number", sizes);
    }
    const auto [low, high] = result.independence_bounds;
    if (low != found || high < low || high > most || (result.independence_number && high != low)) {
        Claims::refute("independence_bounds", sizes);
    }
    if (result.exact != (result.independence_number && result.undecided.empty())) {
        Claims::refute("exact", "it must be true just when α is known and no vertex is undecided");
    }
}

void check_all(const Claims& claims, Verification& report) {
    const Analysis& result = claims.result;
    const Vertex order = claims.graph.vertex_count();
    const std::vector<Vertex> mate = check_matching(claims);
    const std::vector<bool> chosen = check_independent_set(claims);
    check_numbers(claims);
    if (!result.konig_egervary) {
        check_tutte_berge(claims);
        check_obstruction(claims, mate);
    } else if (!result.obstruction.empty()) {
        Claims::refute("obstruction", "a König-Egerváry graph has none");
    }
    const Components components = find_components(claims.graph, std::vector<bool>(order));
    if (components.bipartite != result.bipartite) {
        Claims::refute("bipartite", result.bipartite ? "the graph has an odd cycle"
                                                     : "the graph has no odd cycle");
    }
    const std::size_t settled = check_statuses(claims, mate, chosen, components);
    if (result.critical) check_critical_sets(claims, *result.critical);

    report.proved = {"the matching is maximum",
                     result.bipartite ? "the graph is bipartite" : "the graph is not bipartite"};
    if (result.konig_egervary) {
        report.proved.insert(
            report.proved.end(),
            {"the graph is König-Egerváry", "the independent set is maximum",
             result.exact ? "core and corona have nothing extra and nothing missing"
                          : "core and corona are right outside the undecided"});
    } else {
        report.proved.insert(report.proved.end(), {"the graph is not König-Egerváry",
                                                   "the independent set is independent"});
        if (settled != 0) {
            report.proved.push_back("core and corona are right on the " + std::to_string(settled) +
                                    " vertices of König-Egerváry components");
        }
        const std::size_t high = result.independence_bounds.high;
        (high + 1 >= order - result.matching.size() ? report.proved : report.unproved)
            .push_back("no independent set has more than " + std::to_string(high) + " vertices");
        report.unproved.push_back("core, corona and uniqueness on " +
                                  std::to_string(order - settled) + " vertices");
    }
    if (result.critical) report.unproved.emplace_back("ker, nucleus and diadem");
}

}  // namespace
}  // namespace proof

Verification verify(const Graph& graph, const Analysis& result,
                    const std::function<std::string(Vertex)>& name_of) {
    proof::Claims claims{graph, result, name_of};
    if (!name_of) claims.name = [](Vertex vertex) { return std::to_string(vertex); };
    Verification report;
    try {
        proof::check_all(claims, report);
    } catch (const proof::Refutation& refutation) {
        report.failure = refutation.reason;
    }
    return report;
}

}  // namespace kecore
