#include "matching/maximum_matching.hpp"

#include <gtest/gtest.h>

#include "graph/subgraph.hpp"
#include "matching/forest.hpp"
#include "oracles/instances.hpp"
#include "tutte_berge.hpp"

namespace kecore::detail {
namespace {

using namespace kecore::testing;

/// With 0 for the searches that have no regions.
constexpr std::array region_counts{0U, 1U, 3U};

MatchingPlan in_regions(const Graph& graph, unsigned count) {
    return {.regions = split_vertices(graph, count)};
}

::testing::AssertionResult forest_finishes(const Graph& graph, const Mates& start,
                                           unsigned threads = 1) {
    Context context({.threads = threads});
    const Array<std::uint8_t> none(graph.vertex_count(), 0);
    const Coloring color = two_coloring(graph, context.team()).value_or(Coloring());
    for (const unsigned count : region_counts) {
        const Regions regions = split_vertices(graph, count);
        Mates mate = start;
        const ForestTask task{mate, none, color, SIZE_MAX};
        const auto barrier = count == 0 ? grow_scattered(graph, task, context)
                                        : grow_local(graph, regions, task, context);
        auto proved = is_proved_maximum(graph, mate, barrier.value());
        if (!proved) return proved << " in " << count << " regions";
    }
    return ::testing::AssertionSuccess();
}

/// Whether each leaf has no neighbours but its own support and earlier ones.
bool pendants_are_in_order(const Graph& graph, const MaximumMatching& matching) {
    std::vector<bool> is_support(graph.vertex_count());
    return std::ranges::all_of(matching.pendants, [&](Pendant pendant) {
        is_support[pendant.support] = true;
        return matching.mate[pendant.leaf] == pendant.support &&
               std::ranges::all_of(graph.neighbors(pendant.leaf),
                                   [&](Vertex neighbor) -> bool { return is_support[neighbor]; });
    });
}

/// A grid with gaps and some diagonals. Both are given in percent.
Graph streets(Vertex side, unsigned straight, unsigned diagonal, Random& random) {
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex + side + 1 < side * side; ++vertex) {
        for (const Vertex step : {Vertex{1}, side, side + 1}) {
            if (below(100, random) < (step <= side ? straight : diagonal))
                edges.emplace_back(vertex, vertex + step);
        }
    }
    return Graph::from_edges(std::size_t{side} * side, edges);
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
    for (unsigned round = 0; round < (sanitized ? 2 : 12); ++round) {
        // Without diagonals, an odd side makes it bipartite.
        const Graph graph = streets(101, 60 + 3 * round, round % 2 * 8, random);
        const unsigned threads = 2 + round % 3;
        EXPECT_TRUE(forest_finishes(graph, random_maximal_matching(graph, random), threads));
        Context context({.threads = threads});
        const MaximumMatching matching =
            find_maximum_matching(graph, context, {}, in_regions(graph, 2 + round));
        EXPECT_TRUE(is_proved_maximum(graph, matching.mate, matching.barrier));
    }
}

TEST(Regions, AddLittleWorkWhereEachHasASurplusOfOneColour) {
    Random random(13);
    constexpr Vertex side = 301;
    const Graph whole = streets(side, 100, 0, random);
    // Holes of one colour in the first half, and of the other in the second.
    const Graph grid =
        LabeledGraph::induced(whole, [&](Vertex vertex) {
            return vertex % 2 != 2 * vertex / (side * side) || below(1000, random) != 0;
        }).graph;
    const auto steps = [&](unsigned count) {
        Context context({.threads = 1});
        const auto matching = find_maximum_matching(grid, context, {}, in_regions(grid, count));
        EXPECT_TRUE(is_proved_maximum(grid, matching.mate, matching.barrier));
        return context.counts()[static_cast<std::size_t>(Technique::matching_steps)].load();
    };
    const std::uint64_t alone = steps(1);
    for (const unsigned count : {2, 3, 8}) EXPECT_LT(steps(count), alone + alone / 4) << count;
}

TEST(Regions, AreChosenByTheOrderOfTheVertices) {
    Random random(12);
    constexpr Vertex side = 301;
    const Graph grid = streets(side, 90, 0, random);
    EXPECT_EQ(choose_regions(grid, 1).size(), 1);
    EXPECT_EQ(choose_regions(grid, 4).size(), 4);
    EXPECT_EQ(choose_regions(shuffled(grid, random), 4).size(), 0);
    EXPECT_EQ(choose_regions(shuffled(streets(30, 90, 0, random), random), 4).size(), 1);

    // As a matrix it is still local, but every edge would join two regions.
    const auto rows_first = [](Vertex vertex) { return vertex / 2 + vertex % 2 * side * side / 2; };
    std::vector<Edge> entries;
    for (Vertex vertex = 0; vertex < grid.vertex_count(); ++vertex) {
        for (const Vertex neighbor : grid.neighbors(vertex))
            entries.emplace_back(rows_first(vertex), rows_first(neighbor));
    }
    EXPECT_EQ(choose_regions(Graph::from_edges(grid.vertex_count(), entries), 4).size(), 1);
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

/// Pairs of triangles, each with an unmatched corner and a path between them. One corner of each
/// pair is also two steps from a hub, which leads nowhere.
Instance triangles_beside_a_hub(Vertex pairs) {
    Instance instance;
    const auto add_triangle = [&] {
        const Vertex root = instance.add_vertex();
        const Vertex corner = instance.add_alternating_path(root, 1);
        instance.edges.emplace_back(corner, root);
        return std::pair(root, corner);
    };
    const Vertex door = instance.add_vertex();
    const Vertex hub = instance.add_vertex();
    instance.mate = {hub, door};
    instance.edges = {{door, hub}};
    for (Vertex pair = 0; pair < pairs; ++pair) {
        instance.add_alternating_path(hub, 1);
        const auto [root, corner] = add_triangle();
        const Vertex end = instance.add_alternating_path(corner, 1);
        const Vertex other = add_triangle().second;
        instance.edges.insert(instance.edges.end(), {{root, door}, {end, other}});
    }
    return instance;
}

TEST(Forest, DoesNotScanAHubForEachTreeThatDies) {
    Instance instance = triangles_beside_a_hub(2'000);
    const Graph graph = instance.graph();
    const Array<std::uint8_t> none(graph.vertex_count(), 0);
    Context context({.threads = 1});
    const auto barrier =
        grow_local(graph, split_vertices(graph, 1), {instance.mate, none, {}, SIZE_MAX}, context);
    EXPECT_TRUE(is_proved_maximum(graph, instance.mate, barrier.value()));
    EXPECT_LT(context.counts()[static_cast<std::size_t>(Technique::matching_steps)],
              4 * volume(graph));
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
        const std::size_t size = lemon_matching_number(graph);
        for (const unsigned count : region_counts) {
            const MaximumMatching matching =
                find_maximum_matching(graph, context, {}, in_regions(graph, count));
            ASSERT_EQ(matching.size, size);
            ASSERT_TRUE(is_proved_maximum(graph, matching.mate, matching.barrier));
            ASSERT_TRUE(pendants_are_in_order(graph, matching));
        }
    }
}

TEST(MaximumMatching, PeelsAHubThatBecomesALeaf) {
    // A spider with legs of two edges, and a triangle that only its centre can open.
    constexpr Vertex legs = 1'000;
    std::vector<Edge> edges{{0, 1}, {1, 2}, {2, 3}, {3, 1}};
    for (Vertex knee = 4; knee < 4 + 2 * legs; knee += 2)
        edges.insert(edges.end(), {{0, knee}, {knee, knee + 1}});
    Context context({.threads = 1});
    const Graph spider = Graph::from_edges(4 + 2 * legs, edges);
    for (const unsigned count : {0, 1}) {
        EXPECT_EQ(
            find_maximum_matching(spider, context, {}, in_regions(spider, count)).pendants.size(),
            legs + 2);
    }
}

TEST(MaximumMatching, HandsOverWhenTheForestHasSpentItsBudget) {
    Random random(4);
    const Graph graph =
        random_konig({.pairs = 3'000, .cross_edges = 9'000, .cover_edges = 3'000}, random);
    Context context({.threads = 1});
    EXPECT_FALSE(find_maximum_matching(graph, context).handed_over);
    for (const unsigned count : region_counts) {
        for (const std::size_t budget : {0, 100, 2'000}) {
            const MaximumMatching matching =
                find_maximum_matching(graph, context, {}, {split_vertices(graph, count), budget});
            EXPECT_TRUE(matching.handed_over);
            EXPECT_EQ(matching.size, 3'000);
            EXPECT_TRUE(is_proved_maximum(graph, matching.mate, matching.barrier));
        }
    }
}

TEST(MaximumMatchingThreads, ProveTheirResult) {
    Random random(5);
    for (const unsigned threads : {2U, 8U}) {
        if (sanitized && threads == 2) continue;
        constexpr Vertex order = 80'000;
        for (const Graph& graph :
             {random_graph(order, order, random), random_graph(order, 2 * order, random),
              random_bipartite(order / 2, order / 2, 3 * order / 2, random),
              shuffled(nested_blossoms(order, random).graph(), random)}) {
            Context context({.threads = threads});
            const MaximumMatching matching =
                find_maximum_matching(graph, context, {}, in_regions(graph, 0));
            EXPECT_TRUE(is_proved_maximum(graph, matching.mate, matching.barrier));
            EXPECT_TRUE(forest_finishes(graph, Mates(graph.vertex_count(), no_vertex), threads));
        }
    }
}

}  // namespace
}  // namespace kecore::detail
