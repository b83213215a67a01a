#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "analysis/calls.hpp"
#include "kecore/kecore.hpp"
#include "oracles/enumeration.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

bool has(const VertexSet& set, Vertex vertex) {
    return std::count(set.begin(), set.end(), vertex) == 1;
}

void check_chain(const Graph& graph, const Matching& matching, const Explanation& explanation) {
    std::map<Vertex, Vertex> mate;
    for (const auto& [first, second] : matching) mate.insert({{first, second}, {second, first}});
    const std::vector<Vertex>& chain = explanation.chain;
    ASSERT_EQ(chain.front(), explanation.vertex);
    bool contradiction = chain.size() % 2 == 1 && !mate.contains(chain.back());
    for (std::size_t step = 1; step < chain.size(); ++step) {
        ASSERT_TRUE(step % 2 == 1 ? mate.at(chain[step - 1]) == chain[step]
                                  : graph.has_edge(chain[step - 1], chain[step]));
        contradiction |= chain[step - 1] == chain.back() && (chain.size() - step) % 2 == 1;
    }
    EXPECT_TRUE(contradiction);
}

void check_witness(const Graph& graph, const VertexSet& set, std::size_t size) {
    EXPECT_EQ(set.size(), size);
    EXPECT_EQ(std::adjacent_find(set.begin(), set.end(), std::greater_equal()), set.end());
    for (const auto& [first, second] : edges_of(graph))
        EXPECT_FALSE(has(set, first) && has(set, second));
}

void check_explanations(const Graph& graph) {
    SCOPED_TRACE(describe(graph));
    const Analysis result = analyze(graph, {.threads = 1});
    const Enumerated truth = enumerate(graph);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const Explanation explanation = explain(graph, result, vertex, {.threads = 1});
        if (has(truth.core, vertex)) {
            ASSERT_EQ(explanation.membership, Membership::always);
            ASSERT_TRUE(!explanation.chain.empty() || !result.konig_egervary);
            if (!explanation.chain.empty()) check_chain(graph, result.matching, explanation);
        } else if (has(truth.corona, vertex)) {
            ASSERT_EQ(explanation.membership, Membership::sometimes);
            ASSERT_TRUE(has(explanation.with, vertex) && !has(explanation.without, vertex));
            check_witness(graph, explanation.with, truth.independence_number);
            check_witness(graph, explanation.without, truth.independence_number);
        } else {
            ASSERT_EQ(explanation.membership, Membership::never);
            const Vertex blocker = explanation.blocker.value_or(vertex);
            ASSERT_TRUE(blocker == vertex
                            ? !result.konig_egervary
                            : has(truth.core, blocker) && graph.has_edge(vertex, blocker));
        }
    }
}

TEST(Explain, EveryStepHoldsOnAllSmallGraphs) {
    for (Vertex order = 1; order <= 7; ++order) for_each_graph(order, check_explanations);
}

TEST(Explain, EveryStepHoldsOnRandomGraphs) {
    Random random(1);
    for (int round = 0; round < 100; ++round) {
        check_explanations(random_konig({11, below(3, random), 14, 6}, random));
        check_explanations(random_graph(20, 28, random));
    }
}

