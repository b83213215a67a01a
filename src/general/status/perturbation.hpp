#pragma once

#include "general/search/optimum_search.hpp"
#include "general/status/subproblem.hpp"

namespace kecore::detail {

/// Decides the open vertices of a component with weights, where ties are few and nearly every
/// witness search would fail. Each open vertex gets a small bonus on the side where it has not been
/// seen. The optimum is then the one with the most news, and if it has none, all are proved at
/// once.
class Perturbation {
public:
    /// The labels of `component` index `status`. Each open vertex has been seen on one side.
    Perturbation(const LabeledGraph& component, Weight alpha, std::span<Status> status)
        : problem_{component, all_vertices(component.graph)}, alpha_(alpha), status_(status) {}

    [[nodiscard]] bool done() const { return done_; }
    [[nodiscard]] Work spent() const { return spent_; }
    void take_turn(Effort& effort, Team& team);

private:
    void start_search(Effort& effort);
    void conclude_search(Effort& effort);

    /// Every vertex is a candidate.
    Subproblem problem_;
    Weight alpha_;
    std::span<Status> status_;
    /// Halved when bonuses outweigh a real loss, as they can where the weights leave them no room.
    std::size_t largest_batch_ = SIZE_MAX;
    Work spent_ = 0;
    bool done_ = false;

    Choices choices_;
    /// The vertices with a bonus, and what the free ones give where none of those earns it.
    VertexSet batch_;
    Weight without_news_ = 0;
    std::optional<OptimumSearch> search_;
};

}  // namespace kecore::detail
