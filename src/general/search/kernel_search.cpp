#include "general/search/kernel_search.hpp"

namespace kecore::detail {

KernelSearch::KernelSearch(const Graph& graph, Effort& effort)
    : graph_(graph),
      annealing_(graph, effort),
      best_(annealing_.best()),
      best_weight_(annealing_.best_weight()),
      target_(best_weight_ + 1),
      upper_bound_(total_weight(graph)) {}

void KernelSearch::aim_at(WeightBounds wanted) {
    target_ = std::max(target_, wanted.low);
    upper_bound_ = std::min(upper_bound_, wanted.high);
}

void KernelSearch::offer(VertexSet set) {
    const Weight weight = weight_of(graph_, set);
    if (weight <= best_weight_) return;
    best_ = std::move(set);
    best_weight_ = weight;
    target_ = std::max(target_, weight + 1);
}

// It expects a better set to take as long again as it has been without one. Only those count that
// raise the target: the others come for long even where the target cannot be reached.
Bid KernelSearch::annealing_bid() const {
    const Work drought = annealing_.spent() - annealing_.spent_on_best();
    const bool is_behind = annealing_.best_weight() + 1 < target_;
    const bool is_fruitful = !is_behind && drought < annealing_.spent_on_best();
    return {is_fruitful ? Promise::high : Promise::low, static_cast<double>(drought)};
}

void KernelSearch::take_turn(Effort& effort, Team& team) {
    assert(!done());
    const Work work =
        std::min(tuning::turn_length, tuning::short_passes * volume(graph_) +
                                          (annealing_.spent() + spent_branching_) / 4);
    if (effort.uses(Technique::annealing) &&
        annealing_bid().price(annealing_.spent()) <= Bid{Promise::fair}.price(spent_branching_)) {
        annealing_.advance(work, upper_bound_, effort);
        if (annealing_.best_weight() > best_weight_) offer(annealing_.best());
    } else {
        branch(work, effort, team);
    }
}

void KernelSearch::branch(Work work, Effort& effort, Team& team) {
    if (subtrees_.empty())
        subtrees_.emplace_back(graph_, target_, upper_bound_, tuning::kept_volume);
    const std::size_t wanted = work < tuning::turn_length / tuning::share_ratio ? 1 : team.size();
    for (std::size_t giver = 0; giver < subtrees_.size() && subtrees_.size() < wanted; ++giver) {
        if (auto subtree = subtrees_[giver].split()) subtrees_.push_back(std::move(*subtree));
    }
    spent_branching_ +=
        effort.share_out(subtrees_, team, [&](BranchAndReduce& subtree, Effort& own, Team&) {
            subtree.raise_target(target_);
            subtree.advance(work, own);
        });
    for (BranchAndReduce& subtree : subtrees_) {
        if (auto found = subtree.take_found()) offer(std::move(*found));
    }
    std::erase_if(subtrees_, [](const BranchAndReduce& subtree) { return subtree.done(); });
    Weight highest = target_ - 1;
    for (const BranchAndReduce& subtree : subtrees_)
        highest = std::max(highest, subtree.upper_bound());
    upper_bound_ = std::min(upper_bound_, highest);
}

}  // namespace kecore::detail
