#include "matching/maximum_matching.hpp"

#include <gtest/gtest.h>

#include "graph/traversal.hpp"
#include "matching/forest.hpp"
#include "oracles/instances.hpp"
#include "tutte_berge.hpp"

namespace kecore::detail {
namespace {

using namespace kecore::testing;

::testing::AssertionResult forest_finishes(const Graph& graph, Mates mate, unsigned threads = 1) {
    Context context({.threads = threads});
    const Array<std::uint8_t> none(graph.vertex_count(), 0);
    const Coloring color = two_coloring(graph, context.team()).value_or(Coloring());
    const auto barrier = grow_forest(graph, mate, none, color, SIZE_MAX, context);
    return is_proved_maximum(graph, mate, barrier.value());
}

TEST(Forest, FinishesAnyMatchingOfEverySmallGraph) {
    Random random(1);
    for (Vertex order = 0; order <= (sanitized ? 7 : 8); ++order) {
        for_each_graph(order, [&](const Graph& graph) {
            ASSERT_TRUE(forest_finishes(graph, Mates(order, no_vertex)));
            ASSERT_TRUE(forest_finishes(graph, random_maximal_matching(graph, random)));
        });
    }
}

TEST(ForestThreads, FinishLocalGraphs) {
    Random random(11);
    constexpr Vertex side = 150;
    for (unsigned round = 0; round < (sanitized ? 2 : 12); ++round) {
        // A grid with gaps and a few diagonals, as streets are.
        std::vector<Edge> edges;
        for (Vertex vertex = 0; vertex + side + 1 < side * side; ++vertex) {
            for (const Vertex step : {Vertex{1}, side, side + 1}) {
                if (below(100, random) < (step <= side ? 60 + 3 * round : 8))
                    edges.emplace_back(vertex, vertex + step);
            }
        }
        const Graph graph = Graph::from_edges(std::size_t{side} * side, edges);
        ASSERT_TRUE(is_local(graph));
        ASSERT_FALSE(is_local(shuffled(graph, random)));
        EXPECT_TRUE(forest_finishes(graph, random_maximal_matching(graph, random), 1 + round % 3));
        Context context({.threads = 1 + round % 3});
        const MaximumMatching matching = find_maximum_matching(graph, context);
        EXPECT_TRUE(is_proved_maximum(graph, matching.mate, matching.barrier));
    }
}

TEST(Forest, FindsPathsThroughNestedBlossoms) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 1'000 : 30'000); ++round) {
        const Instance instance = nested_blossoms(4 + below(120, random), random);
        const Graph graph = instance.graph();
        ASSERT_TRUE(forest_finishes(graph, instance.mate));
        const Graph mixed = shuffled(graph, random);
        ASSERT_TRUE(forest_finishes(mixed, random_maximal_matching(mixed, random)));
    }
}

TEST(Forest, StopsEarlyOnLopsidedBipartiteGraphs) {
    Random random(6);
    for (int round = 0; round < (sanitized ? 30 : 300); ++round) {
        const Vertex left = 1 + below(2'000, random);
        const Graph graph = random_bipartite(left, left + below(left / 8 + 1, random),
                                             below(5 * left, random), random);
        ASSERT_TRUE(forest_finishes(graph, random_maximal_matching(graph, random)));
    }
}

TEST(Forest, OpensDeeplyNestedBlossomsOnASmallStack) {
    const Instance tower = blossom_tower(100'000);
    on_small_stack([&] { EXPECT_TRUE(forest_finishes(tower.graph(), tower.mate)); });
}

TEST(MaximumMatching, AgreesWithLemonOnRandomGraphs) {
    Random random(3);
    for (int round = 0; round < (sanitized ? 100 : 600); ++round) {
        const Vertex order = 1 + below(round % 10 == 0 ? 5'000 : 200, random);
        const Graph graph = random_graph(order, below(4 * order, random), random);
        Context context({.threads = 1});
        const MaximumMatching matching = find_maximum_matching(graph, context);
        ASSERT_EQ(matching.size, lemon_matching_number(graph));
        ASSERT_TRUE(is_proved_maximum(graph, matching.mate, matching.barrier));
    }
}

TEST(MaximumMatching, PeelsAHubThatBecomesALeaf) {
    // A spider with legs of two edges, and a triangle that only its centre can open.
    constexpr Vertex legs = 1'000;
    std::vector<Edge> edges{{0, 1}, {1, 2}, {2, 3}, {3, 1}};
    for (Vertex knee = 4; knee < 4 + 2 * legs; knee += 2)
        edges.insert(edges.end(), {{0, knee}, {knee, knee + 1}});
    Context context({.threads = 1});
    EXPECT_EQ(
        find_maximum_matching(Graph::from_edges(4 + 2 * legs, edges), context).pendants.size(),
        legs + 2);
}

TEST(MaximumMatching, HandsOverWhenTheForestHasSpentItsBudget) {
    Random random(4);
    const Graph graph =
        random_konig({.pairs = 3'000, .cross_edges = 9'000, .cover_edges = 3'000}, random);
    Context context({.threads = 1});
    EXPECT_FALSE(find_maximum_matching(graph, context).handed_over);
    for (const std::size_t budget : {0, 100, 2'000}) {
        const MaximumMatching matching = find_maximum_matching(graph, context, {}, budget);
        EXPECT_TRUE(matching.handed_over);
        EXPECT_EQ(matching.size, 3'000);
        EXPECT_TRUE(is_proved_maximum(graph, matching.mate, matching.barrier));
    }
}

TEST(MaximumMatchingThreads, ProveTheirResult) {
    Random random(5);
    for (const unsigned threads : {2U, 8U}) {
        constexpr Vertex order = 80'000;
        for (const Graph& graph :
             {random_graph(order, order, random), random_graph(order, 2 * order, random),
              random_bipartite(order / 2, order / 2, 3 * order / 2, random),
              shuffled(nested_blossoms(order, random).graph(), random)}) {
            Context context({.threads = threads});
            const MaximumMatching matching = find_maximum_matching(graph, context);
            EXPECT_TRUE(is_proved_maximum(graph, matching.mate, matching.barrier));
            EXPECT_TRUE(forest_finishes(graph, Mates(graph.vertex_count(), no_vertex), threads));
        }
    }
}

}  // namespace
}  // namespace kecore::detail
