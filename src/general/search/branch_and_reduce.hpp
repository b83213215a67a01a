#pragma once

#include <optional>
#include <vector>

#include "general/bound/linear_bound.hpp"
#include "general/dense/bit_set_search.hpp"
#include "general/search/branch_stack.hpp"

namespace kecore::detail {

/// One thread's share of a branch-and-reduce search, which can pause after any node.
class BranchAndReduce {
public:
    /// The whole search in `graph` for a set that weighs from `target` to `upper_bound`.
    BranchAndReduce(const Graph& graph, Weight target, Weight upper_bound,
                    std::size_t stack_budget);

    [[nodiscard]] bool done() const { return done_; }
    void advance(Work work, Effort& effort);

    /// No set that is still to be found here is larger.
    [[nodiscard]] Weight upper_bound() const;

    /// Looks only for sets that weigh at least `target` from now on.
    void raise_target(Weight target);

    /// The largest set that was found since the last call.
    [[nodiscard]] std::optional<VertexSet> take_found();

    /// Hands over some of the work.
    [[nodiscard]] std::optional<BranchAndReduce> split();

private:
    struct Pending {
        LabeledGraph part;
        Weight upper_bound;
        DualSolution dual;
    };

    /// The search in one graph. Where a node falls apart, each component but the largest gets a
    /// level of its own, so there are at most log n at a time.
    struct Level {
        BranchStack stack;
        Weight target;
        Weight upper_bound;
        std::optional<VertexSet> found;
        /// The unsolved components of the current node, the largest first.
        std::vector<Pending> waiting;
        Weight waiting_upper_bound = 0;
        /// At work on the last of them.
        std::optional<BitSetSearch> bit_sets;

        /// Keeps a set in which `labels` complete the current node.
        void record(std::span<const Vertex> labels, Effort& effort);
    };

    BranchAndReduce(Level level, std::size_t stack_budget);
    void open_level(const Graph& graph, Weight target, Weight upper_bound, DualSolution dual);
    void close_level();
    void enter_node(Reducer& reducer, LinearBound& bound);
    void enter_smaller_component(Effort& effort);
    void enter_last_component(LinearBound& bound, Effort& effort);
    void advance_bit_sets(Work end, Effort& effort);

    std::vector<Level> levels_;
    std::size_t stack_budget_;
    bool done_ = false;
};

}  // namespace kecore::detail
