#include "analysis/deletion.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>

#include "graph/subgraph.hpp"
#include "kecore/paper.hpp"
#include "kecore/verify.hpp"
#include "oracles/enumeration.hpp"
#include "oracles/graphs.hpp"

namespace kecore {
namespace {

using namespace kecore::testing;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

constexpr std::array algorithms{Algorithm::a, Algorithm::b, Algorithm::c};

bool in_class(Algorithm algorithm, const Graph& graph, const Recognition& known) {
    if (algorithm == Algorithm::b) return known.bipartite;
    return known.konig_egervary &&
           (algorithm == Algorithm::a || 2 * known.matching.size() == graph.vertex_count());
}

/// Runs each algorithm whose class holds `graph`.
void expect_fast_answer(const Graph& graph, unsigned threads = 1) {
    if (!recognize(graph, {.threads = 1}).konig_egervary) return;
    const Analysis fast = analyze(graph, {.threads = 1});
    for (const Algorithm algorithm : algorithms) {
        if (!in_class(algorithm, graph, fast)) continue;
        const Analysis slow = analyze(graph, {.threads = threads, .algorithm = algorithm});
        ASSERT_TRUE(slow.exact && slow.undecided.empty()) << describe(graph);
        ASSERT_EQ(slow.trace.size(), graph.vertex_count()) << describe(graph);
        ASSERT_EQ(std::tie(slow.core, slow.corona, slow.unique),
                  std::tie(fast.core, fast.corona, fast.unique))
            << describe(graph);
        ASSERT_EQ(slow.independence_number, fast.independence_number) << describe(graph);
        ASSERT_EQ(slow.matching_number, fast.matching_number) << describe(graph);
    }
}

Graph random_instance(Vertex pairs, Random& random) {
    const Vertex surplus = below(2, random) * below(1 + pairs / 4, random);
    const std::size_t cover_edges = below(3, random) * below(1 + pairs / 2, random);
    return random_konig({pairs, surplus, below(2 * pairs, random), cover_edges}, random);
}

Graph without(const Graph& graph, Vertex vertex) {
    VertexSet kept(graph.vertex_count());
    std::iota(kept.begin(), kept.end(), 0);
    kept.erase(kept.begin() + vertex);
    return detail::induced_subgraph(graph, kept);
}

TEST(PaperAlgorithms, EqualTheFastPathOnAllSmallGraphs) {
    expect_fast_answer(Graph());
    for (Vertex order = 1; order <= (sanitized ? 8 : 9); ++order) {
        for_each_graph(order, [](const Graph& graph) { expect_fast_answer(graph); });
    }
}

TEST(PaperAlgorithms, EqualTheFastPathOnRandomGraphs) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 100 : 600); ++round) {
        expect_fast_answer(random_instance(1 + below(60, random), random));
    }
}

TEST(PaperAlgorithms, TraceWhatEachStepComputes) {
    Random random(2);
    for (int round = 0; round < 300; ++round) {
        const Graph graph = random_instance(1 + below(8, random), random);
        const Recognition known = recognize(graph);
        for (const Algorithm algorithm : algorithms) {
            if (!in_class(algorithm, graph, known)) continue;
            for (const TraceRow& row : analyze(graph, {.algorithm = algorithm}).trace) {
                const Graph rest = without(graph, row.vertex);
                const std::size_t mu = lemon_matching_number(rest);
                const std::size_t alpha = enumerate(rest).independence_number;
                TraceRow expected{.vertex = row.vertex, .c = alpha < known.independent_set.size()};
                if (algorithm != Algorithm::c) expected.mu = mu;
                if (algorithm != Algorithm::b && mu < known.matching.size()) {
                    expected.ke = alpha + mu == rest.vertex_count();
                }
                ASSERT_EQ(row, expected) << describe(graph);
            }
        }
    }
}

TEST(PaperAlgorithms, RefuseGraphsOutsideTheirClass) {
    const auto refuses = [](Algorithm algorithm, const Graph& graph, const char* reason) {
        EXPECT_THAT([&] { return analyze(graph, {.algorithm = algorithm}); },
                    ThrowsMessage<std::domain_error>(HasSubstr(reason)));
    };
    const Graph clique = Graph::from_edges(4, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}});
    refuses(Algorithm::a, clique, "König-Egerváry");
    refuses(Algorithm::b, Graph::from_edges(4, {{0, 1}, {1, 2}, {1, 3}, {2, 3}}), "odd cycle");
    refuses(Algorithm::c, clique, "not König-Egerváry");
    refuses(Algorithm::c, Graph::from_edges(3, {{0, 1}, {1, 2}}), "only 2 of its 3 vertices");
}

