// Akiba and Iwata, "Branch-and-reduce exponential/FPT algorithms in practice: a case study of
// vertex cover", 2016.

#include "general/search/branch_and_reduce.hpp"

#include "general/local/annealing.hpp"
#include "general/search/tactics.hpp"

namespace kecore::detail {
namespace {

/// What is still missing of `target`.
Weight shortfall(Weight target, Weight have) {
    return target - std::min(target, have);
}

BitSetSearch start_bit_sets(const Graph& graph, Effort& effort) {
    effort.count(Technique::bit_sets);
    effort.spend(volume(graph));
    return BitSetSearch(BitGraph::of(graph));
}

}  // namespace

void BranchAndReduce::Level::record(std::span<const Vertex> labels, Effort& effort) {
    found = stack.lifting().lift(labels);
    target = weight_of(stack.root(), *found) + 1;
    effort.spend(stack.lifting().mark().labels);
}

BranchAndReduce::BranchAndReduce(const Graph& graph, Weight target, Weight upper_bound,
                                 std::size_t stack_budget)
    : stack_budget_(stack_budget) {
    open_level(graph, target, upper_bound, {});
}

BranchAndReduce::BranchAndReduce(Level level, std::size_t stack_budget)
    : stack_budget_(stack_budget) {
    levels_.push_back(std::move(level));
}

void BranchAndReduce::open_level(const Graph& graph, Weight target, Weight upper_bound,
                                 DualSolution dual) {
    // Halved at each level, so that all together keep within twice the budget.
    Level level{BranchStack(graph, stack_budget_ >> levels_.size()), target, upper_bound};
    level.waiting.push_back({LabeledGraph::whole(graph), upper_bound, std::move(dual)});
    level.waiting_upper_bound = upper_bound;
    levels_.push_back(std::move(level));
}

void BranchAndReduce::close_level() {
    if (levels_.size() == 1) {
        done_ = true;
        return;
    }
    const std::optional<VertexSet> found = std::move(levels_.back().found);
    levels_.pop_back();
    Level& level = levels_.back();
    if (!found) return level.waiting.clear();
    const Pending& solved = level.waiting.back();
    for (const Vertex vertex : *found)
        level.stack.lifting().take(solved.part.label[vertex], solved.part.graph.weight(vertex));
    level.waiting_upper_bound -= solved.upper_bound;
    level.waiting.pop_back();
}

void BranchAndReduce::enter_node(Reducer& reducer, LinearBound& bound) {
    Level& level = levels_.back();
    Effort& effort = reducer.graph().effort();
    if (!level.stack.backtrack(level.target)) return close_level();
    auto parts = level.stack.advance(reducer);
    if (!parts) return;
    if (parts->empty() && level.stack.lifting().gain() >= level.target) level.record({}, effort);

    // Bounds tell each component what it must reach, which only matters where several are large.
    const bool several_large = parts->size() > 1 && !is_tiny(parts->end()[-2].graph);
    level.waiting_upper_bound = 0;
    for (; !parts->empty(); parts->pop_back()) {
        Pending next{std::move(parts->back())};
        const Graph& graph = next.part.graph;
        next.upper_bound = total_weight(graph);
        if (!is_tiny(graph)) {
            next.dual = level.stack.dual_for(next.part);
            if (several_large) {
                next.upper_bound =
                    std::min(next.upper_bound, bound.improve(graph, next.dual, 0).value);
            }
        }
        level.waiting_upper_bound += next.upper_bound;
        level.waiting.push_back(std::move(next));
    }
}

void BranchAndReduce::enter_smaller_component(Effort& effort) {
    Level& level = levels_.back();
    Pending& next = level.waiting.back();
    const Graph graph = next.part.graph;
    const Weight others =
        level.stack.lifting().gain() + level.waiting_upper_bound - next.upper_bound;
    open_level(graph, shortfall(level.target, others), next.upper_bound, std::move(next.dual));
    if (is_tiny(graph) || !effort.uses(Technique::annealing)) return;
    Annealing annealing(graph, effort);
    annealing.advance(tuning::long_passes * volume(graph), levels_.back().upper_bound, effort);
    if (annealing.best_weight() >= levels_.back().target)
        levels_.back().record(annealing.best(), effort);
}

void BranchAndReduce::enter_last_component(LinearBound& bound, Effort& effort) {
    Level& level = levels_.back();
    Pending& last = level.waiting.back();
    const Graph& graph = last.part.graph;
    const bool has_bit_sets = effort.uses(Technique::bit_sets);
    if (has_bit_sets && (is_tiny(graph) || is_very_dense(graph))) {
        level.bit_sets = start_bit_sets(graph, effort);
        return;
    }
    const Weight gain = level.stack.lifting().gain();
    const Weight target = shortfall(level.target, gain);
    if (!bound.warm_up(graph, last.dual, target)) return;
    UpperBound linear = bound.improve(graph, last.dual, target);
    last.upper_bound = level.waiting_upper_bound = std::min(last.upper_bound, linear.value);
    if (last.upper_bound < target) return level.waiting.clear();
    const Weight hope = std::min(last.upper_bound, static_cast<Weight>(last.dual.lowest_bound));
    if (has_bit_sets && linear.excluded.empty() && suits_bit_sets(graph, hope, target)) {
        level.bit_sets = start_bit_sets(graph, effort);
        return;
    }
    Branch branch{.excluded = std::move(linear.excluded)};
    if (branch.excluded.empty()) branch.pivot = choose_pivot(graph, last.dual, hope - target);
    level.stack.push(std::move(last.part), std::move(last.dual), std::move(branch),
                     gain + last.upper_bound);
    level.waiting.clear();
}

void BranchAndReduce::advance_bit_sets(Work end, Effort& effort) {
    Level& level = levels_.back();
    const Pending& last = level.waiting.back();
    const Weight target = shortfall(level.target, level.stack.lifting().gain());
    if (target > last.upper_bound || level.bit_sets->done()) {
        level.bit_sets.reset();
        level.waiting.clear();
    } else if (const auto found = level.bit_sets->advance({target}, end, effort)) {
        level.record(last.part.labels_of(*found), effort);
    }
}

void BranchAndReduce::advance(Work work, Effort& effort) {
    Reducer reducer(effort);
    LinearBound bound(effort);
    for (const Work end = effort.spent() + work; !done_ && effort.lasts_until(end);) {
        Level& level = levels_.back();
        if (level.bit_sets) {
            advance_bit_sets(end, effort);
        } else if (level.waiting.empty()) {
            enter_node(reducer, bound);
        } else if (level.stack.lifting().gain() + level.waiting_upper_bound < level.target) {
            level.waiting.clear();
        } else if (level.waiting.size() > 1) {
            enter_smaller_component(effort);
        } else {
            enter_last_component(bound, effort);
        }
        effort.spend(16);
    }
}

Weight BranchAndReduce::upper_bound() const {
    const Level& top = levels_[0];
    return top.stack.upper_bound().value_or(top.waiting.empty() ? top.upper_bound
                                                                : top.waiting_upper_bound);
}

void BranchAndReduce::raise_target(Weight target) {
    levels_[0].target = std::max(levels_[0].target, target);
}

std::optional<VertexSet> BranchAndReduce::take_found() {
    return std::exchange(levels_[0].found, std::nullopt);
}

std::optional<BranchAndReduce> BranchAndReduce::split() {
    Level& top = levels_[0];
    if (std::optional<BranchStack> stack = top.stack.split()) {
        return BranchAndReduce(Level{std::move(*stack), top.target, top.upper_bound},
                               stack_budget_);
    }
    auto bit_sets = top.bit_sets ? top.bit_sets->split() : std::nullopt;
    if (!bit_sets) return std::nullopt;
    return BranchAndReduce(Level{top.stack, top.target, top.upper_bound, std::nullopt, top.waiting,
                                 top.waiting_upper_bound, std::move(bit_sets)},
                           stack_budget_);
}

}  // namespace kecore::detail