void check_crown(const Graph& graph, const detail::Reasons& reasons, const Enumerated& truth) {
    VertexSet left_out;
    for (const auto& [vertex, pair] : reasons.replaceable) {
        left_out.push_back(vertex);
        ASSERT_FALSE(has(truth.corona, vertex) || graph.has_edge(pair.first, pair.second));
        for (const Vertex substitute : {pair.first, pair.second}) {
            ASSERT_TRUE(graph.has_edge(vertex, substitute));
            for (const Vertex other : graph.neighbors(substitute)) {
                ASSERT_TRUE(graph.has_edge(vertex, other) || !has(truth.corona, other));
            }
        }
    }
    if (reasons.crown.empty()) return;
    std::vector<Edge> across;
    for (const Vertex vertex : reasons.crown) {
        for (const Vertex other : graph.neighbors(vertex)) {
            ASSERT_TRUE(has(reasons.head, other) || has(left_out, other));
            if (has(reasons.head, other)) across.emplace_back(vertex, other);
        }
    }
    ASSERT_EQ(lemon_matching_number(Graph::from_edges(graph.vertex_count(), across)),
              reasons.head.size());
    const std::vector<Vertex>& chain = reasons.crown_chain;
    ASSERT_EQ(chain.front(), reasons.vertex);
    for (std::size_t step = 0; step < chain.size(); ++step) {
        ASSERT_TRUE(has(reasons.crown, chain[step]) || has(reasons.head, chain[step]));
        ASSERT_TRUE(step == 0 || graph.has_edge(chain[step - 1], chain[step]));
    }
}

TEST(Explain, HasARealReasonForAllThatIsSettledWithoutASearch) {
    Random random(2);
    std::size_t crowns = 0;
    for (int round = 0; round < (sanitized ? 100 : 2000); ++round) {
        const Graph graph = sample_graph(18, random);
        SCOPED_TRACE(describe(graph));
        const Enumerated truth = enumerate(graph);
        // With no time at all, not even twice dominated vertices are removed.
        detail::Context context({.threads = 1});
        if (round % 2 == 0) context.expire_after(0);
        const Analysis result = analyze(graph, context);
        const auto counted = [&](detail::Technique it) {
            return context.counts()[static_cast<std::size_t>(it)] != 0;
        };
        const bool searched =
            counted(detail::Technique::domination) || counted(detail::Technique::elimination) ||
            counted(detail::Technique::line_graphs) || counted(detail::Technique::witness_searches);
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
            if (has(result.undecided, vertex) ||
                has(result.corona, vertex) != has(result.core, vertex))
                continue;
            const detail::Reasons reasons = explain(graph, result, vertex, context);
            check_crown(graph, reasons, truth);
            crowns += !reasons.head.empty();
            ASSERT_TRUE(searched || reasons.blocker || !reasons.chain.empty() ||
                        !reasons.crown.empty() || !reasons.replaceable.empty())
                << vertex;
        }
    }
    EXPECT_GT(crowns, sanitized ? 0 : 100);
}

TEST(Explain, RefusesAStranger) {
    const Graph graph = Graph::from_edges(2, {{0, 1}});
    EXPECT_THROW((void)explain(graph, analyze(graph), 2), std::out_of_range);
}

TEST(Drivers, EdgeCases) {
    EXPECT_TRUE(find_drivers(0, {}).drivers.empty());
    EXPECT_EQ(find_drivers(1, std::vector<Edge>{{0, 0}}).always, VertexSet{0});
    EXPECT_EQ(find_drivers(2, std::vector<Edge>{{0, 1}, {1, 0}}).sometimes, (VertexSet{0, 1}));
    EXPECT_THROW((void)find_drivers(2, std::vector<Edge>{{0, 2}}), std::out_of_range);
}

TEST(Explain, AfterAStopGivesTheStatusWithoutItsReason) {
    // Two leaves, whose neighbour touches a pentagon.
    const Graph graph =
        Graph::from_edges(8, {{0, 1}, {7, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 2}});
    const Analysis result = analyze(graph);
    std::stop_source source;
    detail::Context context({.stop = source.get_token()});
    EXPECT_FALSE(explain(graph, result, 0, context).crown.empty());
    source.request_stop();
    for (const Vertex vertex : {0, 4}) {
        const detail::Reasons reasons = explain(graph, result, vertex, context);
        EXPECT_EQ(reasons.membership, vertex == 0 ? Membership::always : Membership::sometimes);
        EXPECT_TRUE(reasons.was_stopped && reasons.crown.empty() && reasons.with.empty());
    }
}

}  // namespace
}  // namespace kecore::testing
