#include "general/answers.hpp"
#include "general/methods/method.hpp"

namespace kecore::testing {
namespace {

TEST(Cubes, HoldAnOptimumBetweenThem) {
    Peers peers;
    Context context({.threads = 1});
    context.join(peers);
    int searched = 0;
    for (const auto& [graph, truth] : solved_by_highs("sparse")) {
        peers.count = 1 + searched % 6;
        Effort effort(context);
        Findings findings(graph);
        SolvedKernels kernels;
        for (const auto cubes = by_cubes(); cubes->bid(findings).promise != Promise::over;) {
            cubes->take_turn({detail::Goal::optimum, findings, kernels, effort, context.team(),
                              effort.spent() + 10'000});
        }
        // The rules leave no kernel of some.
        if (findings.closed_cubes() == 0) continue;
        ++searched;
        EXPECT_EQ(findings.bounds(), (WeightBounds{truth.alpha, truth.alpha}));
        EXPECT_EQ(induced_subgraph(graph, findings.best()).edge_count(), 0);
    }
    EXPECT_GT(searched, 0);
}

}  // namespace
}  // namespace kecore::testing
