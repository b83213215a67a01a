// The method of multipliers (Hestenes, "Multiplier and gradient methods", 1969), with one pass of
// coordinate descent over the dual weights between updates of the primal values.

#include "general/bound/linear_bound.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "general/bound/community_cuts.hpp"

namespace kecore::detail {
namespace {

/// Estimates are rounded, so they must clear the target by a little.
double enough_for(Weight target) {
    return static_cast<double>(target) * (1 - 1e-14) - 0.02;
}

/// Loops over rows of one length in succession are predicted by the processor.
void group_by_length(std::vector<DualSolution::Row>& rows, std::vector<DualSolution::Row>& spare) {
    constexpr Vertex longest = 15;
    std::array<std::size_t, longest + 2> place{};
    for (const DualSolution::Row& row : rows) ++place[std::min(row.length, longest) + 1];
    std::partial_sum(place.begin(), place.end(), place.begin());
    spare.resize(rows.size());
    for (const DualSolution::Row& row : rows) spare[place[std::min(row.length, longest)]++] = row;
    rows.swap(spare);
}

}  // namespace

void LinearBound::renew_rows(DualSolution& dual, bool extend_cliques) {
    former_.rows.swap(dual.rows);
    former_.members.swap(dual.members);
    dual.rows.clear();
    dual.members.clear();
    collector_.open(dual, former_.rows.size() + 2 * dual.value.size());
    for (const DualSolution::Row& row : former_.rows) {
        if (row.weight == 0) continue;
        const auto members = former_.members_of(row);
        const bool may_grow = extend_cliques && row.limit == 1 && !effort_.expired();
        collector_.add(may_grow ? cliques_.extend(members) : members, row.limit, row.weight);
    }
    cliques_.separate(dual, collector_);
    if (!former_.rows.empty() && with_cycles_) cycles_.separate(dual, collector_);
    if (dual.cold_rounds == tuning::warm_rounds && with_cycles_)
        separate_communities(edges_.graph(), dual, collector_, effort_);
    group_by_length(dual.rows, former_.rows);
    effort_.spend(8 * dual.members.size());
}

double LinearBound::evaluate(const DualSolution& dual) {
    coverage_.assign(dual.value.size(), 0);
    double bound = 0;
    for (const DualSolution::Row& row : dual.rows) {
        bound += row.weight * row.limit;
        for (const Vertex member : dual.members_of(row)) coverage_[member] += row.weight;
    }
    for (std::size_t vertex = 0; vertex < need_.size(); ++vertex)
        bound += std::max(0.0, need_[vertex] - coverage_[vertex]);
    return bound;
}

// A set that holds a vertex falls short of the bound by that vertex's surplus of weight.
UpperBound LinearBound::certify(const DualSolution& dual, Weight target) const {
    // Weights are rounded up to whole numbers of this fraction, after which all is exact.
    constexpr int fraction = 30;
    __extension__ using Exact = __int128;
    const Graph& graph = edges_.graph();
    const Weight total = total_weight(graph);
    std::vector<Exact> surplus(graph.vertex_count());
    for (Vertex vertex = 0; vertex < surplus.size(); ++vertex)
        surplus[vertex] = -(Exact{graph.weight(vertex)} << fraction);
    Exact bound = 0;
    for (const DualSolution::Row& row : dual.rows) {
        if (row.weight == 0) continue;
        if (!(row.weight <= static_cast<double>(total))) return {total};
        const auto whole = static_cast<Weight>(row.weight);
        const double rest = (row.weight - static_cast<double>(whole)) * (1 << fraction);
        const Exact weight = (Exact{whole} << fraction) + static_cast<Weight>(rest) + 1;
        bound += weight * static_cast<Weight>(row.limit);
        for (const Vertex member : dual.members_of(row)) surplus[member] += weight;
    }
    for (const Exact each : surplus) bound -= std::min<Exact>(each, 0);
    UpperBound result{static_cast<Weight>(std::min<Exact>(bound >> fraction, total))};
    const Exact gap = bound - (Exact{target} << fraction);
    for (Vertex vertex = 0; vertex < surplus.size() && gap >= 0; ++vertex) {
        if (surplus[vertex] > gap) result.excluded.push_back(vertex);
    }
    return result;
}

LinearBound::Estimate LinearBound::sweep(DualSolution& dual) {
    float* const trial = trial_.data();
    const double stiffness = tuning::stiffness / dual.unit;
    const double softness = 1 / stiffness;
    Estimate estimate;
    for (DualSolution::Row& row : dual.rows) {
        // A damped Newton step towards the weight at which the row is exactly full.
        float fill = 0;
        float slope = 0.5F;
        for (const Vertex member : dual.members_of(row)) {
            fill += std::max(0.0F, trial[member]);
            slope += static_cast<float>(trial[member] > 0);
        }
        const double held = row.weight * stiffness;
        const float push = std::max(static_cast<float>(-held),
                                    (fill - row.limit) / std::max(slope, tuning::least_slope));
        row.weight = push == static_cast<float>(-held) ? 0 : row.weight + push * softness;
        estimate.dual += row.weight * row.limit;
        for (const Vertex member : dual.members_of(row)) trial[member] -= push;
    }
    double lacking = 0;
    for (std::size_t vertex = 0; vertex < trial_.size(); ++vertex) {
        const float pull = trial[vertex] - dual.value[vertex];
        dual.value[vertex] = std::max(0.0F, trial[vertex]);
        trial[vertex] = dual.value[vertex] + pull;
        estimate.primal += dual.value[vertex];
        lacking += std::max(0.0F, pull);
    }
    estimate.dual += lacking * softness;
    effort_.spend(2 * (dual.members.size() + trial_.size()));
    return estimate;
}

LinearBound::Estimate LinearBound::run_round(DualSolution& dual, bool extend_cliques,
                                             double enough) {
    renew_rows(dual, extend_cliques);
    Estimate estimate{.dual = evaluate(dual)};
    dual.lowest_bound = std::min(dual.lowest_bound, estimate.dual);
    // Small differences of weight, as in priorities that are packed into one number, show only in
    // a small unit.
    const double wanted = tuning::gaps_per_unit * (estimate.dual - enough);
    dual.unit = std::clamp(std::clamp(wanted, dual.unit / 2, dual.unit * 2), 1.0, mean_weight_);
    for (std::size_t vertex = 0; vertex < trial_.size(); ++vertex) {
        const double lacking = (need_[vertex] - coverage_[vertex]) / dual.unit;
        trial_[vertex] = dual.value[vertex] + tuning::stiffness * static_cast<float>(lacking);
    }
    for (int count = 0; count < tuning::sweeps_per_round; ++count) {
        if (estimate.dual <= enough || effort_.expired()) break;
        estimate = sweep(dual);
    }
    return estimate;
}

// It stays cold for as long as the gap is closing fast enough. One round is too few to tell that.
void LinearBound::run_cold_round(const Graph& graph, DualSolution& dual, Weight target) {
    load(graph, dual);
    const double enough = enough_for(target);
    const double bound = run_round(dual, false, enough).dual;
    bool is_slow = false;
    if (++dual.cold_rounds % tuning::warm_rounds == 0) {
        const double fall = std::exchange(dual.cold_bound, bound) - bound;
        is_slow = dual.cold_rounds > tuning::warm_rounds &&
                  tuning::rounds_ahead * fall < tuning::warm_rounds * (bound - enough);
    }
    if (is_slow || bound <= enough || dual.cold_rounds == tuning::cold_rounds ||
        effort_.expired()) {
        dual.cold_rounds = 0;
        dual.cold_bound = bound;
    }
}

void LinearBound::load(const Graph& graph, DualSolution& dual) {
    edges_.load(graph);
    effort_.spend(volume(graph));
    mean_weight_ = static_cast<double>(mean_weight(graph));
    if (dual.value.empty()) dual.unit = mean_weight_;
    need_.assign(graph.vertex_count(), 1);
    for (Vertex vertex = 0; vertex < need_.size() && graph.is_weighted(); ++vertex)
        need_[vertex] = static_cast<double>(graph.weight(vertex));
    dual.value.resize(graph.vertex_count(), 0.5F);
    trial_ = dual.value;
}

DualSolution LinearBound::solve_with_cliques(const Graph& graph, Weight alpha) {
    DualSolution dual;
    with_cycles_ = false;
    while (dual.is_cold()) run_cold_round(graph, dual, alpha + 1);
    if (dual.cold_bound > enough_for(alpha + tuning::promising_dual_gap)) return dual;
    const double close = static_cast<double>(alpha) + 2 * tuning::negligible;
    for (int round = 0; round < tuning::cold_rounds && !effort_.expired(); ++round) {
        if (run_round(dual, false, close).dual <= close) break;
    }
    return dual;
}

bool LinearBound::warm_up(const Graph& graph, DualSolution& dual, Weight target) {
    if (!effort_.uses(Technique::linear_bound) || !dual.is_cold()) return true;
    run_cold_round(graph, dual, target);
    return !dual.is_cold();
}

UpperBound LinearBound::improve(const Graph& graph, DualSolution& dual, Weight target) {
    if (!effort_.uses(Technique::linear_bound)) return {total_weight(graph)};
    while (dual.is_cold()) run_cold_round(graph, dual, target);
    load(graph, dual);
    const double goal = static_cast<double>(target) / mean_weight_;
    const double enough = enough_for(target);
    for (int round = 0; round < tuning::warm_rounds && !effort_.expired(); ++round) {
        const Estimate estimate = run_round(dual, round == 0, enough);
        // A primal solution a whole vertex above the target leaves no hope.
        if (estimate.dual <= enough || estimate.primal > goal + 1) break;
    }

    UpperBound result = certify(dual, target);
    effort_.count(Technique::linear_bound, (result.value < target) + result.excluded.size());
    return result;
}

}  // namespace kecore::detail
