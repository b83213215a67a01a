// α and the statuses in one pass, for a component whose optima are small: they are the heaviest
// cliques of its complement. A sweep shows next to nothing until it is done, so it bids an estimate
// of its whole work.

#include "general/dense/sweep.hpp"

#include "general/methods/method.hpp"
#include "general/search/tactics.hpp"
#include "graph/complement.hpp"

namespace kecore::detail {
namespace {

bool has_small_complement(const Graph& graph) {
    const Work order = graph.vertex_count();
    return has_density(graph, order * order <= tuning::kept_volume ? tuning::dense_percent
                                                                   : tuning::handover_percent);
}

class SweepMethod final : public Method {
public:
    explicit SweepMethod(Topic topic) : topic_(topic) {}

    [[nodiscard]] Bid bid(const Findings& findings) const override {
        const Graph& graph = findings.graph();
        if (!has_small_complement(graph) || (sweep_ && sweep_->done())) return {Promise::over};
        const auto [low, high] = findings.bounds();
        // There branching would go to the bit sets too, and find α alone.
        const bool suits = is_very_dense(graph) || suits_bit_sets(graph, high, low + 1);
        Promise promise = suits || findings.has_alpha() ? Promise::high : Promise::fair;
        if (!sweep_) return {promise, start_cost(graph)};
        // So wide a gap leaves other bounds no hope.
        if (suits && high / 2 > low && swept_ > 0) promise = Promise::sure;
        if (swept_ > tuning::share_ratio * estimate_) return {Promise::fair};
        const double expected = std::max(estimate_ - swept_, 0.0);
        if (low == estimated_for_) return {promise, expected};
        return {promise, std::min(expected, tuning::short_passes * estimating_)};
    }

    void take_turn(const Turn& turn) override {
        Findings& findings = turn.findings;
        if (!sweep_ && !start(turn)) return;
        sweep_->ties().offer(findings.best());
        const Work before = turn.effort.spent();
        if (estimated_for_ != findings.bounds().low && swept_ < estimate_ / 2) {
            estimate_ = sweep_->estimate(turn.effort);
            estimating_ += static_cast<double>(turn.effort.spent() - before);
        } else {
            sweep_->take_turn(turn.effort, turn.team);
            swept_ += static_cast<double>(turn.effort.spent() - before);
        }
        findings.offer(sweep_->ties().best());
        findings.bound(sweep_->bounds().high);
        estimated_for_ = findings.bounds().low;
        if (goal_ == Goal::statuses && findings.has_alpha()) trade_statuses(findings);
    }

private:
    bool start(const Turn& turn) {
        const Graph& graph = turn.findings.graph();
        const Work order = graph.vertex_count();
        goal_ = turn.goal;
        turn.effort.count(Technique::sweep);
        const auto build = [&](Context& context) {
            sweep_.emplace(complement(graph, context), goal_, topic_, context);
            return true;
        };
        return turn.effort.attempt(4 * order * order, build).has_value();
    }

    void trade_statuses(Findings& findings) {
        Ties& ties = sweep_->ties();
        for (Vertex vertex = 0; vertex < findings.graph().vertex_count(); ++vertex) {
            if (findings.is_unknown(vertex, Side::in)) {
                if (ties.has_seen(vertex, ties.weight())) findings.see_member(vertex);
            } else if (findings.status(vertex) != Status::never) {
                ties.see({&vertex, 1}, ties.weight());
            }
        }
        if (sweep_->done()) findings.close_corona();
    }

    Topic topic_;
    Goal goal_ = Goal::statuses;
    std::optional<Sweep> sweep_;
    /// It is made anew when another method has found a better set.
    double estimate_ = tuning::hopeless_work;
    Weight estimated_for_ = -1;
    double estimating_ = 0;
    double swept_ = 0;
};

}  // namespace

std::unique_ptr<Method> by_sweep(Topic topic) {
    return std::make_unique<SweepMethod>(topic);
}

}  // namespace kecore::detail
