#include "general/probe.hpp"

#include "graph/subgraph.hpp"

namespace kecore::detail {

Probe::Probe(const Region& region, std::size_t alpha, Vertex subject,
             std::span<const Status> status)
    : graph_(region.part.graph),
      subject_(subject),
      include_(status[region.part.label[subject]] == Status::undecided),
      alpha_(alpha) {
    std::vector<bool> dropped(graph_.vertex_count(), false);
    const auto take = [&](Vertex vertex) {
        if (dropped[vertex]) return;
        taken_.push_back(vertex);
        dropped[vertex] = true;
        for (const Vertex neighbor : graph_.neighbors(vertex)) dropped[neighbor] = true;
    };
    if (include_) take(subject);
    dropped[subject] = true;
    for (const Vertex other : region.subjects) {
        const Status known = status[region.part.label[other]];
        if (known == Status::always) take(other);
        if (known == Status::never) dropped[other] = true;
    }
    for (Vertex vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
        if (!dropped[vertex]) free_.push_back(vertex);
    }
}

void Probe::advance(Work work, Effort& effort, Team& team) {
    const Work end = effort.spent() + work;
    if (!optimizer_) {
        optimizer_.emplace(induced_subgraph(graph_, free_), alpha_ - taken_.size(), effort);
    }
    while (!optimizer_->done() && effort.lasts_until(end)) optimizer_->take_turn(effort, team);
}

std::optional<VertexSet> Probe::witness() const {
    assert(done());
    if (taken_.size() + optimizer_->bounds().low < alpha_) return std::nullopt;
    VertexSet optimum = taken_;
    for (const Vertex vertex : optimizer_->best()) optimum.push_back(free_[vertex]);
    std::ranges::sort(optimum);
    return optimum;
}

}  // namespace kecore::detail
