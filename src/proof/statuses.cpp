#include "proof/statuses.hpp"

#include <algorithm>

namespace kecore::proof {
namespace {

/// A set of vertices, with its size.
struct Members {
    std::vector<bool> has;
    std::ptrdiff_t size = std::ranges::count(has, true);
};

std::vector<bool> united(std::vector<bool> set, const VertexSet& more) {
    for (const Vertex vertex : more) set[vertex] = true;
    return set;
}

class StatusClaims {
public:
    StatusClaims(const Claims& claims, const std::vector<bool>& chosen)
        : claims_(claims),
          chosen_{chosen},
          core_{claims.members("core", claims.result.core)},
          corona_(claims.members("corona", claims.result.corona)),
          undecided_(claims.members("undecided", claims.result.undecided)),
          possible_{united(corona_, claims.result.undecided)} {}

    void check_core(Vertex vertex, Fact fact) const {
        if (fact.in_all == true) in_all(vertex, "every maximum independent set has it");
        if (fact.in_all == false) not_in_all(vertex, "a maximum independent set does without it");
    }

    void check_corona(Vertex vertex, Fact fact) const {
        if (fact.in_some == true) in_some(vertex, "a maximum independent set has it");
        if (fact.in_some == false) in_none(vertex, "no maximum independent set has it");
    }

    [[nodiscard]] bool says_more(Vertex vertex, Fact fact) const {
        if (undecided_[vertex]) return corona_[vertex] && !fact.in_some;
        return !fact.in_all || !fact.in_some;
    }

    /// What holds between the sets in any graph.
    void check_consistency(Vertex vertex) const {
        if (core_.has[vertex] && undecided_[vertex])
            fail("undecided", vertex, " is in the core", "");
        if (core_.has[vertex]) in_some(vertex, "it is in the core");
        if (corona_[vertex] && conflicts(vertex, core_) != 0)
            in_none(vertex, "a neighbour is in the core");
        if (weight(vertex) <= 0) not_in_all(vertex, "it adds no weight");
        if (weight(vertex) < 0) in_none(vertex, "its weight is negative");
        if (weight(vertex) > 0 && conflicts(vertex, possible_) == 0)
            in_all(vertex, "no neighbour of it is in the corona");
    }

    /// What the independent set shows, and if it is maximum, what exchanging one vertex does.
    void check_against_set(Vertex vertex) const {
        if (chosen_.has[vertex]) return in_some(vertex, "it is in the independent set");
        not_in_all(vertex, "it is not in the independent set");
        const std::ptrdiff_t blockers = conflicts(vertex, chosen_);
        if (blockers == 0 && weight(vertex) > 0)
            fail("independent_set", vertex, " could be added", "");
        const Analysis& result = claims_.result;
        const bool is_optimum =
            result.independence_number || (result.weighted && result.weighted->weight);
        if (!is_optimum || blockers != 1 || weight(vertex) < weight(blocker_of(vertex))) return;
        in_some(vertex, "it can replace its one neighbour in the independent set");
        not_in_all(blocker_of(vertex), "a neighbour can replace it in the independent set");
    }

private:
    [[nodiscard]] Weight weight(Vertex vertex) const { return claims_.graph.weight(vertex); }

    /// How many others of `set` cannot be chosen together with `vertex`.
    [[nodiscard]] std::ptrdiff_t conflicts(Vertex vertex, const Members& set) const {
        const auto adjacent = std::ranges::count_if(claims_.graph.neighbors(vertex),
                                                    [&](Vertex other) { return set.has[other]; });
        return claims_.of_cliques ? set.size - set.has[vertex] - adjacent : adjacent;
    }

    /// The first of those in the set of the result.
    [[nodiscard]] Vertex blocker_of(Vertex vertex) const {
        const Graph& graph = claims_.graph;
        if (claims_.of_cliques) {
            return *std::ranges::find_if(claims_.result.independent_set, [&](Vertex other) {
                return !graph.has_edge(vertex, other);
            });
        }
        return *std::ranges::find_if(graph.neighbors(vertex),
                                     [&](Vertex other) { return chosen_.has[other]; });
    }

    /// Each takes a proved fact, and refutes the claim that contradicts it.
    void in_some(Vertex vertex, const char* why) const {
        if (!possible_.has[vertex]) fail("corona", vertex, " is missing: ", why);
    }
    void in_all(Vertex vertex, const char* why) const {
        if (!core_.has[vertex] && !undecided_[vertex]) fail("core", vertex, " is missing: ", why);
    }
    void not_in_all(Vertex vertex, const char* why) const {
        if (core_.has[vertex]) fail("core", vertex, " does not belong: ", why);
    }
    void in_none(Vertex vertex, const char* why) const {
        if (corona_[vertex]) fail("corona", vertex, " does not belong: ", why);
    }

    [[noreturn]] void fail(const char* field, Vertex vertex, const char* what,
                           const char* why) const {
        Claims::refute(claims_.worded(field), claims_.name(vertex) + what + claims_.worded(why));
    }

    const Claims& claims_;
    Members chosen_;
    Members core_;
    std::vector<bool> corona_;
    std::vector<bool> undecided_;
    Members possible_;
};

}  // namespace

std::size_t check_statuses(const Claims& claims, const std::vector<Fact>& facts,
                           const std::vector<bool>& chosen) {
    const Vertex order = claims.graph.vertex_count();
    const StatusClaims statuses(claims, chosen);
    for (Vertex vertex = 0; vertex < order; ++vertex) statuses.check_core(vertex, facts[vertex]);
    for (Vertex vertex = 0; vertex < order; ++vertex) statuses.check_corona(vertex, facts[vertex]);
    std::size_t unproved = 0;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        statuses.check_against_set(vertex);
        statuses.check_consistency(vertex);
        unproved += statuses.says_more(vertex, facts[vertex]);
    }
    return unproved;
}

bool check_uniqueness(const Claims& claims, const std::vector<Fact>& facts) {
    const Analysis& result = claims.result;
    const bool one_set = result.core.size() == result.corona.size();
    if (result.exact ? result.unique != one_set : result.unique == true) {
        Claims::refute("unique", "it must say whether the core is the whole corona");
    }
    const auto varies = [](Fact fact) { return fact.in_some == true && fact.in_all == false; };
    if (!result.unique || std::ranges::any_of(facts, varies)) return true;
    const bool settled =
        std::ranges::all_of(facts, [](Fact it) { return it.in_all && it.in_some; });
    if (settled && result.unique == false)
        Claims::refute("unique", claims.worded("there is only one maximum independent set"));
    return settled;
}

}  // namespace kecore::proof
