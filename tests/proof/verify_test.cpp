#include "kecore/verify.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "analysis/calls.hpp"
#include "oracles/enumeration.hpp"
#include "oracles/samples.hpp"
#include "proof/findings.hpp"

namespace kecore::testing {
namespace {

void toggle(VertexSet& set, Vertex vertex) {
    if (std::erase(set, vertex) == 0)
        set.insert(std::lower_bound(set.begin(), set.end(), vertex), vertex);
}

/// The field that verification blames after a change to the true result.
std::string blamed(const Graph& graph, const std::function<void(Analysis&)>& tamper) {
    Analysis result = analyze(graph, {.threads = 1});
    tamper(result);
    const std::string failure = verify(graph, result).failure.value_or("nothing");
    return failure.substr(0, failure.find(':'));
}

TEST(Verify, CatchesEveryWrongStatusInAKonigGraph) {
    Random random(1);
    for (int round = 0; round < 60; ++round) {
        const Vertex pairs = 1 + below(round % 10 == 0 ? 150 : 15, random);
        const Graph graph = random_konig({pairs, below(2, random), pairs, pairs / 2}, random);
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
            ASSERT_EQ(blamed(graph, [&](Analysis& result) { toggle(result.core, vertex); }),
                      "core");
            ASSERT_EQ(blamed(graph, [&](Analysis& result) { toggle(result.corona, vertex); }),
                      "corona");
        }
    }
}

TEST(Verify, CatchesAConsistentLie) {
    // A triangle with a tail: the core is {0}. Its absence contradicts no other field.
    const Graph graph = Graph::from_edges(4, {{0, 1}, {1, 2}, {1, 3}, {2, 3}});
    const auto deny_the_core = [](Analysis& result) {
        result.core = {};
        result.corona = {0, 1, 2, 3};
    };
    EXPECT_EQ(blamed(graph, deny_the_core), "core");
}

TEST(Verify, NamesTheFirstWrongClaim) {
    const Graph path = Graph::from_edges(5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}});
    EXPECT_EQ(blamed(path, [](Analysis&) {}), "nothing");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.matching = {{0, 2}, {3, 4}}; }), "matching");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.matching = {{0, 1}, {1, 2}}; }), "matching");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.matching = {{0, 1}, {4, 5}}; }), "matching");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.matching.pop_back(); }), "matching_number");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.independent_set[1] = 1; }), "independent_set");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.independent_set[1] = 0; }), "independent_set");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.konig_egervary = false; }), "konig_egervary");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.independence_number = 4; }),
              "independence_number");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.bipartite = false; }), "bipartite");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.unique = false; }), "unique");
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.exact = false; }), "exact");
    EXPECT_EQ(blamed(path,
                     [](Analysis& it) {
                         it.critical = {{0, 2, 4}, {0}, {0, 2, 4}};
                     }),
              "nucleus");
}

TEST(Verify, ChecksTheProofsOfOtherGraphs) {
    // Two triangles, and a star of three leaves.
    const Graph graph = Graph::from_edges(
        10, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}, {6, 7}, {6, 8}, {6, 9}});
    const Verification report = verify(graph, analyze(graph));
    EXPECT_TRUE(report.complete());
    EXPECT_EQ(blamed(graph, [](Analysis& it) { it.tutte_berge.clear(); }), "tutte_berge");
    EXPECT_EQ(blamed(graph, [](Analysis& it) { it.obstruction.clear(); }), "obstruction");
    EXPECT_EQ(blamed(graph, [](Analysis& it) { it.obstruction[0][1] = 6; }), "obstruction");
    EXPECT_EQ(blamed(graph, [](Analysis& it) { it.konig_egervary = true; }), "konig_egervary");
    EXPECT_EQ(blamed(graph, [](Analysis& it) { it.independence_bounds.high = 9; }),
              "independence_bounds");
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        EXPECT_NE(blamed(graph, [&](Analysis& it) { toggle(it.core, vertex); }), "nothing");
        EXPECT_NE(blamed(graph, [&](Analysis& it) { toggle(it.corona, vertex); }), "nothing");
    }
}

