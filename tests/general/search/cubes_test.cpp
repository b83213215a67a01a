#include "general/search/cubes.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"

namespace kecore::testing {
namespace {

TEST(Cubes, HoldAnOptimumBetweenThem) {
    Context context({.threads = 1});
    context.switch_off(Technique::elimination);
    Effort effort(context);
    int searched = 0;
    for (const auto& [graph, truth] : solved_by_highs("sparse")) {
        const OptimumSearch search(graph, std::nullopt, effort);
        if (search.done()) continue;
        WeightBounds alpha{0, graph.vertex_count()};
        for (Cubes cubes(graph, search, 1 + searched++ % 6); !cubes.done();) {
            const auto set = cubes.take_turn(alpha, effort, context.team());
            if (!set) continue;
            ASSERT_EQ(induced_subgraph(graph, *set).edge_count(), 0);
            ASSERT_GT(std::ssize(*set), std::exchange(alpha.low, std::ssize(*set)));
        }
        EXPECT_EQ(alpha.low, truth.alpha);
    }
    EXPECT_GT(searched, 0);
}

}  // namespace
}  // namespace kecore::testing
