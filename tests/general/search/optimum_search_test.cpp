#include "general/search/optimum_search.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// The weight of the set that it gives, which must agree with the assumptions.
Weight answer(const Graph& graph, const Question& question, SolvedKernels& kernels,
              Effort& effort) {
    Team alone(1);
    OptimumSearch search(graph, question, kernels, effort);
    search.advance(std::numeric_limits<Work>::max(), effort, alone);
    const VertexSet set = search.best();
    EXPECT_EQ(induced_subgraph(graph, set).edge_count(), 0);
    EXPECT_TRUE(std::ranges::includes(set, question.assumed.in));
    EXPECT_EQ(std::ranges::find_first_of(set, question.assumed.out), set.end());
    return weight_of(graph, set);
}

TEST(OptimumSearch, EqualsEnumerationUnderAssumptions) {
    Random random(1);
    const Context context;
    Effort effort(context);
    SolvedKernels kernels;
    for (int round = 0; round < (sanitized ? 100 : 1000) && !HasFailure(); ++round) {
        Graph graph = sample_graph(20, random);
        if (round % 2 != 0) graph = weighed(graph, [&](Vertex) { return below(6, random); });
        SCOPED_TRACE(describe(graph));
        const Assumptions assumed = sample_assumptions(graph, random);
        const Weight alpha = by_enumeration(graph, assumed).alpha;
        EXPECT_EQ(answer(graph, {assumed}, kernels, effort), alpha);
        EXPECT_EQ(answer(graph, {assumed, {{alpha, alpha + 3}}}, kernels, effort), alpha);
    }
}

TEST(OptimumSearch, SolvesNoKernelTwice) {
    const Solved solved = solved_by_highs("dense")[1];
    const Weight alpha = solved.truth.alpha;
    const Context context;
    Effort effort(context);
    SolvedKernels kernels;
    // The first leaves only a bound behind, and the second the optimum too.
    EXPECT_LE(answer(solved.graph, {.target = {{alpha + 1, alpha + 1}}}, kernels, effort), alpha);
    const Work first = effort.spent();
    EXPECT_EQ(answer(solved.graph, {}, kernels, effort), alpha);
    const Work before = effort.spent();
    EXPECT_EQ(answer(solved.graph, {}, kernels, effort), alpha);
    EXPECT_LT(4 * (effort.spent() - before), first);
    // It is still hard for a question that changes it.
    EXPECT_FALSE(OptimumSearch(solved.graph, {}, kernels, effort).hardest_kernel().label.empty());
}

TEST(SolvedKernels, TellGraphsWithTheSameDegreesApart) {
    const Graph ring = banded(6, {1}, true);
    const Graph triangles = Graph::from_edges(6, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}});
    const Context context;
    Effort effort(context);
    SolvedKernels kernels;
    kernels.remember({ring, {0, 2, 4}, 3});
    EXPECT_TRUE(kernels.find(banded(6, {1}, true), effort));
    EXPECT_FALSE(kernels.find(triangles, effort));
    EXPECT_FALSE(kernels.find(ring.with_weights({1, 1, 1, 1, 1, 2}), effort));
}

}  // namespace
}  // namespace kecore::testing
