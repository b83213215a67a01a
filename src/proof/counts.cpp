// If the statuses are right, an optimum is the core and one optimum of each component of the
// vertices that are `sometimes`. Those are enumerated.

#include "proof/counts.hpp"

#include <algorithm>
#include <cmath>

#include "proof/exact_search.hpp"

namespace kecore::proof {
namespace {

constexpr std::size_t most_steps = 200'000'000;
/// Shares are written with 12 digits.
constexpr double tolerance = 1e-9;

/// The number of sets of this `weight` in the component. Adds to the `hits` of their members.
std::uint64_t enumerate(const VertexSet& component, Weight weight, ExactSearch& search,
                        std::vector<std::uint64_t>& hits) {
    struct Taken {
        std::size_t place;
        ExactSearch::Mark before;
    };
    std::vector<Taken> path;
    std::uint64_t count = 0;
    search.open(component);
    for (std::size_t place = 0;; path.pop_back()) {
        while (search.find(weight)) {
            while (place < component.size() && !search.is_open(component[place])) ++place;
            if (place == component.size()) {
                ++count;
                for (const Taken& each : path) ++hits[component[each.place]];
                break;
            }
            path.push_back({place, search.mark()});
            search.choose(component[place]);
        }
        if (path.empty()) return count;
        place = path.back().place;
        search.rewind(path.back().before);
        search.close(component[place]);
    }
}

/// Long division of the decimal `digits`. Returns whether it leaves no remainder.
bool divide(std::string& digits, std::uint64_t divisor) {
    std::uint64_t rest = 0;
    for (char& digit : digits) {
        rest = 10 * rest + static_cast<std::uint64_t>(digit - '0');
        digit = static_cast<char>('0' + rest / divisor);
        rest %= divisor;
    }
    digits.erase(0, digits.find_first_not_of('0'));
    return rest == 0;
}

/// Whether `digits` spell the product of the `factors`, each of which is below 10^9.
bool is_product(std::string digits, const std::vector<std::uint64_t>& factors,
                const Checkpoint& checkpoint) {
    std::uint64_t divisor = 1;
    for (const std::uint64_t factor : factors) {
        if (divisor > UINT64_MAX / 10 / factor) {
            checkpoint();
            if (!divide(digits, std::exchange(divisor, 1))) return false;
        }
        divisor *= factor;
    }
    return divide(digits, divisor) && digits == "1";
}

/// What can be told without a search. Returns the vertices that are `sometimes`.
VertexSet check_form(const Claims& claims) {
    const Analysis& result = claims.result;
    const std::string& count = *result.count;
    if (!result.exact) Claims::refute("count", "a partial answer has none");
    if (count.empty() || count[0] == '0' || count.find_first_not_of("0123456789") != count.npos)
        Claims::refute("count", "it is no positive whole number");
    if ((count == "1") != result.unique) Claims::refute("count", "it contradicts `unique`");
    VertexSet open;
    for (const auto& [vertex, fraction] : result.share) {
        open.push_back(vertex);
        claims.require_vertex("share", vertex);
        if (!(fraction >= 0 && fraction <= 1))
            Claims::refute("share", "that of " + claims.name(vertex) + " is no fraction");
    }
    std::vector<bool> listed = claims.members("share", open);
    for (const Vertex vertex : result.core) listed[vertex] = !listed[vertex];
    if (listed != claims.members("corona", result.corona))
        Claims::refute("share",
                       "it must list just the vertices that are in some optima but not all");
    return open;
}

/// Returns whether all components could be enumerated.
bool check_by_enumeration(const Claims& claims, const VertexSet& open) try {
    if (claims.of_cliques && open.size() > most_complemented) return false;
    const Graph graph = subgraph_on(claims.graph, open, claims.of_cliques);
    const std::vector<bool> chosen = claims.members("count", claims.result.independent_set);
    ExactSearch search(graph, claims.checkpoint);
    search.allow(most_steps);
    std::vector<std::uint64_t> hits(open.size(), 0);
    std::vector<std::uint64_t> counts;
    for (const VertexSet& part : list_components(graph)) {
        Weight weight = 0;
        for (const Vertex index : part) weight += chosen[open[index]] ? graph.weight(index) : 0;
        const auto count =
            static_cast<double>(counts.emplace_back(enumerate(part, weight, search, hits)));
        for (const Vertex index : part) {
            if (std::abs(claims.result.share[index].fraction -
                         static_cast<double>(hits[index]) / count) > tolerance)
                Claims::refute("share", "that of " + claims.name(open[index]) + " is wrong");
        }
    }
    if (!is_product(*claims.result.count, counts, claims.checkpoint))
        Claims::refute("count", "the optima have another number");
    return true;
} catch (const ExactSearch::Exhausted&) {
    return false;
}

}  // namespace

void check_count(const Claims& claims, Verification& report) {
    if (!claims.result.count) {
        if (!claims.result.share.empty()) Claims::refute("share", "there is no count");
        return;
    }
    const bool is_proved = check_by_enumeration(claims, check_form(claims)) && report.complete();
    (is_proved ? report.proved : report.unproved)
        .emplace_back("the count and each share are right");
}

}  // namespace kecore::proof
