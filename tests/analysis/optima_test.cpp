// Counts, shares, lists and draws.

#include "kecore/optima.hpp"

#include <cmath>
#include <map>
#include <set>

#include "analysis/calls.hpp"
#include "analysis/optima/counting.hpp"
#include "general/answers.hpp"
#include "kecore/cliques.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// A way to count and list that the switches force, and what shows that it was at work.
struct Way {
    const char* name;
    std::vector<Technique> without;
    Technique counted;
};

/// Pearson's test at five standard deviations.
bool looks_uniform(const std::vector<VertexSet>& optima, const std::function<VertexSet()>& draw) {
    constexpr int each = 60;
    std::map<VertexSet, int> seen;
    for (std::size_t round = 0; round < each * optima.size(); ++round) ++seen[draw()];
    double statistic = 0;
    for (const VertexSet& set : optima) statistic += std::pow(seen[set] - each, 2) / each;
    const auto freedom = static_cast<double>(optima.size() - 1);
    return seen.size() == optima.size() && statistic <= freedom + 5 * std::sqrt(2 * freedom) + 5;
}

/// Sparse, with far more vertices in maximum cliques than a complement is built for.
Graph many_small_cliques(Random& random) {
    const Vertex order = 320;
    std::vector<Edge> edges = edges_of(random_graph(order, order, random));
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        const Vertex other = below(order, random);
        edges.insert(
            edges.end(),
            {{vertex, other}, {vertex, (other + 1) % order}, {other, (other + 1) % order}});
    }
    return Graph::from_edges(order, edges);
}

class AllOptima : public ::testing::TestWithParam<Way> {
protected:
    void SetUp() override {
        for (const Technique technique : GetParam().without) context_.switch_off(technique);
    }
    void TearDown() override { EXPECT_GT(uses_, 0); }

    void check(const Graph& graph, Sets sets) {
        if (HasFailure()) return;
        SCOPED_TRACE(describe(graph));
        const std::vector<VertexSet> optima = enumerate_optima(graph, sets);
        Analysis result = analyze(graph, context_, Goal::statuses, sets);
        const auto& counted = context_.counts()[static_cast<std::size_t>(GetParam().counted)];
        const std::uint64_t before = counted;
        follow_up(graph, sets, result, context_);
        uses_ += counted - before;
        EXPECT_EQ(result.count, std::to_string(optima.size()));
        EXPECT_EQ(result.share.size(), result.corona.size() - result.core.size());
        std::vector<double> hits(graph.vertex_count());
        for (const VertexSet& set : optima) {
            for (const Vertex vertex : set) ++hits[vertex];
        }
        for (const auto& [vertex, fraction] : result.share)
            EXPECT_NEAR(fraction, hits[vertex] / static_cast<double>(optima.size()), 1e-12);

        std::vector<VertexSet> listed;
        OptimumStream stream(graph, sets, std::nullopt, context_);
        for (auto set = stream.next(); set && listed.size() <= optima.size(); set = stream.next())
            listed.push_back(std::move(*set));
        std::ranges::sort(listed);
        EXPECT_EQ(listed, optima);
        EXPECT_EQ(stream.shortage(), Shortage::none);
    }