void expect_findings_equal_enumeration(const Graph& graph) {
    SCOPED_TRACE(describe(graph));
    // With neither a matching nor a set to start from, all is left to the search.
    const std::vector<bool> none(graph.vertex_count());
    const auto [facts, alpha] = proof::examine(graph, std::vector(none.size(), proof::nobody), none,
                                               proof::find_components(graph, none), [] {});
    const Enumerated truth = enumerate(graph);
    ASSERT_EQ(alpha.low, truth.independence_number);
    ASSERT_EQ(alpha.high, truth.independence_number);
    for (Vertex vertex = 0; vertex < facts.size(); ++vertex) {
        ASSERT_EQ(facts[vertex].in_all, std::ranges::binary_search(truth.core, vertex));
        ASSERT_EQ(facts[vertex].in_some, std::ranges::binary_search(truth.corona, vertex));
    }
    const CriticalSets found = proof::find_critical_sets(graph, {}, [] {});
    const CriticalSets expected = enumerate_critical_sets(graph);
    ASSERT_EQ(std::tie(found.ker, found.nucleus, found.diadem),
              std::tie(expected.ker, expected.nucleus, expected.diadem));
}

TEST(Findings, EqualEnumeration) {
    for (Vertex order = 0; order <= (sanitized ? 7 : 8); ++order)
        for_each_graph(order, expect_findings_equal_enumeration);
    Random random(2);
    for (int round = 0; round < (sanitized ? 100 : 1000); ++round)
        expect_findings_equal_enumeration(sample_graph(24, random));
}

using Tampering = std::function<void(Analysis&)>;

/// Changes after which a true exact result is false, whichever `vertex` is.
std::vector<Tampering> tamperings(Vertex vertex) {
    return {
        [=](Analysis& it) { toggle(it.core, vertex); },
        [=](Analysis& it) { toggle(it.corona, vertex); },
        [=](Analysis& it) { toggle(it.undecided, vertex); },
        [=](Analysis& it) { toggle(it.independent_set, vertex); },
        [=](Analysis& it) { toggle(it.critical->ker, vertex); },
        [=](Analysis& it) { toggle(it.critical->nucleus, vertex); },
        [=](Analysis& it) { toggle(it.critical->diadem, vertex); },
        [=](Analysis& it) {
            it.matching.emplace_back(vertex, (vertex + 1) % 9);
            ++it.matching_number;
        },
        [=](Analysis& it) {
            it.obstruction.push_back({vertex, vertex});
        },
        [=](Analysis& it) { it.trace.push_back({.vertex = vertex}); },
        [=](Analysis& it) { it.clique_partition.push_back({vertex}); },
        [](Analysis& it) { ++it.matching_number; },
        [](Analysis& it) { it.independence_number = it.independent_set.size() + 1; },
        [](Analysis& it) { --it.independence_bounds.low; },
        [](Analysis& it) { ++it.independence_bounds.high; },
        [](Analysis& it) { it.bipartite = !it.bipartite; },
        [](Analysis& it) { it.konig_egervary = !it.konig_egervary; },
        [](Analysis& it) { it.exact = false; },
        [](Analysis& it) { it.unique = it.unique == false; },
        [](Analysis& it) { it.unique.reset(); },
    };
}

bool is_refuted(const Graph& graph, Analysis result, const Tampering& tamper) {
    tamper(result);
    return verify(graph, result).failure.has_value();
}

Graph either_class(int round, Vertex most, Random& random) {
    if (round % 2 == 0) return sample_graph(most, random);
    const Vertex pairs = 5 + below(most / 2 - 5, random);
    return random_konig({pairs, below(3, random), pairs, below(pairs, random)}, random);
}

TEST(Verify, ProvesTrueResultsWholeAndRefutesEveryTamperedField) {
    Random random(3);
    for (int round = 0; round < (sanitized ? 20 : 200); ++round) {
        const Graph graph = either_class(round, sanitized ? 40 : 64, random);
        SCOPED_TRACE(describe(graph));
        const Analysis result = analyze(graph, {.threads = 1, .critical = true});
        ASSERT_TRUE(verify(graph, result).complete());
        const auto changes = tamperings(below(graph.vertex_count(), random));
        for (std::size_t index = 0; index < changes.size(); ++index) {
            ASSERT_TRUE(is_refuted(graph, result, changes[index])) << index;
        }
        if (result.matching.empty()) continue;
        ASSERT_TRUE(is_refuted(graph, result, [](Analysis& it) {
            it.matching.pop_back();
            --it.matching_number;
        }));
        ASSERT_TRUE(is_refuted(graph, result, [&](Analysis& it) {
            it.tutte_berge = permutation(graph.vertex_count(), random);
        }));
    }
}

