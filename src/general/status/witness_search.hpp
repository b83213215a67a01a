#pragma once

#include "general/search/optimum_search.hpp"
#include "general/status/subproblem.hpp"

namespace kecore::detail {

/// The search for an optimum that has an open vertex on the side where it has not been seen.
class WitnessSearch {
public:
    /// Leaves out what `status` has proved by now. `alpha` is that of the problem.
    WitnessSearch(const Subproblem& problem, Weight alpha, Vertex candidate,
                  std::span<const Status> status);

    [[nodiscard]] Vertex candidate() const { return candidate_; }
    [[nodiscard]] bool done() const { return search_ && search_->done(); }
    void advance(Work work, Effort& effort, Team& team);

    /// The work beyond reductions.
    [[nodiscard]] Work searching() const { return search_->spent_searching(); }

    /// Once done: such an optimum of the problem, if there is one.
    [[nodiscard]] std::optional<VertexSet> witness() const;
    /// The status of the candidate if there is none.
    [[nodiscard]] Status status_if_refuted() const {
        return include_ ? Status::never : Status::always;
    }

private:
    Graph graph_;
    Vertex candidate_;
    bool include_;
    Choices choices_;
    /// What the free vertices must give.
    Weight needed_;
    std::optional<OptimumSearch> search_;
};

}  // namespace kecore::detail
