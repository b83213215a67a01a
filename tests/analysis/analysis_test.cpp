#include <gtest/gtest.h>

#include <array>
#include <fstream>

#include "analysis/calls.hpp"
#include "kecore/kecore.hpp"
#include "oracles/enumeration.hpp"
#include "oracles/instances.hpp"

namespace kecore::testing {
namespace {

/// The analysis, which must pass verification.
Analysis verified(const Graph& graph, const Options& options = {.threads = 1}) {
    Analysis result = analyze(graph, options);
    EXPECT_EQ(verify(graph, result).failure, std::nullopt) << describe(graph);
    EXPECT_TRUE(result.exact);
    return result;
}

/// graphs, ke, ke_empty_core, ke_unique, ke_core_total, empty_core, unique, core_total.
using Totals = std::array<std::size_t, 8>;

void check_and_count(const Graph& graph, Totals& totals) {
    const Analysis result = verified(graph);
    const Enumerated truth = enumerate(graph);
    const std::size_t matching_number = enumerate_matching_number(graph);
    ASSERT_EQ(result.matching_number, matching_number) << describe(graph);
    ASSERT_EQ(result.konig_egervary,
              truth.independence_number + matching_number == graph.vertex_count());
    ASSERT_EQ(result.independence_number, truth.independence_number) << describe(graph);
    ASSERT_EQ(result.core, truth.core) << describe(graph);
    ASSERT_EQ(result.corona, truth.corona) << describe(graph);
    ASSERT_EQ(result.unique, truth.maximum_set_count == 1) << describe(graph);

    ++totals[0];
    totals[1] += result.konig_egervary;
    for (std::size_t column = result.konig_egervary ? 2 : 5; column < totals.size(); column += 3) {
        totals[column] += result.core.empty();
        totals[column + 1] += result.unique == true;
        totals[column + 2] += result.core.size();
    }
}

TEST(Analyze, EqualsEnumerationAndTheCensusOnAllSmallGraphs) {
    std::ifstream census(KECORE_TEST_DATA "/census.tsv");
    census.ignore(1000, '\n');
    for (Vertex order = 1; order <= (sanitized ? 8 : 9); ++order) {
        Totals expected{};
        census.ignore(1000, '\t');
        for (std::size_t& total : expected) census >> total;
        Totals totals{};
        for_each_graph(order, [&](const Graph& graph) {
            if (!HasFailure()) check_and_count(graph, totals);
        });
        ASSERT_EQ(totals, expected) << order << " vertices";
    }
}

KonigShape random_shape(Vertex pairs, Random& random) {
    return {.pairs = pairs,
            .surplus = below(2, random) * below(1 + pairs / 8, random),
            .cross_edges = below(3 * pairs, random),
            .cover_edges = below(1 + (2 * pairs >> below(8, random)), random)};
}

TEST(Analyze, EqualsEnumerationOnRandomKonigGraphs) {
    Random random(1);
    for (int round = 0; round < 2'000; ++round) {
        const Graph graph = random_konig(random_shape(1 + below(11, random), random), random);
        ASSERT_EQ(verified(graph).core, enumerate(graph).core) << describe(graph);
    }
}

TEST(Analyze, AgreesWithLemonAndIgnoresNamesAndMatcher) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 40 : 200); ++round) {
        const Graph graph = random_konig(random_shape(1 + below(4'000, random), random), random);
        const Analysis result = verified(graph);
        ASSERT_EQ(result.matching_number, lemon_matching_number(graph));

        const std::vector<Vertex> name = permutation(graph.vertex_count(), random);
        VertexSet core;
        for (const Vertex vertex : result.core) core.push_back(name[vertex]);
        std::sort(core.begin(), core.end());
        ASSERT_EQ(verified(renamed(graph, name), {.matcher = Matcher::micali_vazirani}).core, core);
    }
}

TEST(Analyze, ProvesTheTestOnLargerRandomGraphs) {
    Random random(3);
    for (int round = 0; round < (sanitized ? 3 : 40); ++round) {
        const Vertex order = 1 + below(3'000, random);
        const Graph graph = random_graph(order, below(2 * order, random), random);
        const Analysis result = analyze(graph, {.time_limit = std::chrono::seconds(0)});
        ASSERT_EQ(verify(graph, result).failure, std::nullopt);
        ASSERT_EQ(result.matching_number, lemon_matching_number(graph));
        ASSERT_EQ(recognize(graph).konig_egervary, result.konig_egervary);
    }
}

TEST(Analyze, NoVerticesAndNoEdges) {
    EXPECT_EQ(verified(Graph()).unique, true);
    EXPECT_EQ(verified(Graph::from_edges(3, {})).core, (VertexSet{0, 1, 2}));
}

TEST(Analyze, DisconnectedBipartiteWithIsolatedVertices) {
    const Graph graph = Graph::from_edges(8, {{1, 2}, {4, 5}, {5, 6}});
    const Analysis result = verified(graph);
    EXPECT_EQ(result.core, (VertexSet{0, 3, 4, 6, 7}));
    EXPECT_EQ(vertex_cover(graph, result).size(), 2);
}

TEST(Analyze, RepeatedEdgesAndLoopsOnHighIds) {
    std::vector<Edge> edges(100'000, {7, 3});
    edges.insert(edges.end(), {{0, 0}, {99'999, 99'999}});
    const Analysis result = verified(Graph::from_edges(100'000, edges));
    EXPECT_EQ(result.matching, (Matching{{3, 7}}));
    EXPECT_EQ(result.core.size(), 99'998);
}

TEST(Analyze, CliqueWithAPendantOnEachVertex) {
    constexpr Vertex size = 300;
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < size; ++vertex) {
        edges.emplace_back(vertex, size + vertex);
        for (Vertex other = 0; other < vertex; ++other) edges.emplace_back(vertex, other);
    }
    const Analysis result = verified(Graph::from_edges(2 * size, edges));
    EXPECT_TRUE(result.konig_egervary);
    EXPECT_TRUE(result.core.empty());
}

/// Each vertex is joined to the next `reach`.
Graph band(Vertex order, Vertex reach) {
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        for (Vertex step = 1; step <= std::min(reach, vertex); ++step) {
            edges.emplace_back(vertex, vertex - step);
        }
    }
    return Graph::from_edges(order, edges);
}

TEST(Analyze, StripsOfTriangles) {
    Random random(4);
    for (const Vertex order : {3, 4, 5, 6, 7, 100, 3'001}) {
        const Analysis result = verified(shuffled(band(order, 2), random));
        EXPECT_EQ(result.matching_number, order / 2);
        EXPECT_EQ(result.independence_number, (order + 2) / 3);
        EXPECT_EQ(result.unique, order % 3 == 1);
    }
}

TEST(Analyze, MillionVertexPathAndLadderOnASmallStack) {
    constexpr Vertex order = sanitized ? 100'000 : 1'000'000;
    std::vector<Edge> ladder;
    for (Vertex vertex = 0; vertex < order - 2; ++vertex) {
        for (const Vertex rail : {2, 3}) ladder.emplace_back(vertex, vertex / 2 * 2 + rail);
    }
    on_small_stack([&] {
        EXPECT_EQ(verified(band(order + 1, 1)).core.size(), order / 2 + 1);
        EXPECT_EQ(verified(Graph::from_edges(order, ladder)).corona.size(), order);
        // An odd cycle at one end makes the whole ladder a chain of implications.
        ladder.emplace_back(0, 1);
        EXPECT_EQ(verified(Graph::from_edges(order, ladder)).matching_number, order / 2);
    });
}

TEST(Analyze, ThrowsOnAStopBeforeAnythingIsKnown) {
    std::stop_source source;
    source.request_stop();
    EXPECT_THROW((void)analyze(band(10, 1), {.stop = source.get_token()}), Interrupted);
}

TEST(Analyze, AStopEndsTheVerifierAndTheComplement) {
    Random random(6);
    std::stop_source source;
    source.request_stop();
    detail::Context stopped({.stop = source.get_token()});
    const auto no_name = [](Vertex) { return std::string(); };
    // One is proved by its matching, and the other searched.
    for (const Graph& graph : {band(10, 1), random_graph(300, 3000, random)}) {
        const Analysis result = analyze(graph, {.time_limit = std::chrono::seconds(0)});
        EXPECT_THROW((void)verify(graph, result, detail::Claimed::matching, no_name, stopped),
                     Interrupted);
        EXPECT_THROW((void)complement(graph, stopped), Interrupted);
    }
}

TEST(AnalyzeThreads, GiveTheAnswerOfOneThread) {
    Random random(5);
    for (const KonigShape& shape :
         {KonigShape{52'000, 0, 52'000, 52'000}, KonigShape{40'000, 0, 120'000, 40'000},
          KonigShape{60'000, 700, 70'000, 9'000}, KonigShape{52'000, 700, 104'000, 0}}) {
        const Graph graph = random_konig(shape, random);
        const Analysis alone = analyze(graph, {.threads = 1});
        for (const unsigned threads : {2U, 7U}) {
            if (sanitized && threads == 2) continue;
            const Analysis together = verified(graph, {.threads = threads});
            EXPECT_EQ(together.core, alone.core);
            EXPECT_EQ(together.corona, alone.corona);
        }
    }
}

}  // namespace
}  // namespace kecore::testing