TEST(Verify, RefutesAWrongTrace) {
    Random random(4);
    for (int round = 0; round < 100; ++round) {
        const Graph graph = either_class(1, 64, random);
        const Analysis result = analyze(graph, {.threads = 1, .algorithm = Algorithm::a});
        ASSERT_TRUE(verify(graph, result).complete()) << describe(graph);
        const Vertex row = below(graph.vertex_count(), random);
        const std::vector<Tampering> changes{
            [=](Analysis& it) { it.trace[row].c = !it.trace[row].c; },
            [=](Analysis& it) { it.trace[row].ke = it.trace[row].ke == false; },
            [=](Analysis& it) {
                it.trace[row].mu = it.trace[row].mu == it.matching_number ? 0 : it.matching_number;
            },
            [=](Analysis& it) { it.trace[row].vertex = row == 0 ? 1 : 0; },
            [](Analysis& it) { it.trace.pop_back(); }};
        for (const Tampering& change : changes)
            ASSERT_TRUE(is_refuted(graph, result, change)) << describe(graph);
    }
}

TEST(Verify, RefutesAMaximalSetThatPosesAsTheOnlyOptimum) {
    Random random(5);
    for (int round = 0; round < 200; ++round) {
        const Graph graph = sample_graph(40, random);
        Analysis result = analyze(graph, {.threads = 1});
        VertexSet set;
        for (const Vertex vertex : permutation(graph.vertex_count(), random)) {
            if (std::ranges::none_of(set,
                                     [&](Vertex other) { return graph.has_edge(vertex, other); }))
                toggle(set, vertex);
        }
        if (set == result.core) continue;
        result.independent_set = result.core = result.corona = set;
        result.independence_number = set.size();
        result.independence_bounds = {set.size(), set.size()};
        result.unique = true;
        ASSERT_TRUE(verify(graph, result).failure) << describe(graph);
    }
}

TEST(Verify, ProvesPartialResultsAndRefutesFalseOnes) {
    Random random(6);
    int partial = 0;
    for (int round = 0; round < (sanitized ? 40 : 400); ++round) {
        const Graph graph = sample_graph(30, random);
        SCOPED_TRACE(describe(graph));
        detail::Context context({.threads = 1});
        context.expire_after(below(400, random));
        const Analysis result = analyze(graph, context);
        ASSERT_TRUE(verify(graph, result).complete());
        partial += !result.exact;
        const Enumerated truth = enumerate(graph);
        for (const Vertex vertex : result.undecided) {
            const bool in_core = std::ranges::binary_search(truth.core, vertex);
            const bool in_set = std::ranges::binary_search(result.independent_set, vertex);
            if (in_core && in_set) continue;
            ASSERT_TRUE(is_refuted(graph, result, [&](Analysis& it) {
                toggle(it.undecided, vertex);
                toggle(it.core, vertex);
                if (!std::ranges::binary_search(it.corona, vertex)) toggle(it.corona, vertex);
            }));
        }
        ASSERT_TRUE(is_refuted(graph, result, [&](Analysis& it) {
            it.independence_bounds.high = truth.independence_number - 1;
        }));
    }
    EXPECT_GT(partial, sanitized ? 10 : 100);
}

TEST(Verify, ListsWhatIsBeyondItsSearch) {
    Random random(7);
    const Graph small = nearly_regular(100, 3, random);
    EXPECT_TRUE(verify(small, analyze(small)).complete());

    const Graph graph = side_by_side({nearly_regular(600, 8, random), small}, 0, random);
    Analysis result = analyze(graph, {.time_limit = std::chrono::seconds(0)});
    result.independence_bounds.high = graph.vertex_count() * 4 / 9;
    const Verification report = verify(graph, result);
    EXPECT_EQ(report.failure, std::nullopt);
    EXPECT_EQ(report.unproved.size(), 1);
    EXPECT_FALSE(report.complete());
    // Too hard to tell, but the result's own set must hold its core.
    const Vertex outsider = graph.neighbors(result.independent_set[0])[0];
    toggle(result.undecided, outsider);
    result.core = result.corona = {outsider};
    EXPECT_EQ(verify(graph, result).failure.value_or("").substr(0, 5), "core:");
}

}  // namespace
}  // namespace kecore::testing