    void check_draws(const Graph& graph, Sets sets) {
        const std::vector<VertexSet> optima = enumerate_optima(graph, sets);
        if (optima.size() > 1'000) return;
        OptimumStream stream(graph, sets, 7, context_);
        EXPECT_TRUE(looks_uniform(optima, [&] { return stream.next().value(); }))
            << describe(graph);
    }

private:
    Context context_{{.threads = 1, .count = true}};
    std::uint64_t uses_ = 0;
};

TEST_P(AllOptima, EqualEnumerationOnAllSmallGraphs) {
    for (Vertex order = 1; order <= (sanitized ? 6 : GetParam().without.empty() ? 8 : 7); ++order)
        for_each_graph(order, [&](const Graph& graph) { check(graph, Sets::independent); });
}

TEST_P(AllOptima, EqualEnumerationWithWeightsAndForCliques) {
    Random random(1);
    check(Graph(), Sets::independent);
    check(Graph(), Sets::cliques);
    for (int round = 0; round < (sanitized ? 40 : 500); ++round) {
        Graph graph = sample_graph(17, random);
        if (round % 4 != 0) graph = with_sample_weights(graph, random, -1);
        const Sets sets = round % 3 == 0 ? Sets::cliques : Sets::independent;
        check(graph, sets);
        if (round % 10 == 0) check_draws(graph, sets);
    }
}

using enum Technique;
INSTANTIATE_TEST_SUITE_P(
    Ways, AllOptima,
    ::testing::Values(Way{"ThinTables", {}, elimination},
                      Way{"WideTables", {elimination, enumeration, cases}, wide_elimination},
                      Way{"BitSets", {elimination, wide_elimination}, enumeration},
                      Way{"Cases", {elimination, wide_elimination, enumeration}, cases}),
    [](const auto& each) { return each.param.name; });

class SparseCliques : public AllOptima {};

TEST_P(SparseCliques, EqualEnumeration) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 1 : 3); ++round) {
        const Graph graph = many_small_cliques(random);
        const auto cycle = [&](std::vector<Weight> weights) {
            return weighed(graph, [&](Vertex vertex) { return weights[vertex % weights.size()]; });
        };
        const Graph bipartite = random_bipartite(200, 200, 700, random);
        for (const Graph& each : {graph, bipartite, cycle({0}), cycle({2, 2, 2, 2, 2, 2, 2, 0})})
            check(each, Sets::cliques);
        check_draws(bipartite, Sets::cliques);
    }
}

INSTANTIATE_TEST_SUITE_P(Ways, SparseCliques, ::testing::Values(Way{"ByRoots", {}, cases}),
                         [](const auto& each) { return each.param.name; });

TEST(Draws, TheTestOfUniformityRejectsRandomTieBreaks) {
    const Graph graph = banded(12, {1});
    const std::vector<VertexSet> optima = enumerate_optima(graph);
    Random random(3);
    const auto by_tie_breaks = [&] {
        const auto weight = [&](Vertex) { return Weight{100'000} + below(1'000, random); };
        return find_optimum(weighed(graph, weight)).independent_set;
    };
    EXPECT_FALSE(looks_uniform(optima, by_tie_breaks));
    auto fair = Optima::drawn(graph, 3);
    EXPECT_TRUE(looks_uniform(optima, [&] { return fair.next().value(); }));
}

/// A path with a leaf on each vertex. Its optima are the independent sets of the path.
Graph comb(Vertex teeth) {
    std::vector<Edge> edges = edges_of(banded(teeth, {1}));
    for (Vertex vertex = 0; vertex < teeth; ++vertex) edges.emplace_back(vertex, teeth + vertex);
    return Graph::from_edges(2 * teeth, edges);
}

TEST(Counts, HaveAnyLengthAndTheDrawsFollowTheShares) {
    // Beyond the range of a double.
    constexpr Vertex teeth = 2'000;
    Natural fibonacci{1};
    Natural next{2};
    for (Vertex step = 0; step < teeth; ++step) {
        add(fibonacci, next);
        fibonacci.swap(next);
    }
    const Analysis result = analyze(comb(teeth), {.count = true});
    EXPECT_EQ(result.count, to_digits(fibonacci));
    const double density = (5 - std::sqrt(5)) / 10;
    EXPECT_NEAR(result.share[teeth / 2].fraction, density, 1e-12);

    auto draws = Optima::drawn(comb(teeth), 1);
    constexpr int rounds = 30;
    double on_path = 0;
    for (int round = 0; round < rounds; ++round) {
        const VertexSet set = draws.next().value();
        EXPECT_EQ(set.size(), teeth);
        on_path += static_cast<double>(std::ranges::lower_bound(set, teeth) - set.begin());
    }
    EXPECT_NEAR(on_path / rounds / teeth, density, 0.006);
}

TEST(Counts, OfKingsAreThePublishedOnes) {
    Random random(4);
    // OEIS A018807.
    EXPECT_EQ(analyze(shuffled(king_board(8), random), {.count = true}).count, "281571");
    EXPECT_EQ(analyze(shuffled(king_board(16), random), {.count = true}).count, "254977173389319");
}

TEST(Counts, OfARigidPieceTakeAFewPasses) {
    const Graph grid = board(sanitized ? 40 : 120, {{0, 1}, {1, 0}});
    Context context({.count = true});
    Analysis result = analyze(grid, context);
    follow_up(grid, Sets::independent, result, context);
    EXPECT_EQ(result.count, "2");
    EXPECT_LT(context.counts()[static_cast<std::size_t>(Technique::search_steps)],
              400 * volume(grid));
}

