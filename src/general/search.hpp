#pragma once

#include "general/annealing.hpp"
#include "general/lane.hpp"

namespace kecore::detail {

/// The search for a largest independent set of one connected kernel: annealing from below, and
/// branch-and-reduce from above, in turns.
class Search {
public:
    /// `graph` has no critical set, unless the effort expired before it was taken out.
    Search(const Graph& graph, Effort& effort);

    /// For a caller who knows that α is at most `size`, and has no use for a smaller set.
    void demand(std::size_t size);

    /// Whether best() is maximum, or no set is as large as was demanded.
    [[nodiscard]] bool done() const { return need_ > ceiling_; }

    /// A few milliseconds of work for each thread of `team`.
    void take_turn(Effort& effort, Team& team);

    [[nodiscard]] const VertexSet& best() const { return best_; }
    /// At least α.
    [[nodiscard]] std::size_t ceiling() const { return ceiling_; }

private:
    void offer(VertexSet set);
    [[nodiscard]] bool annealing_is_due() const;
    void branch(Work work, Effort& effort, Team& team);

    Graph graph_;

    Annealing annealing_;
    std::vector<Lane> lanes_;
    VertexSet best_;
    std::size_t need_;
    std::size_t ceiling_;
    Work spent_branching_ = 0;
};

}  // namespace kecore::detail
