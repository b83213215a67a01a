#include "general/status/subproblem.hpp"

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
        Subproblem problem{LabeledGraph::whole(graph)};
        problem.candidates = vertices_where(graph.vertex_count(), [&](Vertex vertex) {
            return vertex == 0 || below(4, random) == 0;
        });
        Array<Status> status(graph.vertex_count(), Status::undecided);
        const auto [parts, gain] = shrink(problem, status, Stage::struction, effort);
        Weight alpha = gain;
        for (const Subproblem& each : parts) {
            const Truth own = by_enumeration(each.part.graph);
            alpha += own.alpha;
            for (const Vertex vertex : each.candidates)
                status[each.part.label[vertex]] = own.status[vertex];
        }
        ASSERT_EQ(alpha, truth.alpha);
        for (const Vertex vertex : problem.candidates)
            ASSERT_EQ(status[vertex], truth.status[vertex]);
    }
}

}  // namespace
}  // namespace kecore::testing
