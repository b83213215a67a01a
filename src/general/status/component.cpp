#include "general/status/component.hpp"

#include "general/local/initial_set.hpp"
#include "general/search/elimination.hpp"
#include "general/search/tactics.hpp"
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

void Component::seek_alpha(Effort& effort, Team& team) {
    Methods& own = *methods_;
    if (!own.optimum) {
        own.optimum.emplace(part_.graph, std::nullopt, effort);
        const Peers* peers = effort.context().peers();
        if (peers != nullptr && effort.uses(Technique::cubes) && !own.optimum->done() &&
            !effort.expired() && own.optimum->hardest_kernel().label.size() <= tuning::cubes_order)
            own.cubes.emplace(part_.graph, *own.optimum, peers->count);
    } else if (own.cubes && own.spent_branching > tuning::head_start + tuning::head_start_passes *
                                                                           volume(part_.graph)) {
        own.cubes->close(closed_cubes_);
        if (auto set =
                own.cubes->done() ? std::nullopt : own.cubes->take_turn(bounds(), effort, team))
            keep(std::move(*set));
        closed_cubes_ = own.cubes->closed();
        if (own.cubes->done()) upper_bound_ = bounds().low;
    } else {
        own.optimum->take_turn(effort, team);
    }
    upper_bound_ = std::min(upper_bound_, own.optimum->bounds().high);
}

void Component::branch(Effort& effort, Team& team) {
    const Work before = effort.spent();
    has_alpha_ ? seek_statuses(effort, team) : seek_alpha(effort, team);
    methods_->spent_branching += effort.spent() - before;
}

void Component::ensure_methods() {
    if (!methods_) methods_ = std::make_unique<Methods>(Methods{{part_, status_}});
}

void Component::accept_alpha(Effort& effort) {
    Methods& own = *methods_;
    has_alpha_ = true;
    if (best_weight_ < upper_bound_) keep(own.optimum->best());
    own.spent_on_alpha = own.formula.spent() + (own.optimum ? own.optimum->spent_searching() : 0);
    if (own.cubes) own.spent_on_alpha = own.formula.spent() + own.spent_branching;
    own.optimum.reset();
    own.cubes.reset();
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

// With weights the rules may widen a thin graph, and each status may take a search of its own.
bool Component::settle_if_thin(Effort& effort) {
    if (!part_.graph.is_weighted() || is_tiny(part_.graph)) return false;
    auto found = solve_by_elimination(part_.graph, effort);
    if (!found) return false;
    for (Vertex vertex = 0; vertex < part_.label.size(); ++vertex)
        status_[part_.label[vertex]] = found->status[vertex];
    keep(extend_greedily(part_.graph, std::move(found->optimum)));
    upper_bound_ = best_weight_;
    return done_ = has_alpha_ = true;
}

void Component::take_turn(std::size_t bytes, Effort& effort, Team& team) {
    if (!methods_ && settle_if_thin(effort)) return;
    ensure_methods();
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

// The upper bound, the closed cubes, a better set and the new statuses, each list after its length.
void Component::tell(std::size_t number, Words& news) {
    if (!told_)
        told_ = std::make_unique<Told>(Told{.decided = std::vector<bool>(part_.label.size())});
    if (bounds().low > best_weight_) keep(extend_greedily(part_.graph, methods_->optimum->best()));
    Words statuses;
    for (Vertex vertex = 0; vertex < part_.label.size(); ++vertex) {
        const Status status = status_[part_.label[vertex]];
        if (is_open(status) || told_->decided[vertex]) continue;
        told_->decided[vertex] = true;
        statuses.push_back(std::uint64_t{vertex} << 8 | static_cast<std::uint8_t>(status));
    }
    if (statuses.empty() && told_->alpha == bounds() && told_->closed_cubes == closed_cubes_)
        return;
    const std::span<const Vertex> set =
        best_weight_ > told_->alpha.low ? std::span(best_) : std::span<Vertex>();
    told_->alpha = bounds();
    told_->closed_cubes = closed_cubes_;
    news.insert(news.end(),
                {number, static_cast<std::uint64_t>(upper_bound_), closed_cubes_, set.size()});
    news.insert(news.end(), set.begin(), set.end());
    news.push_back(statuses.size());
    news.insert(news.end(), statuses.begin(), statuses.end());
}

void Component::learn(std::span<const std::uint64_t>& news, Effort& effort) {
    const auto take = [&](std::size_t count) {
        return std::exchange(news, news.subspan(count)).first(count);
    };
    const auto bounding = take(2);
    const auto members = take(take(1)[0]);
    const auto statuses = take(take(1)[0]);
    if (done_) return;
    ensure_methods();
    upper_bound_ = std::min(upper_bound_, static_cast<Weight>(bounding[0]));
    closed_cubes_ |= bounding[1];
    if (VertexSet set(members.begin(), members.end()); weight_of(part_.graph, set) > best_weight_)
        keep(std::move(set));
    for (const std::uint64_t word : statuses)
        status_[part_.label[word >> 8]] = static_cast<Status>(word & 0xff);
    if (!has_alpha_ && bounds().low == upper_bound_) accept_alpha(effort);
    done_ = done_ || (has_alpha_ && open_count() == 0);
    if (done_) methods_.reset();
}

}  // namespace kecore::detail
