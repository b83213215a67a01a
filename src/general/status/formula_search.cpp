#include "general/status/formula_search.hpp"

namespace kecore::detail {

// A partition is cheap, and mostly will do. The dual is for where it stays above a known α.
bool FormulaSearch::wants_dual(WeightBounds alpha) const {
    return !tried_dual_ && !component_.graph.is_weighted() && alpha.low == alpha.high &&
           upper_bound_ > alpha.low;
}

bool FormulaSearch::can_go_on(WeightBounds alpha) const {
    return has_cover() || !tried_partition_ || wants_dual(alpha);
}

bool FormulaSearch::is_due(WeightBounds alpha, Work rival) const {
    const Work pass = volume(component_.graph);
    if (!tried_partition_) return rival > tuning::head_start + tuning::head_start_passes * pass;
    if (wants_dual(alpha) && rival > tuning::dual_wait_passes * pass) return true;
    if (!has_cover()) return false;

    // It leads while a model may be all that is missing.
    const bool unrefuted = upper_bound_ == cover_bound_ && upper_bound_ == alpha.high;
    if (unrefuted || upper_bound_ == alpha.low) return spent_ < tuning::leading_share * rival;
    // Otherwise it needs many cores for the gap, and cores only get dearer.
    const auto cores_down_to = [&](Weight bound) -> Work {
        return (upper_bound_ - bound + core_gain_ - 1) / core_gain_;
    };
    const Work cheapest = tuning::core_passes * pass;
    const Work latest = std::max(cheapest, spent_ - spent_at_last_core_);
    const Work expected =
        latest > tuning::easy_passes * pass ? tuning::core_growth * latest : latest;
    if (cores_down_to(alpha.low) * expected < rival) return spent_ * tuning::closing_one_in < rival;
    return cores_down_to(alpha.high) * cheapest < rival && spent_ * tuning::trailing_one_in < rival;
}

void FormulaSearch::choose_cover(WeightBounds alpha, Effort& effort) {
    const Graph& graph = component_.graph;
    const bool partition = !std::exchange(tried_partition_, true);
    const Technique technique = partition ? Technique::partition : Technique::dual_cover;
    tried_dual_ = !partition;
    if (!effort.uses(technique)) return;
    CliqueCover cover = partition ? partition_into_cliques(graph, effort)
                                  : cover_from_dual(graph, alpha.low, effort);
    if (!partition && cover.bound() > alpha.low) return;
    effort.count(technique);
    upper_bound_ = cover_bound_ = cover.bound();
    cover_ = std::move(cover);
    max_sat_.reset();
}

std::optional<VertexSet> FormulaSearch::solve(WeightBounds alpha, std::size_t bytes,
                                              Effort& effort) {
    const Graph& graph = component_.graph;
    const Work end = effort.spent() +
                     std::max(tuning::round_length, tuning::formula_turn_passes * volume(graph));
    std::optional<VertexSet> set;
    if (cover_) {
        if (tuning::formula_bytes_per_arc * volume(graph) <= bytes)
            max_sat_.emplace(graph, *cover_, effort);
        cover_.reset();
    } else if (backbone_) {
        backbone_->advance(end, effort);
        if (!done() && backbone_->bytes() > bytes) backbone_.reset();
    } else if (max_sat_->done() && alpha.low == alpha.high) {
        backbone_.emplace(component_, std::move(*max_sat_), status_);
        max_sat_.reset();
    } else {
        max_sat_->raise_lower_bound(alpha.low);
        set = max_sat_->advance(end, effort);
        upper_bound_ = max_sat_->upper_bound();
        if (max_sat_->bytes() > bytes) max_sat_.reset();
    }
    return set;
}

std::optional<VertexSet> FormulaSearch::take_turn(WeightBounds alpha, std::size_t bytes,
                                                  Effort& effort) {
    assert(can_go_on(alpha));
    const Work before = effort.spent();
    const bool encodes = cover_.has_value();
    const Weight former = upper_bound_;
    std::optional<VertexSet> set;
    if (!tried_partition_ || wants_dual(alpha)) {
        choose_cover(alpha, effort);
    } else {
        set = solve(alpha, bytes, effort);
    }
    spent_ += effort.spent() - before;
    if (encodes || upper_bound_ < former) spent_at_last_core_ = spent_;
    return set;
}

}  // namespace kecore::detail
