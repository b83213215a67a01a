#pragma once

#include "general/status/sat_backbone.hpp"
#include "kecore/analysis.hpp"

namespace kecore::detail {

/// The way by SAT through a component: a cover by cliques, MaxSAT down from its bound, and the
/// backbone of the formula that is left.
class FormulaSearch {
public:
    /// The labels of `component` index `status`.
    FormulaSearch(LabeledGraph component, std::span<Status> status)
        : component_(std::move(component)), status_(status) {}

    /// Whether every status is decided.
    [[nodiscard]] bool done() const { return backbone_ && backbone_->done(); }
    /// At least α.
    [[nodiscard]] Weight upper_bound() const { return upper_bound_; }
    [[nodiscard]] Work spent() const { return spent_; }

    /// Whether it has more to try.
    [[nodiscard]] bool can_go_on(WeightBounds alpha) const;
    /// Whether it has earned a turn, beside a rival that has spent so much.
    [[nodiscard]] bool is_due(WeightBounds alpha, Work rival) const;

    /// Returns a set that is larger than `alpha.low`, if it finds one. Once the bounds have met,
    /// each open vertex must have been seen on one side. A formula that outgrows `bytes` is
    /// dropped.
    [[nodiscard]] std::optional<VertexSet> take_turn(WeightBounds alpha, std::size_t bytes,
                                                     Effort& effort);

private:
    [[nodiscard]] bool has_cover() const { return cover_ || max_sat_ || backbone_; }
    [[nodiscard]] bool wants_dual(WeightBounds alpha) const;
    void choose_cover(WeightBounds alpha, Effort& effort);
    [[nodiscard]] std::optional<VertexSet> solve(WeightBounds alpha, std::size_t bytes,
                                                 Effort& effort);

    LabeledGraph component_;
    std::span<Status> status_;
    /// Each of these gives way to the next.
    std::optional<CliqueCover> cover_;
    std::optional<MaxSat> max_sat_;
    std::optional<SatBackbone> backbone_;

    Weight cover_bound_ = total_weight(component_.graph);
    Weight upper_bound_ = cover_bound_;
    /// What a core is expected to take off the bound.
    Weight core_gain_ = std::max<Weight>(mean_weight(component_.graph) / tuning::core_one_in, 1);
    Work spent_ = 0;
    Work spent_at_last_core_ = 0;
    bool tried_partition_ = false;
    bool tried_dual_ = false;
};

}  // namespace kecore::detail
