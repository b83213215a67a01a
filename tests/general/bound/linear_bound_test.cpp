#include "general/bound/linear_bound.hpp"

#include <gtest/gtest.h>

#include "general/bound/community_cuts.hpp"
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

// The Paley graph of order 13 has α = 3, and its cliques and odd cycles allow 4.
TEST(LinearBound, SeesLooselyJoinedBlocks) {
    Random random(7);
    const Graph blocks =
        shuffled(side_by_side(std::vector(6, banded(13, {1, 3, 4}, true)), 20, random), random);
    for (const bool uses_them : {true, false}) {
        Context context;
        if (!uses_them) context.switch_off(Technique::communities);
        Effort effort(context);
        DualSolution dual;
        EXPECT_EQ(LinearBound(effort).improve(blocks, dual, 19).value == 18, uses_them);
    }
}

TEST(LinearBound, SeeksCommunitiesInLinearTimeBesideAHub) {
    const auto work = [](Vertex order) {
        std::vector<Edge> edges = edges_of(banded(order, {1}, true));
        // The hub is the first neighbour of each vertex.
        for (Edge& edge : edges) edge = {edge.first + 1, edge.second + 1};
        for (Vertex rim = 1; rim <= order; ++rim) edges.emplace_back(0, rim);
        const Graph wheel = Graph::from_edges(order + 1, edges);
        const Context context;
        Effort effort(context);
        DualSolution dual{.value = std::vector(order + 1, 0.5F)};
        RowCollector rows;
        rows.open(dual, order);
        separate_communities(wheel, dual, rows, effort);
        return effort.spent();
    };
    EXPECT_LT(work(4000), 5 * work(1000));
}

// Priorities that are packed into one number, with units far below what a float can tell.
TEST(LinearBound, ResolvesTheLastDigitsOfLargeWeights) {
    Random random(8);
    const Graph graph = weighed(random_chordal(24, random),
                                [&](Vertex) { return (Weight{1} << 36) + below(4, random); });
    const Weight alpha = by_enumeration(graph).alpha;
    const Context context;
    Effort effort(context);
    LinearBound bound(effort);
    DualSolution dual;
    Weight least = max_total_weight;
    for (int round = 0; round < 100; ++round)
        least = std::min(least, bound.improve(graph, dual, alpha + 1).value);
    EXPECT_EQ(least, alpha);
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
