#pragma once

#include <optional>
#include <vector>

#include "general/search/branching.hpp"

namespace kecore::detail {

/// The way from the root of a search tree to its current node, with the cases yet to be tried.
///
/// Each step keeps its graph while that fits a budget. Beyond it the oldest are forgotten, and are
/// computed again from the root when the search comes back to them.
class BranchStack {
public:
    /// `budget` is in units of volume().
    BranchStack(const Graph& root, std::size_t budget)
        : root_(root), lifting_(root.vertex_count()), budget_(budget) {}

    [[nodiscard]] const Graph& root() const { return root_; }

    /// From the current node back to the root.
    [[nodiscard]] Lifting& lifting() { return lifting_; }

    /// Goes on to the root itself, or to the last of the components that advance() gave.
    /// `upper_bound` bounds the sets below it, as lifted to the root.
    void push(LabeledGraph part, DualSolution dual, Branch first, Weight upper_bound);

    /// What a component that advance() gave inherits.
    [[nodiscard]] DualSolution dual_for(const LabeledGraph& child) const {
        return inherit(steps_.back().dual, steps_.back().part, child);
    }

    /// Bounds the sets in the current case and in those untried. Nothing before the first push.
    [[nodiscard]] std::optional<Weight> upper_bound() const;

    /// Goes back to the deepest untried case that may hold a set of weight `target`. False if none
    /// is left.
    [[nodiscard]] bool backtrack(Weight target);

    /// Enters that case, and gives its components. If the effort expires it gives nothing, and the
    /// case is still untried.
    [[nodiscard]] std::optional<std::vector<LabeledGraph>> advance(Reducer& reducer);

    /// Hands over the untried case nearest the root, which is likely to be the largest.
    [[nodiscard]] std::optional<BranchStack> split();

private:
    struct Step {
        LabeledGraph part;  ///< Empty if forgotten.
        DualSolution dual;
        Lifting::Mark mark;
        Weight upper_bound;
        Branch branch;     ///< The case that was entered last, or is to be the first.
        unsigned untried;  ///< How many cases are left.
    };

    void forget(Step& step);
    void keep_within_budget(std::size_t newest);
    [[nodiscard]] bool recall(Reducer& reducer);

    Graph root_;
    Lifting lifting_;
    std::vector<Step> steps_;
    std::size_t budget_;
    std::size_t stored_ = 0;
};

}  // namespace kecore::detail
