#include "general/status/backbone_search.hpp"

#include <limits>

#include "general/search/tactics.hpp"
#include "general/status/plateau.hpp"

namespace kecore::detail {
namespace {

/// Struction can spoil a chordal graph, whose witnesses need no branching, and one that is nearly
/// König-Egerváry.
Stage choose_last_stage(const LabeledGraph& component, Weight alpha, Effort& effort) {
    if (is_very_dense(component.graph)) return Stage::low_degree;
    if (component.graph.is_weighted()) return Stage::struction;
    if (struction_harms(component.graph, alpha)) return Stage::unconfined;
    Lifting lifting(component.graph.vertex_count());
    Reducer reducer(effort);
    reducer.graph().load(LabeledGraph::whole(component.graph), lifting);
    reducer.reduce_all(Stage::domination);
    return reducer.graph().vertex_count() == 0 ? Stage::unconfined : Stage::struction;
}

/// The candidates in the largest kernel of `problem`, by ascending degree there. Nothing if no
/// kernel is hard.
std::optional<std::vector<Vertex>> hard_candidates(const Subproblem& problem, Weight alpha,
                                                   Effort& effort, Team& team) {
    if (!effort.uses(Technique::hard_first)) return std::nullopt;
    const LabeledGraph& part = problem.part;
    OptimumSearch trial(part.graph, WeightBounds{alpha + 1, alpha + 1}, effort);
    const Work budget = std::min(tuning::easy_passes * volume(part.graph), tuning::easy_work);
    while (!trial.done() && trial.spent_searching() < budget && !effort.expired()) {
        trial.take_turn(effort, team);
    }
    if (trial.done()) return std::nullopt;
    effort.count(Technique::hard_first);
    const LabeledGraph& kernel = trial.hardest_kernel();
    std::vector<Vertex> candidates = kernel.labels_of(by_ascending_degree(kernel.graph));
    std::erase_if(candidates, [&](Vertex vertex) {
        return vertex >= part.label.size() || part.label[vertex] == no_vertex;
    });
    return candidates;
}

}  // namespace

BackboneSearch::BackboneSearch(const LabeledGraph& component, Weight alpha, bool easy,
                               std::span<Status> status, Effort& effort)
    : status_(status), last_stage_(choose_last_stage(component, alpha, effort)) {
    jobs_.push_back({.problem = open_part(component, status), .alpha = alpha, .easy = easy});
}

void BackboneSearch::shrink_job(Effort& effort) {
    const Job job = std::move(jobs_.back());
    jobs_.pop_back();
    Reduced reduced = shrink(job.problem, status_, last_stage_, effort);
    std::optional<std::size_t> main;
    for (Subproblem& problem : reduced.problems) {
        const bool is_main = &problem == reduced.problems.data();
        if (problem.candidates.empty() && !main) continue;
        jobs_.push_back({std::move(problem), std::nullopt, main, job.easy, job.pass, Next::plan});
        if (!is_main) continue;
        main = jobs_.size() - 1;
        jobs_.back().alpha = *job.alpha - reduced.gain;
    }
}

void BackboneSearch::find_alpha(Effort& effort, Team& team) {
    Job& job = jobs_.back();
    if (!search_) search_.emplace(job.problem.part.graph, std::nullopt, effort);
    if (!search_->done()) return search_->take_turn(effort, team);
    const VertexSet optimum = search_->best();
    job.alpha = weight_of(job.problem.part.graph, optimum);
    job.next = Next::shrink;
    if (job.main) *jobs_[*job.main].alpha -= *job.alpha;
    explore_plateau(job.problem, optimum, search_->spent_searching(), status_, effort);
    search_.reset();
}

void BackboneSearch::put_first(std::vector<Vertex> candidates) {
    jobs_.back().next = Next::shrink;
    Job first = jobs_.back();
    std::ranges::sort(candidates);
    std::erase_if(jobs_.back().problem.candidates, [&](Vertex candidate) {
        return std::ranges::binary_search(candidates, candidate);
    });
    first.problem.candidates = std::move(candidates);
    jobs_.push_back(std::move(first));
}

void BackboneSearch::plan(Effort& effort, Team& team) {
    Job& job = jobs_.back();
    job.next = Next::shrink;
    if (settle_thin(job.problem, status_, effort)) return;
    const std::size_t count = job.problem.candidates.size();
    if (count <= tuning::few_candidates || is_very_dense(job.problem.part.graph) ||
        !effort.uses(Technique::halving)) {
        agenda_ = by_ascending_degree(job.problem.part.graph);
        std::erase_if(agenda_,
                      [&](Vertex vertex) { return job.problem.part.label[vertex] == no_vertex; });
        allowance_ = std::numeric_limits<Work>::max();
        return;
    }
    const std::size_t order = job.problem.part.label.size();
    if (job.pass == Pass::cheap && !job.easy && 2 * count < order) return jobs_.pop_back();
    const Work before = effort.spent();
    auto hard = job.easy ? std::nullopt : hard_candidates(job.problem, *job.alpha, effort, team);
    job.easy = !hard;
    if (hard && job.pass == Pass::cheap) {
        job.next = Next::halve;
        return;
    }
    if (!hard || hard->empty()) {
        job.next = Next::halve;
        // Where halving has not made the graph small, one witness may be news about all candidates.
        if (order > std::max<std::size_t>(tuning::bulky_order, tuning::bulky_ratio * count))
            agenda_ = {job.problem.candidates[0]};
        return;
    }
    if (2 * hard->size() < count) {
        if (std::exchange(job.pass, Pass::last) == Pass::last) return put_first(std::move(*hard));
        return jobs_.push_back(
            {.problem = job.problem, .alpha = job.alpha, .pass = Pass::cheap, .next = Next::halve});
    }
    agenda_ = std::move(*hard);
    // Enough to repay the planning, after which the graph is reduced again.
    allowance_ = tuning::replanning_ratio * (effort.spent() - before);
}

void BackboneSearch::seek_witnesses(Effort& effort, Team& team) {
    const Job& job = jobs_.back();
    const auto status_of = [&](Vertex candidate) -> Status& {
        return status_[job.problem.part.label[candidate]];
    };
    if (effort.context().peers() != nullptr) {
        std::stable_partition(agenda_.begin(), agenda_.end(), [&](Vertex candidate) {
            return !effort.context().owns(job.problem.part.label[candidate]);
        });
    }
    const bool small = job.easy || job.problem.candidates.size() <= tuning::few_candidates;
    for (; !agenda_.empty() && searches_.size() < (small ? 1 : team.size()); agenda_.pop_back()) {
        if (!is_open(status_of(agenda_.back()))) continue;
        searches_.emplace_back(job.problem, *job.alpha, agenda_.back(), status_);
    }
    const Work spent =
        effort.share_out(searches_, team, [](WitnessSearch& search, Effort& own, Team& helpers) {
            search.advance(tuning::longest_turn, own, helpers);
        });
    allowance_ -= std::min(allowance_, spent);
    if (allowance_ == 0) agenda_.clear();

    for (const WitnessSearch& search : searches_) {
        if (!search.done()) continue;
        if (const auto optimum = search.witness()) {
            explore_plateau(job.problem, *optimum, search.searching(), status_, effort);
        } else {
            status_of(search.candidate()) = search.status_if_refuted();
        }
    }
    std::erase_if(searches_, [&](const WitnessSearch& search) {
        return !is_open(status_of(search.candidate()));
    });
}

void BackboneSearch::take_turn(Effort& effort, Team& team) {
    assert(!done());
    if (!agenda_.empty() || !searches_.empty()) return seek_witnesses(effort, team);
    const Job& job = jobs_.back();
    if (!job.alpha) return find_alpha(effort, team);
    switch (job.next) {
        case Next::shrink:
            return shrink_job(effort);
        case Next::plan:
            return plan(effort, team);
        case Next::halve:
            return put_first(nearby_half(job.problem, effort));
    }
}

}  // namespace kecore::detail
