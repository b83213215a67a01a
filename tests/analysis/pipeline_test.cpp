#include "analysis/pipeline.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

TEST(Pipeline, EqualsEnumerationUnderAssumptions) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 200 : 3000) && !HasFailure(); ++round) {
        Graph graph = sample_graph(18, random);
        if (round % 2 != 0)
            graph = weighed(graph, [&](Vertex) { return Weight{below(7, random)} - 1; });
        SCOPED_TRACE(describe(graph));
        const Assumptions assumed = sample_assumptions(graph, random);
        const Truth truth = by_enumeration(graph, assumed);
        Context context({.threads = 1});
        const Solution solution = detail::solve(graph, detail::Goal::statuses, context, assumed);
        EXPECT_EQ(solution.status, truth.status);
        EXPECT_EQ(solution.bounds, (WeightBounds{truth.alpha, truth.alpha}));
        const auto is_in = [&](Vertex vertex) { return solution.side[vertex] == Side::in; };
        EXPECT_EQ(weight_where(graph, is_in), truth.alpha);
        EXPECT_EQ(LabeledGraph::induced(graph, is_in).graph.edge_count(), 0);
    }
}

}  // namespace
}  // namespace kecore::testing
