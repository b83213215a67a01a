#include "general/schedule/component.hpp"

#include "general/answers.hpp"
#include "general/formula/sat_solver.hpp"

namespace kecore::testing {
namespace {

using detail::Goal;

constexpr Work forever = std::numeric_limits<Work>::max();

TEST(Bids, ShareWorkByPromise) {
    const std::array<Bid, 5> bids{
        {{Promise::low}, {Promise::fair}, {Promise::high}, {Promise::sure}, {Promise::not_yet}}};
    std::array<Work, 5> spent{};
    for (int turn = 0; turn < 5850; ++turn) {
        ++spent[std::ranges::min({0, 1, 2, 3, 4}, {},
                                 [&](int each) { return bids[each].price(spent[each]); })];
    }
    EXPECT_EQ(spent, (std::array<Work, 5>{10, 80, 640, 5120, 0}));
}

TEST(ComponentSearch, CanBePausedAndAskedForMore) {
    for (const char* kind : {"dense", "weighted"}) {
        const auto [graph, truth] = solved_by_highs(kind)[0];
        Context context({.threads = 1});
        Effort effort(context);
        Findings findings(graph);
        ComponentSearch search(findings, context);
        search.advance(Goal::optimum, forever, SIZE_MAX, effort, context.team());
        EXPECT_EQ(findings.bounds(), (WeightBounds{truth.alpha, truth.alpha}));
        EXPECT_GT(findings.open_count(), 0);
        while (!findings.meet(Goal::statuses)) {
            expect_only_truth(statuses_of(findings), truth);
            search.advance(Goal::statuses, effort.spent() + 1, SIZE_MAX, effort, context.team());
        }
        EXPECT_EQ(statuses_of(findings), truth.status);
    }
}

TEST(ComponentSearch, DropsAFormulaThatOutgrowsItsMemoryAndStillAnswers) {
    if (!SatSolver::is_available()) GTEST_SKIP() << "this build has no SAT solver";
    const Solved solved = solved_by_highs("sparse")[0];
    const auto calls_within = [&](std::size_t bytes) {
        Context context({.threads = 1});
        context.switch_off(Technique::branching);
        context.switch_off(Technique::wide_elimination);
        Findings findings(solved.graph);
        {
            Effort effort(context);
            ComponentSearch(findings, context)
                .advance(Goal::statuses, forever, bytes, effort, context.team());
        }
        EXPECT_EQ(statuses_of(findings), solved.truth.status);
        return context.counts()[static_cast<std::size_t>(Technique::sat_calls)].load();
    };
    const std::uint64_t few = calls_within(tuning::formula_bytes_per_arc * volume(solved.graph));
    EXPECT_EQ(calls_within(0), 0);
    EXPECT_GT(few, 0);
    EXPECT_LT(few, calls_within(tuning::formula_bytes));
}

}  // namespace
}  // namespace kecore::testing
