#include "general/status/component.hpp"

#include "general/answers.hpp"
#include "general/local/initial_set.hpp"
#include "general/status/plateau.hpp"

namespace kecore::testing {
namespace {

TEST(Component, DropsAFormulaThatOutgrowsItsMemoryAndStillAnswers) {
    if (!SatSolver::is_available()) GTEST_SKIP() << "this build has no SAT solver";
    const Solved solved = solved_by_highs("sparse")[0];
    const auto calls_within = [&](std::size_t bytes) {
        const auto& [graph, truth] = solved;
        Context context({.threads = 1});
        context.switch_off(Technique::branching);
        Array<Status> status(graph.vertex_count(), Status::undecided);
        Component component(LabeledGraph::whole(graph), extend_greedily(graph, {}),
                            graph.vertex_count(), detail::Goal::statuses, status);
        for (Effort effort(context); !component.done();)
            component.take_turn(bytes, effort, context.team());
        EXPECT_EQ(status, truth.status);
        return context.counts()[static_cast<std::size_t>(Technique::sat_calls)].load();
    };
    const std::uint64_t few = calls_within(tuning::formula_bytes_per_arc * volume(solved.graph));
    EXPECT_EQ(calls_within(0), 0);
    EXPECT_GT(few, 0);
    EXPECT_LT(few, calls_within(tuning::formula_bytes));
}

TEST(Component, DecidesWhatIsFarFromAHardKernelFirst) {
    auto [kernel, truth] = solved_by_highs("threads")[0];
    // An odd path has one optimum. It hangs on the kernel by a vertex that is not in it.
    const Vertex first = kernel.vertex_count();
    const Vertex order = first + 601;
    std::vector<Edge> edges = edges_of(kernel);
    edges.emplace_back(0, first + 1);
    for (Vertex vertex = first; vertex < order; ++vertex) {
        truth.status.push_back((vertex - first) % 2 == 0 ? Status::always : Status::never);
        if (vertex != first) edges.emplace_back(vertex - 1, vertex);
    }
    const Graph graph = Graph::from_edges(order, edges);

    Context context({.threads = 1});
    context.switch_off(Technique::max_sat);
    Array<Status> status(order, Status::undecided);
    Component component(LabeledGraph::whole(graph), extend_greedily(graph, {}), order,
                        detail::Goal::statuses, status);
    const auto is_proved = [](Status each) {
        return each == Status::always || each == Status::never;
    };
    Effort effort(context);
    while (std::ranges::none_of(status, is_proved)) component.take_turn(0, effort, context.team());
    EXPECT_TRUE(std::none_of(status.begin(), status.begin() + first, is_proved));
    while (!component.done()) component.take_turn(0, effort, context.team());
    EXPECT_EQ(status, truth.status);
}

TEST(Plateau, FindsTrueStatusesBeforeAlphaIsKnown) {
    Context context;
    context.switch_off(Technique::elimination);
    Effort effort(context);
    std::size_t decided = 0;
    for (const char* kind : {"sparse", "structured"}) {
        for (const auto& [graph, truth] : solved_by_highs(kind)) {
            const OptimumSearch search(graph, std::nullopt, effort);
            if (search.done()) continue;
            Array<Status> status(graph.vertex_count(), Status::undecided);
            explore_certain_plateau(LabeledGraph::whole(graph), search.certain_part(), 1 << 20,
                                    status, effort);
            expect_only_truth(status, truth);
            decided += std::ranges::count(status, Status::sometimes);
        }
    }
    EXPECT_GT(decided, 0);
}

}  // namespace
}  // namespace kecore::testing
