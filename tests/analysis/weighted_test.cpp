// Vertex weights, through the whole call.

#include <gtest/gtest.h>

#include "analysis/calls.hpp"
#include "graph/subgraph.hpp"
#include "kecore/kecore.hpp"
#include "oracles/enumeration.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

using detail::weight_of;

Weight independent_weight(const Graph& graph, const VertexSet& set) {
    EXPECT_EQ(detail::induced_subgraph(graph, set).edge_count(), 0);
    return weight_of(graph, set);
}

void expect_heaviest(const Graph& graph) {
    if (::testing::Test::HasFailure()) return;
    SCOPED_TRACE(describe(graph));
    const Heaviest expected = enumerate_heaviest(graph);
    const Analysis result = analyze(graph, {.threads = 1});
    ASSERT_TRUE(result.exact && result.weighted);
    EXPECT_EQ(result.weighted.value().weight, expected.weight);
    EXPECT_EQ(independent_weight(graph, result.independent_set), expected.weight);
    EXPECT_EQ(result.core, expected.core);
    EXPECT_EQ(result.corona, expected.corona);
    EXPECT_EQ(result.unique, expected.core == expected.corona);
    EXPECT_EQ(independent_weight(graph, find_optimum(graph).independent_set), expected.weight);
    const Verification outcome = verify(graph, result);
    EXPECT_TRUE(outcome.complete()) << outcome.failure.value_or("");
}

TEST(Weighted, EqualsEnumerationOnAllSmallGraphs) {
    Random random(1);
    expect_heaviest(Graph().with_weights({}));
    for (Vertex order = 1; order <= 7; ++order) {
        for_each_graph(order, [&](const Graph& graph) {
            for (int round = 0; round < (sanitized ? 1 : 20); ++round)
                expect_heaviest(with_sample_weights(graph, random, -2));
        });
    }
}

TEST(Weighted, EqualsEnumerationOnRandomGraphs) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 100 : 1500); ++round) {
        for (const Graph& graph :
             {sample_graph(20, random), random_bipartite(8, 9, below(30, random), random),
              random_konig({8, below(3, random), below(12, random), below(6, random)}, random)})
            expect_heaviest(with_sample_weights(graph, random, -1));
    }
}

TEST(Weighted, EqualWeightsGiveTheUnweightedAnswer) {
    Random random(3);
    for (int round = 0; round < (sanitized ? 50 : 500); ++round) {
        const Graph graph = sample_graph(30, random);
        const Enumerated expected = enumerate(graph);
        const Weight each = round % 2 == 0 ? 1 : 7;
        const Analysis result =
            analyze(graph.with_weights(std::vector(graph.vertex_count(), each)));
        EXPECT_EQ(result.weighted.value().weight, each * expected.independence_number);
        EXPECT_EQ(result.core, expected.core);
        EXPECT_EQ(result.corona, expected.corona);
    }
}

TEST(WeightedThreads, AFlowProvesALargeGraphWithNoTimeToSearch) {
    Random random(4);
    const Vertex side = sanitized ? 10'000 : 40'000;

    const Graph konig = random_konig({side, 0, side, side / 2}, random);
    for (const Graph& graph :
         {with_sample_weights(random_bipartite(side, side, 3 * side, random), random, -1),
          konig.with_weights(std::vector<Weight>(konig.vertex_count(), 5))}) {
        const Analysis result =
            analyze(graph, {.threads = 2, .time_limit = std::chrono::seconds(0)});
        EXPECT_TRUE(result.exact);
        EXPECT_TRUE(verify(graph, result).complete());
    }
}

TEST(Weighted, ALimitAtAnyPointLeavesOnlyWhatIsTrue) {
    Random random(7);
    int before_the_search = 0;
    for (int round = 0; round < (sanitized ? 30 : 300) && !HasFailure(); ++round) {
        const Graph graph = with_sample_weights(sample_graph(20, random), random, -1);
        SCOPED_TRACE(describe(graph));
        const Heaviest expected = enumerate_heaviest(graph);
        for (std::int64_t polls = 0; polls < 200; polls += 1 + polls / 4) {
            detail::Context context({.threads = 1});
            context.expire_after(polls);
            const Analysis result = analyze(graph, context);
            const auto [low, high] = result.weighted.value().bounds;
            EXPECT_TRUE(low <= expected.weight && expected.weight <= high);
            EXPECT_TRUE(std::ranges::includes(expected.core, result.core));
            EXPECT_TRUE(std::ranges::includes(expected.corona, result.corona));
            EXPECT_TRUE(std::ranges::includes(result.independent_set, result.core));
            EXPECT_EQ(verify(graph, result).failure, std::nullopt);
            const auto searched = static_cast<std::size_t>(detail::Technique::search_steps);
            before_the_search += !result.exact && context.counts()[searched] == 0;
        }
    }
    EXPECT_GT(before_the_search, 20);
}

