#include "general/methods/subproblem.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

TEST(Subproblem, ShrinkingKeepsAlphaAndTheStatusesOfTheCandidates) {
    Random random(1);
    const Context context;
    Effort effort(context);
    for (int round = 0; round < (sanitized ? 100 : 1000); ++round) {
        const Graph graph = sample_graph(24, random);
        SCOPED_TRACE(describe(graph));
        const Truth truth = by_enumeration(graph);
        Findings findings(graph);
        VertexSet kept;
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
            if (below(3, random) == 0) kept.push_back(vertex);
            if (below(8, random) == 0) findings.record(vertex, truth.status[vertex]);
        }
        const Subproblem problem = narrowed(LabeledGraph::whole(graph), kept);
        const auto [parts, gain] = shrink(problem, findings, Stage::struction, effort);
        Weight alpha = gain;
        std::size_t candidates = 0;
        for (const Subproblem& each : parts) {
            const Truth own = by_enumeration(each.graph);
            alpha += own.alpha;
            for (const Vertex vertex : candidates_of(each, findings)) {
                ASSERT_EQ(own.status[vertex], truth.status[each.label[vertex]]);
                ++candidates;
            }
        }
        ASSERT_EQ(alpha, truth.alpha);
        ASSERT_EQ(candidates, candidates_of(problem, findings).size());
    }
}

}  // namespace
}  // namespace kecore::testing
