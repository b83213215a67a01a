#include "general/prober.hpp"

#include "general/kernel.hpp"
#include "general/plateau.hpp"
#include "graph/adjacency.hpp"
#include "graph/subgraph.hpp"

namespace kecore::detail {
namespace {

bool is_hard(const Graph& graph, Work searching) {
    constexpr Work factor = 200;
    return searching > factor * volume(graph);
}

/// Struction alone can spoil a chordal graph, whose probes need no branching.
Stage choose_last_stage(const Part& piece, Effort& effort) {
    Lifting lifting(piece.graph.vertex_count());
    Reducer reducer(effort);
    reducer.graph().load(Part::whole(piece.graph), lifting);
    reducer.reduce_all(Stage::domination);
    return reducer.graph().vertex_count() == 0 ? Stage::unconfined : Stage::struction;
}

/// The subject of the highest degree in what the reductions leave, where the difficulty lies.
Vertex choose_subject(const Region& region, bool hard, Effort& effort) {
    const Graph& graph = region.part.graph;
    std::vector<Vertex> kernel_degree(graph.vertex_count(), 0);
    if (hard) {
        Lifting lifting(graph.vertex_count());
        Reducer reducer(effort);
        reducer.graph().load(Part::whole(graph), lifting);
        reducer.reduce_all(Stage::unconfined);
        for (const Vertex subject : region.subjects) {
            if (reducer.graph().contains(subject))
                kernel_degree[subject] = reducer.graph().degree(subject);
        }
    }
    return *std::ranges::max_element(region.subjects, {}, [&](Vertex subject) {
        return std::pair(kernel_degree[subject], graph.degree(subject));
    });
}

}  // namespace

Prober::Prober(const Part& piece, const VertexSet& optimum, Work searching,
               std::span<Status> status, Effort& effort)
    : status_(status), last_stage_(choose_last_stage(piece, effort)) {
    std::vector<bool> member(piece.label.size(), false);
    for (const Vertex vertex : optimum) member[vertex] = true;
    Job job{.region = {piece}, .alpha = optimum.size(), .searching = searching};
    for (Vertex vertex = 0; vertex < piece.label.size(); ++vertex) {
        Status& known = status_[piece.label[vertex]];
        if (known == Status::in_corona && !member[vertex]) known = Status::sometimes;
        if (known == Status::undecided && member[vertex]) known = Status::in_corona;
        if (is_open(known)) job.region.subjects.push_back(vertex);
    }
    learn_from(job, optimum, effort);
    jobs_.push_back(std::move(job));
}

void Prober::learn_from(const Job& job, const VertexSet& optimum, Effort& effort) {
    const Part& part = job.region.part;
    const auto witness = [&](Vertex vertex, bool member) {
        if (part.label[vertex] == no_vertex) return false;
        Status& known = status_[part.label[vertex]];
        if (known != (member ? Status::undecided : Status::in_corona)) return false;
        known = Status::sometimes;
        return true;
    };
    std::size_t open = 0;
    for (const Vertex subject : job.region.subjects) {
        witness(subject, std::ranges::binary_search(optimum, subject));
        open += is_open(status_[part.label[subject]]);
    }
    if (open < 8 && !is_hard(part.graph, job.searching)) return;
    const Work patience = volume(part.graph) + std::min<Work>(job.searching / 8, 1 << 24);
    explore_plateau(part.graph, optimum, patience, witness, effort);
}

void Prober::shrink_job(Effort& effort) {
    const Job job = std::move(jobs_.back());
    jobs_.pop_back();
    const auto open = [&](Vertex subject) {
        return is_open(status_[job.region.part.label[subject]]);
    };
    if (std::ranges::none_of(job.region.subjects, open)) return;

    Shrunk shrunk = shrink(job.region, status_, last_stage_, effort);
    if (shrunk.regions.empty()) return;
    std::optional<std::size_t> largest;
    if (!shrunk.regions.back().subjects.empty()) {
        largest = jobs_.size();
        jobs_.push_back({std::move(shrunk.regions.back()), *job.alpha - shrunk.gain, std::nullopt,
                         job.searching, true});
    }
    for (shrunk.regions.pop_back(); !shrunk.regions.empty(); shrunk.regions.pop_back()) {
        if (!largest && shrunk.regions.back().subjects.empty()) continue;
        jobs_.push_back({std::move(shrunk.regions.back()), std::nullopt, largest, 0, true});
    }
}

void Prober::finish_alpha(Effort& effort) {
    Job& job = jobs_.back();
    const VertexSet optimum = optimizer_->best();
    job.alpha = optimum.size();
    job.searching = optimizer_->spent_searching();
    job.shrunk = false;
    if (job.largest) *jobs_[*job.largest].alpha -= optimum.size();
    if (!job.region.subjects.empty()) learn_from(job, optimum, effort);
}

void Prober::start_probe(Effort& effort) {
    const Job& job = jobs_.back();
    const Graph& graph = job.region.part.graph;
    probed_ = choose_subject(job.region, is_hard(graph, job.searching), effort);
    const bool include = status_[job.region.part.label[probed_]] == Status::undecided;
    std::vector<bool> dropped(graph.vertex_count(), false);
    dropped[probed_] = true;
    if (include) {
        for (const Vertex neighbor : graph.neighbors(probed_)) dropped[neighbor] = true;
    }
    kept_.clear();
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (!dropped[vertex]) kept_.push_back(vertex);
    }
    optimizer_.emplace(induced_subgraph(graph, kept_), *job.alpha - include, effort);
}

void Prober::finish_probe(Effort& effort) {
    Job& job = jobs_.back();
    Status& known = status_[job.region.part.label[probed_]];
    const bool include = known == Status::undecided;
    job.searching = (job.searching + optimizer_->spent_searching()) / 2;
    job.shrunk = false;
    if (optimizer_->bounds().low + include < *job.alpha) {
        known = include ? Status::never : Status::always;
        return;
    }
    VertexSet optimum = optimizer_->best();
    for (Vertex& vertex : optimum) vertex = kept_[vertex];
    if (include) optimum.insert(std::ranges::lower_bound(optimum, probed_), probed_);
    learn_from(job, optimum, effort);
}

void Prober::take_turn(Effort& effort, Team& team) {
    assert(!done());
    Job& job = jobs_.back();
    constexpr std::size_t few = 2;
    if (optimizer_) {
        if (!optimizer_->done()) return optimizer_->take_turn(effort, team);
        job.alpha ? finish_probe(effort) : finish_alpha(effort);
        optimizer_.reset();
    } else if (!job.alpha) {
        optimizer_.emplace(job.region.part.graph, std::nullopt, effort);
    } else if (!job.shrunk) {
        shrink_job(effort);
    } else if (job.region.subjects.size() <= few || is_hard(job.region.part.graph, job.searching)) {
        start_probe(effort);
    } else {
        job.shrunk = false;
        Job other_half = job;
        other_half.region.subjects = split_subjects(job.region, effort);
        jobs_.push_back(std::move(other_half));
    }
}

}  // namespace kecore::detail
