#include "general/local/annealing.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

TEST(Annealing, KeepsAnIndependentSetAndMostlyReachesTheOptimum) {
    const Context context;
    Effort effort(context);
    const std::vector<Solved> solved = solved_by_highs("sparse");
    std::size_t reached = 0;
    for (const auto& [graph, truth] : solved) {
        Annealing annealing(graph, effort);
        annealing.advance(Work{1} << 22, truth.alpha, effort);
        EXPECT_EQ(annealing.best().size(), annealing.best_weight());
        EXPECT_EQ(induced_subgraph(graph, annealing.best()).edge_count(), 0);
        reached += annealing.best_weight() == truth.alpha;
    }
    EXPECT_GE(3 * reached, 2 * solved.size());
}

}  // namespace
}  // namespace kecore::testing
