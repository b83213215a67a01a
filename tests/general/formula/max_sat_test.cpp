#include "general/formula/max_sat.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// In turns so short that most calls are cut off, and tight trials come and go.
void expect_alpha(const Graph& graph, const CliqueCover& cover, Effort& effort) {
    const Weight alpha = by_enumeration(graph).alpha;
    MaxSat max_sat(graph, cover, effort);
    for (Work turn = 1000; !max_sat.done(); turn += 100) {
        const auto set = max_sat.advance(effort.spent() + turn, effort);
        ASSERT_GE(max_sat.upper_bound(), alpha) << describe(graph);
        if (!set) continue;
        ASSERT_EQ(induced_subgraph(graph, *set).edge_count(), 0);
        ASSERT_EQ(set->size(), max_sat.lower_bound());
    }
    EXPECT_EQ(max_sat.lower_bound(), alpha);
}

TEST(MaxSat, FindsAlphaFromAnyCover) {
    if (!SatSolver::is_available()) GTEST_SKIP() << "this build has no SAT solver";
    const Context context;
    Random random(1);
    for (int round = 0; round < (sanitized ? 30 : 300) && !HasFailure(); ++round) {
        Effort effort(context);
        const Graph graph = sample_graph(30, random);
        expect_alpha(graph, partition_into_cliques(graph, effort), effort);

        // Two partitions of unequal weight, which together overfill each vertex.
        CliqueCover mixed{.unit = 4};
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
            mixed.cliques.push_back({{vertex}, 1 + (vertex == 0)});
        for (const auto& clique : partition_into_cliques(graph, effort).cliques)
            mixed.cliques.push_back({clique.members, 3});
        if (graph.vertex_count() < 16) expect_alpha(graph, mixed, effort);
    }
    EXPECT_GT(context.counts()[static_cast<std::size_t>(Technique::tight_trial)], 0);
}

}  // namespace
}  // namespace kecore::testing
