#include "matching/maximum_flow.hpp"

#include <gtest/gtest.h>

#include "graph/subgraph.hpp"
#include "oracles/lemon.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// Checks the flow against LEMON's value, and returns the steps that it took.
std::uint64_t check_maximum_flow(const Graph& graph, Flow flow = {}) {
    detail::Context context({.threads = 1});
    const detail::Coloring color = detail::two_coloring(graph, context.team()).value();
    std::vector<Weight> weights;
    for (Vertex vertex = 0; vertex < color.size(); ++vertex)
        weights.push_back(graph.weight(vertex));
    std::vector<Edge> arcs = edges_of(graph);
    for (Edge& arc : arcs) {
        if (color[arc.first] != 0) std::swap(arc.first, arc.second);
    }
    Weight missing = lemon_preflow(weights, arcs)();
    maximize_flow(graph, color, flow, context);
    for (const auto& [from, to, amount] : flow) {
        EXPECT_TRUE(amount > 0 && color[from] == 0 && graph.has_edge(from, to));
        EXPECT_GE(std::min(weights[from] -= amount, weights[to] -= amount), 0);
        missing -= amount;
    }
    EXPECT_EQ(missing, 0);
    return context.counts()[static_cast<std::size_t>(detail::Technique::matching_steps)];
}

TEST(MaximumFlow, HasTheValueOfLemons) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 200 : 2000) && !HasFailure(); ++round) {
        const Vertex side = round % 50 == 0 ? 2000 : 30;
        const Graph graph = random_bipartite(1 + below(side, random), 1 + below(side, random),
                                             below(4 * side, random), random);
        check_maximum_flow(with_sample_weights(shuffled(graph, random), random));
    }
}

Graph with_nearly_equal_weights(const Graph& graph, Weight base, Random& random) {
    return detail::weighed(graph, [&](Vertex) { return base + below(10, random); });
}

TEST(MaximumFlow, HasTheValueOfLemonsWhereItMustTurnRoundAndKeepToWideArcs) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 12 : 120) && !HasFailure(); ++round) {
        const Vertex order = 2 * (200 + below(1000, random));
        const Graph band = banded(order, {1, 3 + 2 * below(4, random)}, round % 2 == 0);
        const Graph holed = detail::LabeledGraph::induced(band, [&](Vertex) {
                                return below(300, random) != 0;
                            }).graph;
        const Weight base = std::array<Weight, 3>{30, 1000, 1'000'000'000}[round % 3];
        check_maximum_flow(with_nearly_equal_weights(shuffled(holed, random), base, random));
    }
}

TEST(MaximumFlow, GoesOnFromTheFlowThatAStopLeft) {
    Random random(3);
    const Graph graph =
        with_nearly_equal_weights(shuffled(banded(3000, {1, 5}), random), 1000, random);
    int stopped_midway = 0;
    for (std::int64_t polls = 0; polls < 4; ++polls) {
        detail::Context context({.threads = 1});
        context.expire_after(polls);
        const detail::Context::LimitAsStop limit(context, graph);
        Flow flow;
        try {
            maximize_flow(graph, detail::two_coloring(graph, context.team()).value(), flow,
                          context);
        } catch (const Interrupted&) {
            stopped_midway += !flow.empty();
        }
        check_maximum_flow(graph, flow);
    }
    EXPECT_GT(stopped_midway, 0);
}

TEST(MaximumFlow, IsLinearAroundHubs) {
    constexpr Vertex leaves = 10'000;
    for (const Vertex hub : {Vertex{0}, leaves}) {
        std::vector<Edge> edges;
        for (Vertex vertex = 0; vertex <= leaves; ++vertex) edges.emplace_back(hub, vertex);
        const Graph star = Graph::from_edges(leaves + 1, edges);
        for (const Weight weight : {Vertex{3}, leaves / 2, 2 * leaves}) {
            const Graph graph =
                detail::weighed(star, [&](Vertex vertex) { return vertex == hub ? weight : 1; });
            EXPECT_LT(check_maximum_flow(graph), 10 * detail::volume(graph));
        }
    }
}

}  // namespace
}  // namespace kecore::testing
