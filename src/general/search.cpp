#include "general/search.hpp"

#include "general/kernel.hpp"

namespace kecore::detail {
namespace {

/// Each thread keeps about this volume of graphs on its path: some 100 MB with their covers.
constexpr std::size_t path_budget = std::size_t{1} << 23;
constexpr Work longest_turn = Work{1} << 21;
constexpr Work shortest_shared_turn = longest_turn / 8;

}  // namespace

Search::Search(const Graph& graph, Effort& effort)
    : graph_(graph),

      annealing_(graph, effort),
      best_(annealing_.best()),
      need_(best_.size() + 1),
      ceiling_(effort.expired() ? graph.vertex_count() : kernel_ceiling(graph)) {}

void Search::demand(std::size_t size) {
    need_ = std::max(need_, size);
    ceiling_ = std::min(ceiling_, size);
}

void Search::offer(VertexSet set) {
    if (set.size() <= best_.size()) return;
    best_ = std::move(set);
    need_ = std::max(need_, best_.size() + 1);
}

// A fixed share at least, and more for as long as it finds better sets.
bool Search::annealing_is_due() const {
    return annealing_.spent() <=
           spent_branching_ / 16 + std::min(4 * annealing_.spent_on_best(), 4 * spent_branching_);
}

void Search::take_turn(Effort& effort, Team& team) {
    assert(!done());
    const Work work =
        std::min(longest_turn, 32 * volume(graph_) + (annealing_.spent() + spent_branching_) / 4);
    if (annealing_is_due()) {
        annealing_.advance(work, ceiling_, effort);
        if (annealing_.best_size() > best_.size()) offer(annealing_.best());
    } else {
        branch(work, effort, team);
    }
}

void Search::branch(Work work, Effort& effort, Team& team) {
    if (lanes_.empty()) lanes_.emplace_back(graph_, need_, ceiling_, path_budget);
    const std::size_t wanted = work < shortest_shared_turn ? 1 : team.size();
    for (std::size_t giver = 0; giver < lanes_.size() && lanes_.size() < wanted; ++giver) {
        if (auto lane = lanes_[giver].split()) lanes_.push_back(std::move(*lane));
    }
    spent_branching_ += share_out(lanes_, effort, team, [&](Lane& lane, Effort& own, Team&) {
        lane.raise_need(need_);
        lane.advance(work, own);
    });
    for (Lane& lane : lanes_) {
        if (auto found = lane.take_found()) offer(std::move(*found));
    }
    std::erase_if(lanes_, [](const Lane& lane) { return lane.done(); });
    std::size_t highest = need_ - 1;
    for (const Lane& lane : lanes_) highest = std::max(highest, lane.ceiling());
    ceiling_ = std::min(ceiling_, highest);
}

}  // namespace kecore::detail
