#include <gtest/gtest.h>

#include "oracles/enumeration.hpp"
#include "oracles/graphs.hpp"
#include "small/solve.hpp"

namespace kecore::detail::small {
namespace {

using namespace kecore::testing;

SmallGraph in_words(const Graph& graph) {
    SmallGraph result(graph.vertex_count());
    for (const auto& [first, second] : edges_of(graph)) result.add_edge(first, second);
    return result;
}

VertexSet members_of(Word set) {
    VertexSet members;
    list_members(set, members);
    return members;
}

void expect_equal(const Graph& graph, const Solution& found, const Enumerated& expected) {
    ASSERT_EQ(found.independence_number, expected.independence_number) << describe(graph);
    ASSERT_EQ(members_of(found.core), expected.core) << describe(graph);
    ASSERT_EQ(members_of(found.corona), expected.corona) << describe(graph);
    ASSERT_EQ(size_of(found.independent_set), expected.independence_number) << describe(graph);
    for (const auto& [first, second] : edges_of(graph)) {
        ASSERT_NE(~found.independent_set & (only(first) | only(second)), 0U) << describe(graph);
    }
}

void expect_solved(const Graph& graph) {
    const SmallGraph words = in_words(graph);
    const Enumerated expected = enumerate(graph);
    expect_equal(graph, solve_by_branching(words), expected);
    if (words.order() <= max_table_order) expect_equal(graph, solve_by_table(words), expected);
    ASSERT_EQ(words.edge_count(), graph.edge_count());
    ASSERT_EQ(matching_number(words), lemon_matching_number(graph)) << describe(graph);
}

TEST(SmallSolver, EqualsEnumerationOnAllGraphsOfEightVertices) {
    expect_solved(Graph());
    for (Vertex order = 1; order <= 8; ++order) for_each_graph(order, expect_solved);
}

TEST(SmallSolver, EqualsEnumerationOnRandomGraphs) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 1000 : 5000); ++round) {
        const Vertex order = 9 + below(round % 4 == 0 ? 24 : 8, random);
        expect_solved(random_graph(order, below(4 * order, random), random));
    }
}

TEST(SmallSolver, UsesEveryBitOfTheWordAndOfTheTable) {
    Random random(2);
    for (const Vertex order : {max_table_order, max_order - 1, max_order}) {
        const Solution edgeless = solve(SmallGraph(order));
        EXPECT_EQ(edgeless.independence_number, order);
        EXPECT_EQ(size_of(edgeless.core), order);
        for (const Vertex density : {20, 40, 80, 1000}) {
            expect_solved(random_graph(order, density * order, random));
        }
    }
}

TEST(SmallSolver, DoesNotVisitEveryMaximumSet) {
    // 21 triangles have 3^21 of them.
    SmallGraph graph(max_order);
    for (Vertex vertex = 0; vertex < 63; ++vertex) {
        graph.add_edge(vertex, vertex / 3 * 3 + (vertex + 1) % 3);
    }
    const Solution solution = solve(graph);
    EXPECT_EQ(solution.independence_number, 22U);
    EXPECT_EQ(solution.core, only(63));
    EXPECT_EQ(solution.corona, graph.vertices());
}

TEST(SmallSolver, MatchesAsManyAsLemonOnSparseGraphs) {
    Random random(3);
    for (int round = 0; round < (sanitized ? 5000 : 50000); ++round) {
        const Vertex order = 10 + below(max_order - 9, random);
        const Graph graph = random_graph(order, order + below(order, random), random);
        ASSERT_EQ(matching_number(in_words(graph)), lemon_matching_number(graph))
            << describe(graph);
    }
}

}  // namespace
}  // namespace kecore::detail::small
