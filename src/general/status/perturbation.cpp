#include "general/status/perturbation.hpp"

#include "general/status/plateau.hpp"

namespace kecore::detail {

void Perturbation::start_search(Effort& effort) {
    const auto status_of = [&](Vertex vertex) -> Status& {
        return status_[problem_.part.label[vertex]];
    };
    choices_ = choices_left(problem_, status_);
    const Graph free = induced_subgraph(problem_.part.graph, choices_.free);
    effort.spend(4 * volume(problem_.part.graph));
    batch_.clear();
    std::vector<Weight> bonus(choices_.free.size(), 0);
    for (Vertex vertex = 0, index = 0; vertex < problem_.part.label.size(); ++vertex) {
        const bool is_free = index < bonus.size() && choices_.free[index] == vertex;
        index += is_free;
        if (!is_open(status_of(vertex))) continue;
        if (!is_free) {
            status_of(vertex) = Status::never;
        } else if (batch_.size() < largest_batch_) {
            batch_.push_back(vertex);
            bonus[index - 1] = status_of(vertex) == Status::undecided ? 1 : -1;
        }
    }
    done_ = batch_.empty();
    if (done_) return;

    // All bonuses together stay below one unit of weight, unless the total would grow too large.
    const Weight factor =
        std::min(std::ssize(batch_) + 1, 2 * max_total_weight / (total_weight(free) + 1) + 1);
    without_news_ = factor * (alpha_ - weight_of(problem_.part.graph, choices_.taken)) -
                    std::ranges::count(bonus, -1);
    search_.emplace(
        weighed(free, [&](Vertex index) { return factor * free.weight(index) + bonus[index]; }),
        WeightBounds{without_news_ + 1, without_news_ + std::ssize(batch_)}, effort);
    effort.count(Technique::perturbation);
}

void Perturbation::conclude_search(Effort& effort) {
    if (search_->bounds().low <= without_news_) {
        for (const Vertex vertex : batch_) {
            Status& status = status_[problem_.part.label[vertex]];
            if (is_open(status))
                status = status == Status::in_corona ? Status::always : Status::never;
        }
    } else if (const VertexSet set = choices_.with(search_->best());
               weight_of(problem_.part.graph, set) == alpha_) {
        explore_plateau(open_part(problem_.part, status_), set, search_->spent_searching(), status_,
                        effort);
    } else {
        largest_batch_ = batch_.size() / 2;
    }
    search_.reset();
}

void Perturbation::take_turn(Effort& effort, Team& team) {
    assert(!done());
    const Work before = effort.spent();
    if (!search_) {
        start_search(effort);
    } else if (search_->done()) {
        conclude_search(effort);
    } else {
        search_->take_turn(effort, team);
    }
    spent_ += effort.spent() - before;
}

}  // namespace kecore::detail
