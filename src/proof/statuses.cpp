#include "proof/statuses.hpp"

#include <algorithm>

#include "proof/tight_core.hpp"

namespace kecore::proof {
namespace {

class StatusClaims {
public:
    explicit StatusClaims(const Claims& claims)
        : claims_(claims),
          core_(claims.members("core", claims.result.core)),
          corona_(claims.members("corona", claims.result.corona)),
          undecided_(claims.members("undecided", claims.result.undecided)) {}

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

    /// What holds between the sets in any graph.
    void check_consistency(Vertex vertex) const {
        if (core_[vertex] && undecided_[vertex]) fail("undecided", vertex, " is in the core", "");
        const auto neighbors = claims_.graph.neighbors(vertex);
        if (core_[vertex]) {
            in_some(vertex, "it is in the core");
            for (const Vertex other : neighbors) in_none(other, "a neighbour is in the core");
        }
        if (std::none_of(neighbors.begin(), neighbors.end(),
                         [&](Vertex other) { return corona_[other] || undecided_[other]; })) {
            in_all(vertex, "no neighbour of it is in the corona");
        }
    }

    /// What a maximum independent set shows, alone and after exchanging one vertex.
    void check_against(const std::vector<bool>& chosen, Vertex vertex) const {
        if (chosen[vertex]) return in_some(vertex, "it is in the independent set");
        not_in_all(vertex, "it is not in the independent set");
        const auto is_chosen = [&](Vertex other) { return chosen[other]; };
        const auto neighbors = claims_.graph.neighbors(vertex);
        const auto blocker = std::find_if(neighbors.begin(), neighbors.end(), is_chosen);
        if (blocker == neighbors.end()) fail("independent_set", vertex, " could be added", "");
        if (std::none_of(blocker + 1, neighbors.end(), is_chosen)) {
            in_some(vertex, "it can replace its one neighbour in the independent set");
            not_in_all(*blocker, "a neighbour can replace it in the independent set");
        }
    }

    void check_uniqueness() const {
        const Analysis& result = claims_.result;
        const bool varies =
            std::any_of(result.corona.begin(), result.corona.end(),
                        [&](Vertex vertex) { return !core_[vertex] && !undecided_[vertex]; });
        if (result.unique == true && (varies || !result.exact)) {
            Claims::refute("unique", "the core is not the whole of a maximum independent set");
        }
        if (result.exact && result.unique != !varies) {
            Claims::refute("unique", varies ? "it should be false" : "core and corona are equal");
        }
    }

private:
    [[noreturn]] void fail(const char* field, Vertex vertex, const char* what,
                           const char* why) const {
        Claims::refute(field, claims_.name(vertex) + what + why);
    }

    const Claims& claims_;
    std::vector<bool> core_;
    std::vector<bool> corona_;
    std::vector<bool> undecided_;
};

std::vector<bool> in_tight_component(const Components& components, const std::vector<Vertex>& mate,
                                     const std::vector<bool>& chosen) {
    std::vector<bool> loose(components.size.size());
    for (Vertex vertex = 0; vertex < mate.size(); ++vertex) {
        if (!chosen[vertex] && (mate[vertex] == nobody || !chosen[mate[vertex]])) {
            loose[components.of[vertex]] = true;
        }
    }
    std::vector<bool> tight(mate.size());
    for (Vertex vertex = 0; vertex < mate.size(); ++vertex) {
        tight[vertex] = !loose[components.of[vertex]];
    }
    return tight;
}

}  // namespace

std::size_t check_statuses(const Claims& claims, const std::vector<Vertex>& mate,
                           const std::vector<bool>& chosen, const Components& components) {
    const Vertex order = claims.graph.vertex_count();
    const StatusClaims statuses(claims);
    const std::vector<bool> tight = in_tight_component(components, mate, chosen);
    const std::vector<bool> core = tight_core(claims.graph, mate, chosen, tight);
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (!tight[vertex]) continue;
        if (core[vertex]) {
            statuses.in_all(vertex, "every maximum independent set has it");
        } else {
            statuses.not_in_all(vertex, "a maximum independent set does without it");
        }
    }
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (!tight[vertex]) continue;
        if (mate[vertex] != nobody && core[mate[vertex]]) {
            statuses.in_none(vertex, "no maximum independent set has it");
        } else {
            statuses.in_some(vertex, "a maximum independent set has it");
        }
    }
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (claims.result.independence_number) statuses.check_against(chosen, vertex);
        statuses.check_consistency(vertex);
    }
    statuses.check_uniqueness();
    return std::count(tight.begin(), tight.end(), true);
}

void check_critical_sets(const Claims& claims, const CriticalSets& sets) {
    const StatusClaims statuses(claims);
    const auto ker = claims.members("ker", sets.ker);
    const auto nucleus = claims.members("nucleus", sets.nucleus);
    const auto diadem = claims.members("diadem", sets.diadem);
    for (Vertex vertex = 0; vertex < claims.graph.vertex_count(); ++vertex) {
        if (ker[vertex]) statuses.in_all(vertex, "it is in the ker");
        if (diadem[vertex]) statuses.in_some(vertex, "it is in the diadem");
        if (ker[vertex] && !nucleus[vertex]) {
            Claims::refute("nucleus", claims.name(vertex) + " is missing: it is in the ker");
        }
        if (nucleus[vertex] && !diadem[vertex]) {
            Claims::refute("diadem", claims.name(vertex) + " is missing: it is in the nucleus");
        }
    }
    if (claims.result.konig_egervary && claims.result.exact) {
        // There the largest critical sets are the maximum independent sets.
        if (nucleus != claims.members("core", claims.result.core)) {
            Claims::refute("nucleus", "in a König-Egerváry graph it equals the core");
        }
        if (diadem != claims.members("corona", claims.result.corona)) {
            Claims::refute("diadem", "in a König-Egerváry graph it equals the corona");
        }
    }
}

}  // namespace kecore::proof
