#include "general/prober.hpp"

#include <limits>

#include "general/plateau.hpp"
#include "general/tactics.hpp"

namespace kecore::detail {
namespace {

/// So few subjects are not worth halving.
constexpr std::size_t few_subjects = 2;
/// A smaller region is as soon decided by probes alone.
constexpr std::size_t least_order_to_relax = 256;
constexpr Work probe_turn = Work{1} << 21;

/// A search that takes more than this costs far more than the reductions before it.
Work easy_search(const Graph& graph) {
    return 64 * volume(graph);
}

/// Struction can spoil a chordal graph, whose probes need no branching, and one that is nearly
/// König-Egerváry.
Stage choose_last_stage(const Part& piece, std::size_t alpha, Effort& effort) {
    if (is_very_dense(piece.graph)) return Stage::low_degree;
    if (struction_harms(piece.graph, alpha)) return Stage::unconfined;
    Lifting lifting(piece.graph.vertex_count());
    Reducer reducer(effort);
    reducer.graph().load(Part::whole(piece.graph), lifting);
    reducer.reduce_all(Stage::domination);
    return reducer.graph().vertex_count() == 0 ? Stage::unconfined : Stage::struction;
}

/// The subjects in the largest knot of `region`, by ascending degree there. Nothing if it is easy.
std::optional<std::vector<Vertex>> subjects_in_knot(const Region& region, std::size_t alpha,
                                                    Effort& effort, Team& team) {
    const Part& part = region.part;
    Optimizer trial(part.graph, alpha + 1, effort);
    const Work budget = std::min(easy_search(part.graph), 4 * probe_turn);
    while (!trial.done() && trial.spent_searching() < budget && !effort.expired()) {
        trial.take_turn(effort, team);
    }
    if (trial.done()) return std::nullopt;
    std::vector<Vertex> subjects = trial.knot().labels_of(by_ascending_degree(trial.knot().graph));
    std::erase_if(subjects, [&](Vertex vertex) {
        return vertex >= part.label.size() || part.label[vertex] == no_vertex;
    });
    return subjects;
}

}  // namespace

Prober::Prober(const Part& piece, const VertexSet& optimum, Work searching,
               std::span<Status> status, Effort& effort)
    : status_(status), last_stage_(choose_last_stage(piece, optimum.size(), effort)) {
    Job job{.region = {piece}, .alpha = optimum.size(), .easy = searching == 0};
    for (Vertex vertex = 0; vertex < piece.label.size(); ++vertex) {
        Status& known = status_[piece.label[vertex]];
        if (known == Status::undecided && std::ranges::binary_search(optimum, vertex)) {
            known = Status::in_corona;
        }
        if (is_open(known)) job.region.subjects.push_back(vertex);
    }
    explore_plateau(job.region, optimum, searching, status_, effort);
    jobs_.push_back(std::move(job));
}

void Prober::shrink_job(Effort& effort) {
    const Job job = std::move(jobs_.back());
    jobs_.pop_back();
    Shrunk shrunk = shrink(job.region, status_, last_stage_, effort);
    std::optional<std::size_t> main;
    for (Region& region : shrunk.regions) {
        const bool is_main = &region == shrunk.regions.data();
        if (region.subjects.empty() && !main) continue;
        jobs_.push_back({std::move(region), std::nullopt, main, job.easy, Next::plan,
                         !job.region.certain.empty()});
        if (!is_main) continue;
        main = jobs_.size() - 1;
        jobs_.back().alpha = *job.alpha - shrunk.gain;
    }
}

void Prober::find_alpha(Effort& effort, Team& team) {
    Job& job = jobs_.back();
    if (!optimizer_) optimizer_.emplace(job.region.part.graph, std::nullopt, effort);
    if (!optimizer_->done()) return optimizer_->take_turn(effort, team);
    const VertexSet optimum = optimizer_->best();
    job.alpha = optimum.size();
    job.next = Next::shrink;
    if (job.main) *jobs_[*job.main].alpha -= optimum.size();
    explore_plateau(job.region, optimum, optimizer_->spent_searching(), status_, effort);
    optimizer_.reset();
}

void Prober::put_first(std::vector<Vertex> subjects) {
    jobs_.back().next = Next::shrink;
    Job first = jobs_.back();
    std::ranges::sort(subjects);
    std::erase_if(jobs_.back().region.subjects,
                  [&](Vertex subject) { return std::ranges::binary_search(subjects, subject); });
    first.region.subjects = std::move(subjects);
    jobs_.push_back(std::move(first));
}

void Prober::plan(Effort& effort, Team& team) {
    Job& job = jobs_.back();
    job.next = Next::shrink;
    const std::size_t count = job.region.subjects.size();
    if (count <= few_subjects || is_very_dense(job.region.part.graph)) {
        agenda_ = by_ascending_degree(job.region.part.graph);
        std::erase_if(agenda_,
                      [&](Vertex vertex) { return job.region.part.label[vertex] == no_vertex; });
        allowance_ = std::numeric_limits<Work>::max();
        return;
    }
    const Work before = effort.spent();
    const bool large = job.region.part.label.size() >= least_order_to_relax;
    if (large && !job.relaxed && settle_critical(job.region, status_, effort)) return;
    auto knotted = job.easy ? std::nullopt : subjects_in_knot(job.region, *job.alpha, effort, team);
    job.easy = !knotted;
    if (!knotted || knotted->empty()) {
        job.next = Next::halve;
        // Where halving has not made the graph small, one witness may be news about all subjects.
        if (large && job.region.part.label.size() > 4 * count) agenda_ = {job.region.subjects[0]};
        return;
    }
    if (2 * knotted->size() < count) return put_first(std::move(*knotted));
    agenda_ = std::move(*knotted);
    // Enough to repay the planning, after which the graph is shrunk again.

    allowance_ = 4 * (effort.spent() - before);
}

void Prober::run_probes(Effort& effort, Team& team) {
    const Job& job = jobs_.back();
    const auto status_of = [&](Vertex subject) -> Status& {
        return status_[job.region.part.label[subject]];
    };
    const bool small = job.easy || job.region.subjects.size() <= few_subjects;
    for (; !agenda_.empty() && probes_.size() < (small ? 1 : team.size()); agenda_.pop_back()) {
        if (!is_open(status_of(agenda_.back()))) continue;
        probes_.emplace_back(job.region, *job.alpha, agenda_.back(), status_);
    }
    const Work spent = share_out(
        probes_, effort, team,
        [](Probe& probe, Effort& own, Team& helpers) { probe.advance(probe_turn, own, helpers); });
    allowance_ -= std::min(allowance_, spent);
    if (allowance_ == 0) agenda_.clear();

    for (const Probe& probe : probes_) {
        if (!probe.done()) continue;
        if (const auto optimum = probe.witness()) {
            explore_plateau(job.region, *optimum, probe.searching(), status_, effort);
        } else {
            status_of(probe.subject()) = probe.status_if_refuted();
        }
    }
    std::erase_if(probes_,
                  [&](const Probe& probe) { return !is_open(status_of(probe.subject())); });
}

void Prober::take_turn(Effort& effort, Team& team) {
    assert(!done());
    if (!agenda_.empty() || !probes_.empty()) return run_probes(effort, team);
    const Job& job = jobs_.back();
    if (!job.alpha) return find_alpha(effort, team);
    switch (job.next) {
        case Next::shrink:
            return shrink_job(effort);
        case Next::plan:
            return plan(effort, team);
        case Next::halve:
            return put_first(nearby_half(job.region, effort));
    }
}

}  // namespace kecore::detail
