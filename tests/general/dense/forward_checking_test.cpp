#include "general/dense/forward_checking.hpp"

#include <gtest/gtest.h>

#include "general/bound/clique_cover.hpp"
#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// Clique i has the vertices from i times `size`.
std::pair<Graph, std::vector<VertexSet>> cliques_with_conflicts(Vertex count, Vertex size,
                                                                std::size_t conflicts,
                                                                Random& random) {
    std::vector<Edge> edges = edges_of(random_graph(count * size, conflicts, random));
    std::vector<VertexSet> cliques(count);
    for (Vertex vertex = 0; vertex < count * size; ++vertex) {
        for (const Vertex other : cliques[vertex / size]) edges.emplace_back(vertex, other);
        cliques[vertex / size].push_back(vertex);
    }
    return {Graph::from_edges(count * size, edges), cliques};
}

TEST(ForwardChecking, MeetsEveryVertexOfEveryTransversalAlsoWhenSplit) {
    Random random(1);
    const Context context;
    Effort effort(context);
    int solvable = 0;
    const int rounds = sanitized ? 100 : 1000;
    for (int round = 0; round < rounds; ++round) {
        const Vertex size = round % 50 == 0 ? 32 : 1 + below(6, random);
        const Vertex count = size == 32 ? 2 : 1 + below(36 / size, random);
        const auto [graph, cliques] =
            cliques_with_conflicts(count, size, below(count * size * size * 2, random), random);
        SCOPED_TRACE(describe(graph));
        VertexSet met;
        for (std::vector searches{ForwardChecking(graph, cliques, effort)}; !searches.empty();) {
            if (const auto set = searches.back().advance(effort.spent() + 100, effort)) {
                ASSERT_EQ(set->size(), count);
                ASSERT_EQ(induced_subgraph(graph, *set).edge_count(), 0);
                std::ranges::set_union(std::exchange(met, {}), *set, std::back_inserter(met));
            } else if (searches.back().done()) {
                searches.pop_back();
            } else if (auto other = searches.back().split()) {
                searches.push_back(std::move(*other));
            }
        }
        const Enumerated truth = enumerate(graph);
        ASSERT_EQ(met, truth.independence_number == count ? truth.corona : VertexSet());
        solvable += !met.empty();
    }
    EXPECT_GT(solvable, rounds / 10);
    EXPECT_LT(solvable, rounds - rounds / 10);
}

TEST(Regrouping, FindsHiddenCliquesFromSingleVertices) {
    Random random(2);
    const Context context;
    Effort effort(context);
    const Graph graph = shuffled(cliques_with_conflicts(12, 15, 1000, random).first, random);
    CliqueCover singles;
    for (const Vertex vertex : all_vertices(graph)) singles.cliques.push_back({{vertex}});
    std::vector<VertexSet> cliques = regrouped(graph, singles, effort);
    EXPECT_EQ(cliques.size(), 12);
    VertexSet all;
    for (VertexSet& clique : cliques) {
        std::ranges::sort(clique);
        EXPECT_EQ(complement(induced_subgraph(graph, clique)).edge_count(), 0);
        std::ranges::merge(std::exchange(all, {}), clique, std::back_inserter(all));
    }
    EXPECT_EQ(all, all_vertices(graph));
}

}  // namespace
}  // namespace kecore::testing