void expect_honest(const Graph& graph, const Analysis& partial) {
    const Analysis exact = analyze(graph);
    const auto has = [](const VertexSet& set, Vertex vertex) {
        return std::ranges::binary_search(set, vertex);
    };
    ASSERT_FALSE(partial.exact);
    ASSERT_TRUE(std::ranges::includes(exact.core, partial.core));
    ASSERT_TRUE(std::ranges::includes(exact.corona, partial.corona));
    ASSERT_TRUE(!partial.unique || partial.unique == exact.unique);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (has(partial.undecided, vertex)) continue;
        ASSERT_EQ(has(partial.core, vertex), has(exact.core, vertex)) << describe(graph);
        ASSERT_EQ(has(partial.corona, vertex), has(exact.corona, vertex)) << describe(graph);
    }
}

TEST(PaperAlgorithms, ConcludeOnlyWhatAPartialTraceProves) {
    Random random(3);
    detail::Context context({.threads = 1, .algorithm = Algorithm::a});
    for (int round = 0; round < 1000; ++round) {
        const Graph graph = random_instance(1 + below(12, random), random);
        const Analysis whole = analyze(graph, {.algorithm = Algorithm::a});
        std::vector<TraceRow> rows;
        for (const Vertex vertex : permutation(graph.vertex_count(), random)) {
            rows.push_back(whole.trace[vertex]);
        }
        rows.resize(below(rows.size(), random));
        const Analysis partial = analyze_by_deletion(graph, context.options().algorithm, context,
                                                     [&](const auto&) { return rows; });
        expect_honest(graph, partial);
        EXPECT_TRUE(verify(graph, partial).complete()) << describe(graph);
        // With nothing undecided, only a saved result may lack the trace.
        Analysis untraced = partial;
        untraced.trace.clear();
        EXPECT_EQ(verify(graph, untraced).complete(), !partial.undecided.empty());
    }
}

TEST(PaperAlgorithmsOnThreads, EqualTheFastPath) {
    Random random(4);
    for (int round = 0; round < 4; ++round) expect_fast_answer(random_instance(400, random), 3);
}

TEST(PaperAlgorithmsOnThreads, ReportProgressAndStopWithAPartialAnswer) {
    Random random(5);
    const Graph graph = random_konig({30'000, 0, 30'000, 10'000}, random);
    std::stop_source source;
    const auto stop_once_begun = [&](const Progress& progress) {
        if (progress.stage == "deleting each vertex") source.request_stop();
    };
    const Analysis partial = analyze(graph, {.threads = 2,
                                             .algorithm = Algorithm::a,
                                             .stop = source.get_token(),
                                             .progress = stop_once_begun});
    EXPECT_FALSE(partial.trace.empty());
    EXPECT_FALSE(partial.undecided.empty());
    expect_honest(graph, partial);
}

TEST(HereditaryCoreOnThreads, EqualsEnumeration) {
    Random random(6);
    for (int round = 0; round < 200; ++round) {
        const Graph graph = random_graph(1 + below(14, random), below(25, random), random);
        const auto alpha = [&](const VertexSet& kept) {
            return enumerate(detail::induced_subgraph(graph, kept)).independence_number;
        };
        ASSERT_EQ(hereditary_core(graph, alpha, {.threads = 1 + below(3, random)}),
                  enumerate(graph).core);
    }
}

TEST(HereditaryCore, RefusesAFunctionThatCannotBeAlpha) {
    const Graph graph = Graph::from_edges(3, {});
    const auto doubled = [](const VertexSet& kept) { return 2 * kept.size(); };
    const auto falling = [](const VertexSet& kept) { return 3 - kept.size(); };
    EXPECT_THROW((void)hereditary_core(graph, doubled), std::invalid_argument);
    EXPECT_THROW((void)hereditary_core(graph, falling), std::invalid_argument);
}

TEST(MaximalIndependentSetOnThreads, FindsOneFaultAmongManyVertices) {
    constexpr Vertex order = 200'001;
    std::vector<Edge> path;
    for (Vertex vertex = 1; vertex < order; ++vertex) path.emplace_back(vertex - 1, vertex);
    const Graph graph = Graph::from_edges(order, path);
    VertexSet set;
    for (Vertex vertex = 0; vertex < order; vertex += 2) set.push_back(vertex);
    const auto holds = [&] { return is_maximal_independent_set(graph, set, {.threads = 3}); };
    EXPECT_TRUE(holds());
    set.back() = order - 2;
    EXPECT_FALSE(holds()) << "not independent";
    set.pop_back();
    EXPECT_FALSE(holds()) << "not maximal";
    set.push_back(order);
    EXPECT_THROW((void)holds(), std::out_of_range);
}

}  // namespace
}  // namespace kecore
