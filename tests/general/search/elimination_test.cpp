#include "general/search/elimination.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// Returns whether the graph was thin enough.
bool check_elimination(const Graph& graph, const Truth& truth) {
    const Context context;
    Effort effort(context);
    const auto found = solve_by_elimination(graph, effort);
    if (!found) return false;
    EXPECT_TRUE(std::ranges::equal(found->status, truth.status)) << describe(graph);
    EXPECT_EQ(found->optimum.size(), truth.alpha);
    EXPECT_EQ(induced_subgraph(graph, found->optimum).edge_count(), 0);
    return true;
}

TEST(Elimination, EqualsEnumerationOnAllSmallGraphs) {
    for (Vertex order = 1; order <= (sanitized ? 6 : 8); ++order) {
        for_each_graph(order, [](const Graph& graph) {
            EXPECT_TRUE(check_elimination(graph, by_enumeration(graph)));
        });
    }
}

TEST(Elimination, AgreesWithHighsWhereItApplies) {
    int thin = 0;
    for (const auto& [graph, truth] : solved_by_highs("structured"))
        thin += check_elimination(graph, truth);
    EXPECT_GT(thin, sanitized ? 0 : 4);
}

TEST(Elimination, IsLinearAroundHubs) {
    constexpr Vertex rim = 20'000;
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < rim; ++vertex)
        edges.insert(edges.end(), {{vertex, (vertex + 1) % rim}, {vertex, rim + (vertex % 2)}});
    const Graph graph = Graph::from_edges(rim + 2, edges);
    // Either half of the rim, with the hub of the other half.
    const Truth truth{.alpha = (rim / 2) + 1, .status = Array<Status>(rim + 2, Status::sometimes)};
    EXPECT_TRUE(check_elimination(graph, truth));
}

TEST(Elimination, KeepsItsBudgetWhereAWideBucketHasManyChildren) {
    constexpr Vertex clique = 16;
    constexpr Vertex order = 5'000;
    std::vector<Edge> edges;
    for (Vertex vertex = 1; vertex < order; ++vertex) {
        for (Vertex other = 0; other < vertex && vertex < clique; ++other)
            edges.emplace_back(other, vertex);
        if (vertex >= clique) edges.emplace_back(vertex % clique, vertex);
    }
    const Graph graph = Graph::from_edges(order, edges);
    const Context context;
    Effort effort(context);
    EXPECT_FALSE(solve_by_elimination(graph, effort));
    EXPECT_LT(effort.spent(), 2 * tuning::long_passes * volume(graph));
}

TEST(Elimination, GivesUpOnAWideGraphWithinItsBudget) {
    Random random(1);
    const Graph graph = nearly_regular(20'000, 3, random);
    const Context context;
    Effort effort(context);
    EXPECT_FALSE(solve_by_elimination(graph, effort));
    EXPECT_LT(effort.spent(), 2 * tuning::long_passes * volume(graph));
}

}  // namespace
}  // namespace kecore::testing
