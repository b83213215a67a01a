#include "kecore/verify.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "oracles/graphs.hpp"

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
    EXPECT_EQ(blamed(path, [](Analysis& it) { it.critical = {{}, {0}, {0, 2, 4}}; }), "nucleus");
}

TEST(Verify, ChecksTheProofsOfOtherGraphs) {
    // Two triangles, and a star of three leaves.
    const Graph graph = Graph::from_edges(
        10, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}, {6, 7}, {6, 8}, {6, 9}});
    const Verification report = verify(graph, analyze(graph));
    EXPECT_EQ(report.failure, std::nullopt);
    EXPECT_EQ(report.unproved.size(), 2);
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

}  // namespace
}  // namespace kecore::testing
