// Morgado, Dodaro and Marques-Silva, "Core-guided MaxSAT with soft cardinality constraints", 2014.
// Berg and Järvisalo, "Weight-aware core extraction in SAT-based MaxSAT solving", 2017.
// Ansótegui, Bonet, Gabàs and Levy, "Improving SAT-based weighted MaxSAT solvers", 2012: strata.

#include "general/formula/max_sat.hpp"

#include <map>

#include "general/local/initial_set.hpp"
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
        wishes_.push_back({solver_->new_variable(), weight});
        if (graph.is_weighted()) stratum_ = std::max(stratum_, weight / 2);
        clause = {-wishes_.back().literal};
        for (const Vertex member : members) {
            clause.push_back(chosen(member));
            covered[member] += weight;
            // So that optimum_in_model() sees only the true losses.
            if (unit_ > 1) solver_->add_clause({-chosen(member), wishes_.back().literal}, effort);
        }
        solver_->add_clause(clause, effort);
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count() && !effort.expired(); ++vertex) {
        const Weight surplus = covered[vertex] - unit_ * graph.weight(vertex);
        assert(surplus >= 0);
        if (surplus > 0) wishes_.push_back({-chosen(vertex), surplus});
        for (const Vertex other : graph.neighbors(vertex)) {
            if (vertex < other) solver_->add_clause({-chosen(vertex), -chosen(other)}, effort);
        }
    }
}

// The trial was of the former bound, and its refutation would be no core of what is left.
void MaxSat::concede(Weight loss) {
    bound_ -= loss;
    trial_.reset();
    stuck_ = in_trial_ = 0;
}

// Drops the wishes that are decided, and makes a clause of each that no optimum can afford to fail.
void MaxSat::harden(Effort& effort) {
    const auto settle = [&](const Wish& wish) {
        if (wish.weight == 0 || solver_->is_fixed(wish.literal)) return true;
        if (wish.count == 0 && solver_->is_fixed(-wish.literal)) {
            concede(wish.weight);
            return true;
        }
        if (wish.weight <= bound_ - reached_) return false;
        solver_->add_clause({wish.literal}, effort);
        return true;
    };
    do {
        effort.spend(8 * wishes_.size());
    } while (std::erase_if(wishes_, settle) > wishes_.size() / 16);
}

std::vector<Literal> MaxSat::assumptions() const {
    std::vector<Literal> literals;
    for (const Wish& wish : wishes_) {
        if (wish.weight >= stratum_) literals.push_back(wish.literal);
    }
    return literals;
}

void MaxSat::take_core(std::vector<Literal> literals, Effort& effort) {
    assert(!literals.empty());
    std::ranges::sort(literals);
    std::vector<Wish*> members;
    for (Wish& wish : wishes_) {
        if (std::ranges::binary_search(literals, wish.literal)) members.push_back(&wish);
    }
    const Weight least = (*std::ranges::min_element(members, {}, &Wish::weight))->weight;
    Core& core = cores_.emplace_back();
    for (Wish* wish : members) {
        wish->weight -= least;
        core.push_back(*wish);
        core.back().weight = least;
    }
    concede(least);
    effort.count(Technique::max_sat);
}

// One failure in each core is paid for. The new wishes are that there is no further one.
void MaxSat::relax_cores(Effort& effort) {
    std::map<Literal, Wish> fresh;
    const auto wish_fewer = [&](std::size_t totalizer, std::size_t count, Weight weight) {
        if (count > totalizers_[totalizer].size()) return;
        const Literal literal = -totalizers_[totalizer].at_least(count, *solver_, effort);
        fresh.try_emplace(literal, Wish{literal, 0, totalizer, count}).first->second.weight +=
            weight;
    };
    for (const Core& core : std::exchange(cores_, {})) {
        std::vector<Literal> failures;
        for (const Wish& wish : core) {
            failures.push_back(-wish.literal);
            if (wish.count != 0) wish_fewer(wish.totalizer, wish.count + 1, wish.weight);
        }
        solver_->add_clause(failures, effort);
        totalizers_.emplace_back(failures);
        wish_fewer(totalizers_.size() - 1, 2, core[0].weight);
    }
    for (Wish& wish : wishes_) {
        if (const auto same = fresh.extract(wish.literal)) wish.weight += same.mapped().weight;
    }
    for (const auto& [literal, wish] : fresh) wishes_.push_back(wish);
}

std::optional<VertexSet> MaxSat::optimum_in_model(Effort& effort) {
    VertexSet set = set_in_model(*solver_, graph_);
    if (weight_of(graph_, set) == lower_bound()) return set;
    // No optimum fails all of the heaviest wishes that this model fails.
    std::vector<Literal> clause;
    std::ranges::stable_sort(wishes_, std::greater(), &Wish::weight);
    Weight slack = bound_ - reached_;
    for (auto wish = wishes_.begin(); wish != wishes_.end() && slack >= 0; ++wish) {
        if (solver_->holds(wish->literal)) continue;
        clause.push_back(wish->literal);
        slack -= wish->weight;
    }
    // A totalizer may hide the rest of the loss. At any rate no optimum lies within this set.
    for (Vertex vertex = 0; vertex < graph_.vertex_count() && slack >= 0; ++vertex) {
        if (!solver_->holds(chosen(vertex))) clause.push_back(chosen(vertex));
    }
    effort.spend(16 * wishes_.size());
    solver_->add_clause(clause, effort);
    return std::nullopt;
}

// Assumptions keep a solver from simplifying, which a hard formula needs. So the copy has none.
// Its refutation is a core of all wishes, which with weights would gain next to nothing.
std::optional<VertexSet> MaxSat::try_tight(Work end, Effort& effort) {
    const Work before = effort.spent();
    if (!trial_) {
        effort.count(Technique::tight_trial);
        trial_ = solver_->copy(effort);
        for (const Wish& wish : wishes_) trial_->add_clause({wish.literal}, effort);
    }
    const Answer answer = trial_->solve({}, end, effort);
    in_trial_ += effort.spent() - before;
    if (answer == Answer::unsatisfiable) take_core(assumptions(), effort);
    if (answer != Answer::satisfiable) return std::nullopt;
    solver_ = std::move(trial_);
    wishes_.clear();
    return set_in_model(*solver_, graph_);
}

std::optional<VertexSet> MaxSat::try_assuming(Work end, Effort& effort) {
    const Work before = effort.spent();
    std::vector<Literal> literals = assumptions();
    const Answer answer = solver_->solve({.all = literals}, end, effort);
    stuck_ += effort.spent() - before;
    if (answer == Answer::unsatisfiable) {
        std::erase_if(literals, [&](Literal literal) { return !solver_->is_in_core(literal); });
        take_core(std::move(literals), effort);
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
        const bool is_stuck = stuck_ > tuning::stuck_passes * volume(graph_);
        done_ = upper_bound() == lower_bound();
        if (done_ || is_stuck) relax_cores(effort);
        harden(effort);
        if (done_) break;
        const bool tight =
            is_stuck && !graph_.is_weighted() && volume(graph_) <= tuning::trial_volume &&
            in_trial_ < tuning::trial_share * stuck_ && effort.uses(Technique::tight_trial);
        std::optional<VertexSet> set = tight ? try_tight(end, effort) : try_assuming(end, effort);
        if (!set || weight_of(graph_, *set) <= lower_bound()) continue;
        raise_lower_bound(weight_of(graph_, *set));
        return set;
    }
    return std::nullopt;
}

}  // namespace kecore::detail
