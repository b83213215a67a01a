#include "general/bound/linear_bound.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

TEST(LinearBound, IsNeverBelowAlphaAndExcludesOnlyWhatNoOptimumHolds) {
    Random random(5);
    const Context context;
    Effort effort(context);
    LinearBound bound(effort);
    std::size_t excluded = 0;
    for (int round = 0; round < (sanitized ? 200 : 1500); ++round) {
        const Graph graph = round % 2 == 0 ? sample_graph(30, random)
                                           : with_sample_weights(sample_graph(22, random), random);
        SCOPED_TRACE(describe(graph));
        const Truth expected = by_enumeration(graph);
        DualSolution dual;
        const UpperBound verdict = bound.improve(graph, dual, expected.alpha);
        ASSERT_GE(verdict.value, expected.alpha);
        for (const Vertex vertex : verdict.excluded)
            ASSERT_EQ(expected.status[vertex], Status::never);
        excluded += verdict.excluded.size();
        for (const DualSolution::Row& row : dual.rows) {
            VertexSet members(dual.members_of(row).begin(), dual.members_of(row).end());
            std::ranges::sort(members);
            ASSERT_LE(enumerate(induced_subgraph(graph, members)).independence_number, row.limit);
        }
    }
    EXPECT_GT(excluded, 500);
}

TEST(LinearBound, SeesOddCycles) {
    Random random(6);
    const Context context;
    Effort effort(context);
    const Graph pentagon = Graph::from_edges(5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}});
    const Graph pentagons = side_by_side(std::vector(4, pentagon), 0, random);
    DualSolution dual;
    // Cliques alone would give 10.
    EXPECT_LT(LinearBound(effort).improve(pentagons, dual, 10).value, 10);
}

}  // namespace
}  // namespace kecore::testing