TEST(Counts, GiveUpAtTheirBytes) {
    const Graph graph = king_board(16);
    const Context context;
    Effort effort(context);
    const Piece whole{LabeledGraph::whole(graph), Sets::independent,
                      find_optimum(graph).independent_set};
    const std::vector status(graph.vertex_count(), Status::sometimes);
    EXPECT_FALSE(count_optima(take_apart(whole, status, effort), true, 100'000, effort));
    const auto census = count_optima(take_apart(whole, status, effort), true, 100'000'000, effort);
    ASSERT_TRUE(census);
    EXPECT_GT(census->bytes(), 100'000);
}

TEST(Counts, ThatAreCutOffAreAbsentAndListsAreTrueSoFar) {
    const Graph graph = king_board(6);
    int absent = 0;
    for (std::int64_t polls = 0; polls < 200'000 && !HasFailure(); polls += 1 + polls / 2) {
        Context context({.threads = 1, .count = true});
        for (const Technique technique : {enumeration, elimination}) context.switch_off(technique);
        Analysis result = analyze(graph, context);
        context.expire_after(polls);
        follow_up(graph, Sets::independent, result, context);
        EXPECT_EQ(result.count.value_or("3600"), "3600");
        EXPECT_EQ(result.share.empty(), !result.count);
        absent += !result.count;

        context.expire_after(polls / 20);
        OptimumStream stream(graph, Sets::independent, std::nullopt, context);
        std::set<VertexSet> listed;
        while (const auto set = stream.next()) {
            EXPECT_TRUE(listed.insert(*set).second);
            EXPECT_EQ(set->size(), 9);
            EXPECT_EQ(induced_subgraph(graph, *set).edge_count(), 0);
        }
        EXPECT_TRUE(listed.size() == 3600 || stream.shortage() == Shortage::time);
    }
    EXPECT_GT(absent, 5);
}

TEST(Lists, NeedNoCount) {
    Random random(5);
    std::vector<Edge> edges = edges_of(nearly_regular(1'000, 3, random));
    for (Vertex vertex = 0; vertex < 1'000; ++vertex) edges.emplace_back(vertex, 1'000 + vertex);
    const Graph uncountable = Graph::from_edges(2'000, edges);
    auto optima = Optima::all(uncountable);
    std::set<VertexSet> listed;
    for (int round = 0; round < 300; ++round) listed.insert(optima.next().value());
    EXPECT_EQ(listed.size(), 300);
    EXPECT_EQ(induced_subgraph(uncountable, *listed.rbegin()).edge_count(), 0);
}

TEST(Draws, DependOnTheSeedAlone) {
    Random random(6);
    const Graph graph = nearly_regular(120, 3, random);
    const auto draws = [&](std::uint64_t seed, unsigned threads) {
        auto optima = Optima::drawn(graph, seed, {.threads = threads});
        return std::vector{optima.next(), optima.next(), optima.next()};
    };
    EXPECT_EQ(draws(1, 1), draws(1, 2));
    EXPECT_NE(draws(1, 1), draws(2, 1));
}

TEST(Counts, AreProvedAndFalseOnesRefuted) {
    Random random(7);
    for (int round = 0; round < (sanitized ? 30 : 300) && !HasFailure(); ++round) {
        Graph graph = sample_graph(16, random);
        if (round % 2 == 0) graph = with_sample_weights(graph, random, -1);
        SCOPED_TRACE(describe(graph));
        const auto check = [&](auto result, const auto& verifier) {
            EXPECT_TRUE(verifier(result).complete());
            auto wrong = result;
            wrong.count = std::to_string(std::stoull(*result.count) + 1);
            EXPECT_TRUE(verifier(wrong).failure.value_or("").starts_with("count"));
            if (result.share.empty()) return;
            result.share[below(result.share.size(), random)].fraction *= 0.999;
            EXPECT_TRUE(verifier(result).failure.value_or("").starts_with("share"));
        };
        check(analyze(graph, {.count = true}),
              [&](const Analysis& each) { return verify(graph, each); });
        check(cliques(graph, {.count = true}),
              [&](const Cliques& each) { return verify_cliques(graph, each); });
    }
}

}  // namespace
}  // namespace kecore::testing
