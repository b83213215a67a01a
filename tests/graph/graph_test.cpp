#include "kecore/graph.hpp"

#include <gtest/gtest.h>

#include <set>

#include "graph/subgraph.hpp"
#include "oracles/graphs.hpp"

namespace kecore::testing {
namespace {

TEST(Graph, MergesRepeatsAndDropsLoops) {
    const Graph graph = Graph::from_edges(5, {{1, 0}, {0, 1}, {4, 4}, {1, 2}, {1, 0}});
    EXPECT_EQ(graph.vertex_count(), 5);
    EXPECT_EQ(edges_of(graph), (std::vector<Edge>{{0, 1}, {1, 2}}));
    EXPECT_TRUE(graph.has_edge(2, 1));
    EXPECT_FALSE(graph.has_edge(4, 4));
}

TEST(Graph, RefusesWhatItCannotHold) {
    EXPECT_THROW((void)Graph::from_edges(3, {{0, 3}}), std::out_of_range);
    EXPECT_THROW((void)Graph::from_edges(0, {{0, 0}}), std::out_of_range);
    EXPECT_THROW((void)Graph::from_edges(max_vertices + 1, {}), std::length_error);
}

TEST(Graph, InducedSubgraphRenumbersInOrder) {
    const Graph path = Graph::from_edges(5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}});
    const Graph part = detail::induced_subgraph(path, VertexSet{0, 2, 3});
    EXPECT_EQ(part.vertex_count(), 3);
    EXPECT_EQ(edges_of(part), (std::vector<Edge>{{1, 2}}));
}

TEST(GraphThreads, BuildTheSameSetOfEdges) {
    Random random(1);
    for (const Vertex order : {3U, 700U, 9'000U, 90'000U}) {
        std::vector<Edge> edges(150'000);
        std::set<Edge> expected;
        for (Edge& edge : edges) {
            edge = {below(order, random), below(order, random)};
            if (edge.first != edge.second) expected.insert(std::minmax(edge.first, edge.second));
        }
        for (const unsigned threads : {1U, 3U}) {
            const Graph graph = Graph::from_edges(order, edges, threads);
            EXPECT_EQ(graph.edge_count(), expected.size());
            EXPECT_EQ(edges_of(graph), std::vector(expected.begin(), expected.end()));
        }
    }
}

}  // namespace
}  // namespace kecore::testing
