#pragma once

#include "general/bid.hpp"
#include "general/local/annealing.hpp"
#include "general/search/branch_and_reduce.hpp"
#include "kecore/analysis.hpp"

namespace kecore::detail {

/// The search for a largest independent set of one connected kernel: annealing from below, and
/// branch-and-reduce from above, in turns.
class KernelSearch {
public:
    /// `graph` is one that kernelize() gave.
    KernelSearch(const Graph& graph, Effort& effort);

    /// For a caller who knows that α is at most `wanted.high`, and has no use for less than `low`.
    void aim_at(WeightBounds wanted);
    /// Keeps the independent `set` if it beats the best one.
    void offer(VertexSet set);

    /// Whether best() is maximum, or no set is as large as is wanted.
    [[nodiscard]] bool done() const { return target_ > upper_bound_; }

    /// A few milliseconds of work for each thread of `team`.
    void take_turn(Effort& effort, Team& team);

    [[nodiscard]] const VertexSet& best() const { return best_; }
    [[nodiscard]] Weight best_weight() const { return best_weight_; }
    /// At least α.
    [[nodiscard]] Weight upper_bound() const { return upper_bound_; }

private:
    [[nodiscard]] Bid annealing_bid() const;
    void branch(Work work, Effort& effort, Team& team);

    Graph graph_;
    Annealing annealing_;
    std::vector<BranchAndReduce> subtrees_;
    VertexSet best_;
    Weight best_weight_;
    Weight target_;
    Weight upper_bound_;
    Work spent_branching_ = 0;
};

}  // namespace kecore::detail
