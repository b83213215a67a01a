// Each method alone, forced by the switches.

#include "general/answers.hpp"
#include "general/formula/sat_solver.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

struct Method {
    const char* name;
    std::vector<Technique> without;
    /// What shows that it was at work.
    Technique counted;
};

class Alone : public ::testing::TestWithParam<Method> {
protected:
    void SetUp() override {
        if (std::ranges::count(GetParam().without, Technique::max_sat) == 0 &&
            !SatSolver::is_available())
            GTEST_SKIP() << "this build has no SAT solver";
    }
    void TearDown() override { EXPECT_TRUE(IsSkipped() || uses_ > 0); }

    Solution solve(const Graph& graph, std::optional<std::int64_t> polls = std::nullopt) {
        Context context({.threads = 1});
        for (const Technique technique : GetParam().without) context.switch_off(technique);
        if (polls) context.expire_after(*polls);
        Solution solution = solve_general(graph, detail::Goal::statuses, context);
        uses_ += context.counts()[static_cast<std::size_t>(GetParam().counted)];
        return solution;
    }

private:
    std::uint64_t uses_ = 0;
};

TEST_P(Alone, EqualsEnumeration) {
    const auto check = [&](const Graph& graph) {
        if (HasFailure()) return;
        SCOPED_TRACE(describe(graph));
        expect_exact(graph, solve(graph), by_enumeration(graph));
    };
    for (Vertex order = 1; order <= (sanitized ? 6 : 8); ++order) for_each_graph(order, check);
    Random random(1);
    for (int round = 0; round < (sanitized ? 60 : 600); ++round) check(sample_graph(24, random));
}

TEST_P(Alone, EqualsEnumerationWithWeights) {
    if (GetParam().counted == Technique::dual_cover ||
        GetParam().counted == Technique::transversals)
        GTEST_SKIP() << "it needs unit weights";
    Random random(3);
    for (int round = 0; round < (sanitized ? 60 : 1000) && !HasFailure(); ++round) {
        const Graph graph = with_sample_weights(sample_graph(22, random), random);
        SCOPED_TRACE(describe(graph));
        const Truth truth = by_enumeration(graph);
        expect_exact(graph, solve(graph), truth);
        expect_consistent(graph, solve(graph, below(300, random)), truth);
    }
}

TEST_P(Alone, AgreesWithHighs) {
    for (const auto& [graph, truth] : solved_by_highs("structured")) {
        expect_exact(graph, solve(graph), truth);
        EXPECT_EQ(solve(graph).side, solve(graph).side);
    }
}

TEST_P(Alone, CutOffAnswersNeverContradictTheExactOne) {
    Random random(2);
    std::vector<Solved> all = solved_by_highs("structured");
    for (int round = 0; round < (sanitized ? 15 : 100); ++round) {
        const Graph graph = sample_graph(32, random);
        all.push_back({graph, by_enumeration(graph)});
    }
    int partial = 0;
    for (const auto& [graph, truth] : all) {
        for (std::int64_t polls = 0;; polls += 1 + below(1 + polls / 2, random)) {
            const Solution solution = solve(graph, polls);
            expect_consistent(graph, solution, truth);
            if (solution.status == truth.status || HasFailure()) break;
            ++partial;
        }
    }
    EXPECT_GT(partial, 100);
}

using enum Technique;
INSTANTIATE_TEST_SUITE_P(
    Methods, Alone,
    ::testing::Values(
        Method{"Branching",
               {max_sat, elimination, wide_elimination, bit_sets, plateau, annealing, struction,
                perturbation},
               branching},
        Method{"BitSets", {max_sat, elimination, wide_elimination, plateau, struction}, bit_sets},
        Method{"Elimination", {max_sat, plateau, perturbation}, elimination},
        Method{"Partition",
               {branching, dual_cover, plateau, elimination, wide_elimination, perturbation, sweep,
                transversals},
               max_sat},
        Method{"Dual",
               {branching, partition, plateau, wide_elimination, sweep, transversals},
               dual_cover},
        Method{"Sweep",
               {branching, max_sat, elimination, wide_elimination, plateau, perturbation,
                reduced_costs, transversals},
               sweep},
        Method{"Transversals",
               {branching, max_sat, plateau, wide_elimination, sweep, line_graphs},
               transversals}),
    [](const auto& each) { return each.param.name; });

}  // namespace
}  // namespace kecore::testing
