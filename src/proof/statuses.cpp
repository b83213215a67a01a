#include "proof/statuses.hpp"

#include <algorithm>

namespace kecore::proof {
namespace {

class StatusClaims {
public:
    explicit StatusClaims(const Claims& claims)
        : claims_(claims),
          core_(claims.members("core", claims.result.core)),
          corona_(claims.members("corona", claims.result.corona)),
          undecided_(claims.members("undecided", claims.result.undecided)) {}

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
        if (core_[vertex] && undecided_[vertex]) fail("undecided", vertex, " is in the core", "");
        const auto neighbors = claims_.graph.neighbors(vertex);
        if (core_[vertex]) {
            in_some(vertex, "it is in the core");
            for (const Vertex other : neighbors) in_none(other, "a neighbour is in the core");
        }
        if (weight(vertex) <= 0) not_in_all(vertex, "it adds no weight");
        if (weight(vertex) < 0) in_none(vertex, "its weight is negative");
        if (weight(vertex) > 0 &&
            std::none_of(neighbors.begin(), neighbors.end(),
                         [&](Vertex other) { return corona_[other] || undecided_[other]; })) {
            in_all(vertex, "no neighbour of it is in the corona");
        }
    }

    /// What the independent set shows, and if it is maximum, what exchanging one vertex does.
    void check_against(const std::vector<bool>& chosen, Vertex vertex) const {
        if (chosen[vertex]) return in_some(vertex, "it is in the independent set");
        not_in_all(vertex, "it is not in the independent set");
        const auto is_chosen = [&](Vertex other) { return chosen[other]; };
        const auto neighbors = claims_.graph.neighbors(vertex);
        const auto blocker = std::find_if(neighbors.begin(), neighbors.end(), is_chosen);
        if (blocker == neighbors.end()) {
            if (weight(vertex) > 0) fail("independent_set", vertex, " could be added", "");
            return;
        }
        const Analysis& result = claims_.result;
        const bool is_optimum =
            result.independence_number || (result.weighted && result.weighted->weight);
        if (is_optimum && weight(vertex) >= weight(*blocker) &&
            std::none_of(blocker + 1, neighbors.end(), is_chosen)) {
            in_some(vertex, "it can replace its one neighbour in the independent set");
            not_in_all(*blocker, "a neighbour can replace it in the independent set");
        }
    }

private:
    [[nodiscard]] Weight weight(Vertex vertex) const { return claims_.graph.weight(vertex); }

    /// Each takes a proved fact, and refutes the claim that contradicts it.
    void in_some(Vertex vertex, const char* why) const {
        if (!corona_[vertex] && !undecided_[vertex]) fail("corona", vertex, " is missing: ", why);
    }
    void in_all(Vertex vertex, const char* why) const {
        if (!core_[vertex] && !undecided_[vertex]) fail("core", vertex, " is missing: ", why);
    }
    void not_in_all(Vertex vertex, const char* why) const {
        if (core_[vertex]) fail("core", vertex, " does not belong: ", why);
    }
    void in_none(Vertex vertex, const char* why) const {
        if (corona_[vertex]) fail("corona", vertex, " does not belong: ", why);
    }

    [[noreturn]] void fail(const char* field, Vertex vertex, const char* what,
                           const char* why) const {
        Claims::refute(field, claims_.name(vertex) + what + why);
    }

    const Claims& claims_;
    std::vector<bool> core_;
    std::vector<bool> corona_;
    std::vector<bool> undecided_;
};

}  // namespace

std::size_t check_statuses(const Claims& claims, const std::vector<Fact>& facts,
                           const std::vector<bool>& chosen) {
    const Vertex order = claims.graph.vertex_count();
    const StatusClaims statuses(claims);
    for (Vertex vertex = 0; vertex < order; ++vertex) statuses.check_core(vertex, facts[vertex]);
    for (Vertex vertex = 0; vertex < order; ++vertex) statuses.check_corona(vertex, facts[vertex]);
    std::size_t unproved = 0;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        statuses.check_against(chosen, vertex);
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
        Claims::refute("unique", "there is only one maximum independent set");
    return settled;
}

}  // namespace kecore::proof
