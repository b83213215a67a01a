#include "general/status/component.hpp"

#include "general/local/initial_set.hpp"
#include "general/status/plateau.hpp"

namespace kecore::detail {

std::size_t Component::open_count() const {
    return std::ranges::count_if(part_.label,
                                 [&](Vertex label) { return is_open(status_[label]); });
}

WeightBounds Component::bounds() const {
    const bool searching = methods_ && methods_->optimum;
    return {std::max(best_weight_, searching ? methods_->optimum->bounds().low : 0), upper_bound_};
}

std::vector<Vertex> Component::best() const {
    if (bounds().low == best_weight_) return part_.labels_of(best_);
    return part_.labels_of(extend_greedily(part_.graph, methods_->optimum->best()));
}

bool Component::formula_is_due(const Effort& effort) const {
    if (!SatSolver::is_available() || !effort.uses(Technique::max_sat)) return false;
    if (!effort.uses(Technique::branching)) return methods_->formula.can_go_on(bounds());
    return methods_->formula.is_due(bounds(), methods_->spent_branching);
}

void Component::keep(VertexSet set) {
    best_ = std::move(set);
    best_weight_ = weight_of(part_.graph, best_);
}

void Component::seek_statuses(Effort& effort, Team& team) {
    Methods& own = *methods_;
    if (!own.perturbation && part_.graph.is_weighted() && effort.uses(Technique::perturbation))
        own.perturbation.emplace(part_, best_weight_, status_);
    const Work lead = tuning::perturbation_share * own.spent_on_witnesses +
                      tuning::head_start_passes * volume(part_.graph);
    if (own.perturbation && own.perturbation->spent() < lead) {
        own.perturbation->take_turn(effort, team);
        done_ = own.perturbation->done();
        return;
    }
    const Work before = effort.spent();
    if (own.backbone) {
        own.backbone->take_turn(effort, team);
        done_ = own.backbone->done();
    } else {
        own.backbone.emplace(part_, best_weight_, own.spent_on_alpha == 0, status_, effort);
    }
    own.spent_on_witnesses += effort.spent() - before;
}

void Component::branch(Effort& effort, Team& team) {
    Methods& own = *methods_;
    const Work before = effort.spent();
    if (has_alpha_) {
        seek_statuses(effort, team);
    } else if (own.optimum) {
        own.optimum->take_turn(effort, team);
    } else {
        own.optimum.emplace(part_.graph, std::nullopt, effort);
    }
    if (own.optimum) upper_bound_ = std::min(upper_bound_, own.optimum->bounds().high);
    own.spent_branching += effort.spent() - before;
}

void Component::accept_alpha(Effort& effort) {
    Methods& own = *methods_;
    has_alpha_ = true;
    if (best_weight_ < upper_bound_) keep(own.optimum->best());
    own.spent_on_alpha = own.formula.spent() + (own.optimum ? own.optimum->spent_searching() : 0);
    own.optimum.reset();
    done_ = goal_ == Goal::optimum;
    if (!done_) explore_first_plateau(part_, best_, own.spent_on_alpha, status_, effort);
}

// Again from time to time, since each kernel that is solved makes more of the optimum certain.
void Component::exchange_without_alpha(Effort& effort) {
    Methods& own = *methods_;
    if (own.spent_branching < own.next_exchanges + tuning::head_start_passes * volume(part_.graph))
        return;
    own.next_exchanges = tuning::plateau_one_in * own.spent_branching;
    explore_certain_plateau(part_, own.optimum->certain_part(),
                            own.spent_branching / tuning::plateau_one_in, status_, effort);
}

void Component::take_turn(std::size_t bytes, Effort& effort, Team& team) {
    if (!methods_) methods_ = std::make_unique<Methods>(Methods{{part_, status_}});
    if (formula_is_due(effort)) {
        FormulaSearch& formula = methods_->formula;
        if (auto set = formula.take_turn(bounds(), bytes, effort)) keep(std::move(*set));
        upper_bound_ = std::min(upper_bound_, formula.upper_bound());
        done_ = formula.done();
    } else {
        branch(effort, team);
    }
    if (!has_alpha_ && bounds().low == upper_bound_) accept_alpha(effort);
    if (goal_ == Goal::statuses && methods_->optimum) exchange_without_alpha(effort);
    if (done_) methods_.reset();
}

}  // namespace kecore::detail
