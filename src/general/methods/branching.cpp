// α by one search of the whole component: reduction rules, annealing and branch-and-reduce.

#include "general/methods/method.hpp"
#include "general/methods/plateau.hpp"
#include "general/search/optimum_search.hpp"

namespace kecore::detail {
namespace {

class BranchingMethod final : public Method {
public:
    // It retires once cubes have taken over, which are the same search shared among peers.
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        return {findings.has_alpha() || findings.closed_cubes() != 0 ? Promise::over
                                                                     : Promise::fair};
    }

    void take_turn(const Turn& turn) override {
        Findings& findings = turn.findings;
        if (!search_) {
            search_.emplace(findings.graph(), Question(), turn.kernels, turn.effort);
            next_walk_ = tuning::long_passes * volume(findings.graph());
        }
        search_->advance(turn.end, turn.effort, turn.team);
        if (search_->bounds().low > findings.bounds().low) findings.offer(search_->best());
        findings.bound(search_->bounds().high);

        // So that a partial answer has statuses too. Each solved kernel makes more of them certain.
        if (turn.goal == Goal::optimum || findings.has_alpha() || turn.spent < next_walk_) return;
        next_walk_ = tuning::share_ratio * turn.spent;
        explore_certain_plateau(search_->certain_part(), turn.spent / tuning::share_ratio, findings,
                                turn.effort);
    }

private:
    std::optional<OptimumSearch> search_;
    Work next_walk_ = 0;
};

}  // namespace

std::unique_ptr<Method> by_branching() {
    return std::make_unique<BranchingMethod>();
}

}  // namespace kecore::detail
