// Morgado, Dodaro and Marques-Silva, "Core-guided MaxSAT with soft cardinality constraints", 2014.
// Berg and Järvisalo, "Weight-aware core extraction in SAT-based MaxSAT solving", 2017.
// Ansótegui, Bonet, Gabàs and Levy, "Improving SAT-based weighted MaxSAT solvers", 2012: strata.

#include "general/formula/max_sat.hpp"

#include <map>

#include "general/bid.hpp"
#include "general/local/greedy_set.hpp"
#include "graph/subgraph.hpp"

namespace kecore::detail {

namespace {

using Answer = SatSolver::Answer;

VertexSet set_in_model(SatSolver& solver, const Graph& graph) {
    return vertices_where(graph.vertex_count(),
                          [&](Vertex vertex) { return solver.holds(chosen(vertex)); });
}

}  // namespace

MaxSat::MaxSat(const Graph& graph, const CliqueCover& cover, Effort& effort)
    : graph_(graph),
      solver_(SatSolver::create(chosen(graph.vertex_count() - 1), effort.context().rank())),
      unit_(cover.unit),
      bound_(cover.total()) {
    std::vector<Weight> covered(graph.vertex_count(), 0);
    std::vector<Literal> clause;
    for (const auto& [members, weight] : cover.cliques) {
        if (effort.expired()) return;
        softs_.push_back({solver_->new_variable(), weight});
        if (graph.is_weighted()) stratum_ = std::max(stratum_, weight / 2);
        clause = {-softs_.back().literal};
        for (const Vertex member : members) {
            clause.push_back(chosen(member));
            covered[member] += weight;
            // So that optimum_in_model() sees only the true losses.
            if (unit_ > 1) solver_->add_clause({-chosen(member), softs_.back().literal}, effort);
        }
        solver_->add_clause(clause, effort);
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count() && !effort.expired(); ++vertex) {
        const Weight surplus = covered[vertex] - unit_ * graph.weight(vertex);
        assert(surplus >= 0);
        if (surplus > 0) softs_.push_back({-chosen(vertex), surplus});
        for (const Vertex other : graph.neighbors(vertex)) {
            if (vertex < other) solver_->add_clause({-chosen(vertex), -chosen(other)}, effort);
        }
    }
}

// The trial was of the former bound, and its refutation would be no core of what is left.
void MaxSat::pay(Weight loss) {
    bound_ -= loss;
    trial_.reset();
    stuck_ = in_trial_ = 0;
}

// Drops the soft literals that are decided, and makes a clause of each that no optimum can afford
// to fail.
void MaxSat::harden(Effort& effort) {
    const auto settle = [&](const Soft& soft) {
        if (soft.weight == 0 || solver_->is_fixed(soft.literal)) return true;
        if (soft.count == 0 && solver_->is_fixed(-soft.literal)) {
            pay(soft.weight);
            return true;
        }
        if (soft.weight <= bound_ - reached_) return false;
        solver_->add_clause({soft.literal}, effort);
        return true;
    };
    do {
        effort.spend(8 * softs_.size());
    } while (std::erase_if(softs_, settle) > softs_.size() / 16);
}

std::vector<Literal> MaxSat::assumptions() const {
    std::vector<Literal> literals;
    for (const Soft& soft : softs_) {
        if (soft.weight >= stratum_) literals.push_back(soft.literal);
    }
    return literals;
}

void MaxSat::take_unsat_core(std::vector<Literal> literals, Effort& effort) {
    assert(!literals.empty());
    std::ranges::sort(literals);
    std::vector<Soft*> members;
    for (Soft& soft : softs_) {
        if (std::ranges::binary_search(literals, soft.literal)) members.push_back(&soft);
    }
    const Weight least = (*std::ranges::min_element(members, {}, &Soft::weight))->weight;
    UnsatCore& core = cores_.emplace_back();
    for (Soft* soft : members) {
        soft->weight -= least;
        core.push_back(*soft);
        core.back().weight = least;
    }
    pay(least);
    effort.count(Technique::max_sat);
}

// One failure in each core is paid for. New soft literals forbid a further one.
void MaxSat::relax_cores(Effort& effort) {
    std::map<Literal, Soft> fresh;
    const auto prefer_fewer = [&](std::size_t totalizer, std::size_t count, Weight weight) {
        if (count > totalizers_[totalizer].size()) return;
        const Literal literal = -totalizers_[totalizer].at_least(count, *solver_, effort);
        fresh.try_emplace(literal, Soft{literal, 0, totalizer, count}).first->second.weight +=
            weight;
    };
    for (const UnsatCore& core : std::exchange(cores_, {})) {
        std::vector<Literal> failures;
        for (const Soft& soft : core) {
            failures.push_back(-soft.literal);
            if (soft.count != 0) prefer_fewer(soft.totalizer, soft.count + 1, soft.weight);
        }
        solver_->add_clause(failures, effort);
        totalizers_.emplace_back(failures);
        prefer_fewer(totalizers_.size() - 1, 2, core[0].weight);
    }
    for (Soft& soft : softs_) {
        if (const auto same = fresh.extract(soft.literal)) soft.weight += same.mapped().weight;
    }
    for (const auto& [literal, soft] : fresh) softs_.push_back(soft);
}

std::optional<VertexSet> MaxSat::optimum_in_model(Effort& effort) {
    VertexSet set = set_in_model(*solver_, graph_);
    if (weight_of(graph_, set) == lower_bound()) return set;
    // No optimum fails all of the heaviest soft literals that this model fails.
    std::vector<Literal> clause;
    std::ranges::stable_sort(softs_, std::greater(), &Soft::weight);
    Weight slack = bound_ - reached_;
    for (auto soft = softs_.begin(); soft != softs_.end() && slack >= 0; ++soft) {
        if (solver_->holds(soft->literal)) continue;
        clause.push_back(soft->literal);
        slack -= soft->weight;
    }
    // A totalizer may hide the rest of the loss. At any rate no optimum lies within this set.
    for (Vertex vertex = 0; vertex < graph_.vertex_count() && slack >= 0; ++vertex) {
        if (!solver_->holds(chosen(vertex))) clause.push_back(chosen(vertex));
    }
    effort.spend(16 * softs_.size());
    solver_->add_clause(clause, effort);
    return std::nullopt;
}

// Assumptions keep a solver from simplifying, which a hard formula needs. So the copy has none.
// Its refutation is a core of all soft literals, which with weights would gain next to nothing.
std::optional<VertexSet> MaxSat::try_tight(Work end, Effort& effort) {
    const Work before = effort.spent();
    if (!trial_) {
        effort.count(Technique::tight_trial);
        trial_ = solver_->copy(effort);
        for (const Soft& soft : softs_) trial_->add_clause({soft.literal}, effort);
    }
    const Answer answer = trial_->solve({}, end, effort);
    in_trial_ += effort.spent() - before;
    if (answer == Answer::unsatisfiable) take_unsat_core(assumptions(), effort);
    if (answer != Answer::satisfiable) return std::nullopt;
    solver_ = std::move(trial_);
    softs_.clear();
    return set_in_model(*solver_, graph_);
}

std::optional<VertexSet> MaxSat::try_assuming(Work end, Effort& effort) {
    const Work before = effort.spent();
    std::vector<Literal> literals = assumptions();
    const Answer answer = solver_->solve({.assumptions = literals}, end, effort);
    stuck_ += effort.spent() - before;
    if (answer == Answer::unsatisfiable) {
        std::erase_if(literals, [&](Literal literal) { return !solver_->is_in_core(literal); });
        take_unsat_core(std::move(literals), effort);
    }
    if (answer != Answer::satisfiable) return std::nullopt;
    VertexSet set = extend_greedily(graph_, set_in_model(*solver_, graph_));
    if (cores_.empty()) stratum_ /= 2;
    relax_cores(effort);
    stuck_ = 0;
    return set;
}

// Cores are relaxed late, as those that are disjoint come cheaper.
std::optional<VertexSet> MaxSat::advance(Work end, Effort& effort) {
    while (effort.lasts_until(end)) {
        const bool is_stuck = stuck_ > tuning::short_passes * volume(graph_);
        done_ = upper_bound() == lower_bound();
        if (done_ || is_stuck) relax_cores(effort);
        harden(effort);
        if (done_) break;
        const bool tight = is_stuck && !graph_.is_weighted() &&
                           volume(graph_) <= tuning::turn_length &&
                           Bid{Promise::high}.price(in_trial_) < Bid{Promise::fair}.price(stuck_) &&
                           effort.uses(Technique::tight_trial);
        std::optional<VertexSet> set = tight ? try_tight(end, effort) : try_assuming(end, effort);
        if (!set || weight_of(graph_, *set) <= lower_bound()) continue;
        raise_lower_bound(weight_of(graph_, *set));
        return set;
    }
    return std::nullopt;
}

}  // namespace kecore::detail