TEST(Weighted, ALargeFlowObeysALimitOrAStopUnlessTheGraphIsBipartite) {
    Random random(8);
    const auto ring = [&](Vertex order) {
        return detail::weighed(banded(order, {1}, true),
                               [&](Vertex) { return 1'000'000'000 + below(10, random); });
    };
    const Graph odd = ring(130'001);
    const Graph even = ring(130'000);
    std::stop_source source;
    source.request_stop();
    const Options no_time{.threads = 1, .time_limit = std::chrono::seconds(0)};
    const Options stopped{.threads = 1, .stop = source.get_token()};
    for (const Options& options : {no_time, stopped}) {
        detail::Context context(options);
        const Analysis partial = analyze(odd, context);
        EXPECT_EQ(partial.undecided.size(), odd.vertex_count());
        EXPECT_EQ(independent_weight(odd, partial.independent_set),
                  partial.weighted.value().bounds.low);
        EXPECT_LT(context.counts()[static_cast<std::size_t>(detail::Technique::matching_steps)],
                  2 * detail::volume(odd));
    }
    EXPECT_TRUE(analyze(even, no_time).exact);
    EXPECT_THROW((void)analyze(even, stopped), Interrupted);
}

TEST(Weighted, VerifyRefutesEachFalseClaim) {
    Random random(5);
    const auto toggle = [](VertexSet& set, Vertex vertex) {
        if (std::erase(set, vertex) == 0) set.insert(std::ranges::lower_bound(set, vertex), vertex);
    };
    for (int round = 0; round < (sanitized ? 60 : 600); ++round) {
        const Graph graph = with_sample_weights(
            round % 2 == 0 ? sample_graph(16, random) : random_bipartite(7, 7, 16, random), random,
            -1);
        const Analysis truth = analyze(graph);
        const Vertex vertex = below(graph.vertex_count(), random);
        std::vector<Analysis> lies(5, truth);
        toggle(lies[0].core, vertex);
        toggle(lies[1].corona, vertex);
        lies[2].weighted.value().weight = truth.weighted.value().bounds.low + 1;
        lies[3].weighted.value().flow.push_back(
            {vertex, below(graph.vertex_count(), random), max_total_weight});
        // A lighter set that is consistent in itself.
        Analysis& lighter = lies[4];
        lighter.independent_set = lighter.core = lighter.corona = {};
        lighter.weighted = {.weight = 0};
        if (truth.weighted.value().weight == 0) lies.pop_back();
        for (const Analysis& lie : lies) ASSERT_TRUE(verify(graph, lie).failure) << describe(graph);
        EXPECT_TRUE(verify(detail::Adjacency::unweighted(graph), truth).failure);
    }
}

TEST(Weighted, ExplainsByTheBestSetWithTheVertexOnItsOtherSide) {
    Random random(6);
    for (int round = 0; round < (sanitized ? 60 : 600) && !HasFailure(); ++round) {
        const Graph graph = with_sample_weights(sample_graph(16, random), random, -1);
        const Vertex vertex = below(graph.vertex_count(), random);
        const auto best_without = [&](const auto& dropped) {
            return enumerate_heaviest(
                       detail::LabeledGraph::induced(graph, std::not_fn(dropped)).graph)
                .weight;
        };
        const Weight without = best_without([&](Vertex other) { return other == vertex; });
        const Weight with = graph.weight(vertex) + best_without([&](Vertex other) {
                                return other == vertex || graph.has_edge(vertex, other);
                            });
        const Explanation found = explain(graph, analyze(graph), vertex);
        if (with == without) {
            EXPECT_EQ(independent_weight(graph, found.with), with);
            EXPECT_EQ(independent_weight(graph, found.without), with);
            EXPECT_GT(std::ranges::count(found.with, vertex),
                      std::ranges::count(found.without, vertex));
        } else {
            EXPECT_EQ(found.membership, with > without ? Membership::always : Membership::never);
            EXPECT_EQ(found.loss, std::abs(with - without));
            EXPECT_EQ(independent_weight(graph, found.alternative), std::min(with, without));
        }
    }
}

TEST(Weighted, RefusesWhatCouldOverflowOrDoesNotApply) {
    const Graph edge = Graph::from_edges(2, {{0, 1}});
    EXPECT_THROW((void)edge.with_weights({1}), std::invalid_argument);
    EXPECT_THROW((void)edge.with_weights({max_total_weight, 1}), std::overflow_error);
    EXPECT_THROW((void)edge.with_weights({INT64_MIN, 1}), std::overflow_error);
    const Graph graph = edge.with_weights({max_total_weight - 1, 1});
    EXPECT_EQ(analyze(complement(graph)).weighted.value().weight, max_total_weight);
    EXPECT_THROW((void)analyze(graph, {.algorithm = Algorithm::a}), std::domain_error);
    EXPECT_THROW((void)analyze(graph, {.critical = true}), std::domain_error);
}

}  // namespace
}  // namespace kecore::testing
