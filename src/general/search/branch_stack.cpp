#include "general/search/branch_stack.hpp"

namespace kecore::detail {

void BranchStack::push(LabeledGraph part, DualSolution dual, Branch first, Weight upper_bound) {
    if (!steps_.empty()) upper_bound = std::min(upper_bound, steps_.back().upper_bound);
    if (steps_.size() > 1 && steps_.back().untried == 0) forget(steps_.back());
    stored_ += volume(part.graph);
    const unsigned cases = first.pivot == no_vertex ? 1 : 2;
    steps_.push_back(
        {std::move(part), std::move(dual), lifting_.mark(), upper_bound, std::move(first), cases});
    keep_within_budget(steps_.size() - 1);
}

void BranchStack::forget(Step& step) {
    stored_ -= volume(step.part.graph);
    step.part = {};
    step.dual = {};
}

void BranchStack::keep_within_budget(std::size_t newest) {
    for (std::size_t depth = 1; depth < newest && stored_ > budget_; ++depth) forget(steps_[depth]);
}

bool BranchStack::recall(Reducer& reducer) {
    std::size_t depth = steps_.size() - 1;
    while (steps_[depth].part.label.empty()) --depth;
    for (; depth + 1 < steps_.size(); ++depth) {
        Lifting repeated(steps_[depth].mark.labels);
        auto parts = descend(steps_[depth].part, steps_[depth].branch, repeated, reducer);
        if (reducer.graph().effort().expired()) return false;
        stored_ += volume(parts.back().graph);
        steps_[depth + 1].part = std::move(parts.back());
        keep_within_budget(depth + 1);
    }
    return true;
}

bool BranchStack::backtrack(Weight target) {
    while (!steps_.empty() && (steps_.back().untried == 0 || steps_.back().upper_bound < target)) {
        forget(steps_.back());
        steps_.pop_back();
    }
    return !steps_.empty();
}

std::optional<std::vector<LabeledGraph>> BranchStack::advance(Reducer& reducer) {
    if (!recall(reducer)) return std::nullopt;
    Step& step = steps_.back();
    step.branch.include = step.untried == 1;
    lifting_.rewind(step.mark);
    std::vector<LabeledGraph> parts = descend(step.part, step.branch, lifting_, reducer);
    if (reducer.graph().effort().expired()) return std::nullopt;
    --step.untried;
    reducer.graph().effort().count(Technique::branching);
    return parts;
}

std::optional<Weight> BranchStack::upper_bound() const {
    if (steps_.empty()) return std::nullopt;
    // Bounds only fall on the way down.
    const auto has_untried = [](const Step& step) { return step.untried != 0; };
    return std::find_if(steps_.begin(), steps_.end() - 1, has_untried)->upper_bound;
}

std::optional<BranchStack> BranchStack::split() {
    const auto open = std::ranges::find_if(steps_, [](const Step& step) {
        return step.untried == 1 && step.branch.pivot != no_vertex;
    });
    if (open == steps_.end()) return std::nullopt;
    BranchStack other = *this;
    for (auto extra = steps_.end() - open - 1; extra > 0; --extra) {
        other.forget(other.steps_.back());
        other.steps_.pop_back();
    }
    open->untried = 0;
    return other;
}

}  // namespace kecore::detail
