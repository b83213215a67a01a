#pragma once

// What holds for all maximum matchings, by two methods that share nothing with the library.

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "kecore/structure.hpp"
#include "oracles/graphs.hpp"

namespace kecore::testing {

/// From which vertices can be missed, and how each edge fares.
template <class Missed, class Always, class Never>
MatchingStructure structure_from(const Graph& graph, const Missed& missed, const Always& always,
                                 const Never& never) {
    MatchingStructure truth;
    auto& [d, a, c] = truth.gallai_edmonds;
    std::vector<bool> in_d;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) in_d.push_back(missed(vertex));
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const bool beside =
            std::ranges::any_of(graph.neighbors(vertex), [&](Vertex other) { return in_d[other]; });
        (in_d[vertex] ? d : beside ? a : c).push_back(vertex);
    }
    for (const Edge& edge : edges_of(graph)) {
        if (always(edge)) truth.always.push_back(edge);
        if (never(edge)) truth.never.push_back(edge);
    }
    return truth;
}

/// Visits every matching.
inline MatchingStructure by_all_matchings(const Graph& graph) {
    std::vector<std::pair<unsigned, Matching>> matchings(1);
    std::size_t most = 0;
    for (const Edge& edge : edges_of(graph)) {
        const unsigned ends = 1U << edge.first | 1U << edge.second;
        for (std::size_t index = matchings.size(); index-- > 0;) {
            if ((matchings[index].first & ends) != 0) continue;
            auto [covered, edges] = matchings[index];
            edges.push_back(edge);
            most = std::max(most, edges.size());
            matchings.emplace_back(covered | ends, std::move(edges));
        }
    }
    std::erase_if(matchings, [&](const auto& matching) { return matching.second.size() < most; });
    unsigned always_covered = ~0U;
    std::map<Edge, std::size_t> count;
    for (const auto& [covered, edges] : matchings) {
        always_covered &= covered;
        for (const Edge& edge : edges) ++count[edge];
    }
    return structure_from(
        graph, [&](Vertex vertex) { return (always_covered >> vertex & 1) == 0; },
        [&](Edge edge) { return count[edge] == matchings.size(); },
        [&](Edge edge) { return count[edge] == 0; });
}

/// A matching by LEMON for each vertex and edge that is taken away.
inline MatchingStructure by_deletion(const Graph& graph) {
    const std::size_t most = lemon_matching_number(graph);
    const auto loss = [&](const auto& goes) {
        std::vector<Edge> rest = edges_of(graph);
        std::erase_if(rest, goes);
        return most - lemon_matching_number(Graph::from_edges(graph.vertex_count(), rest, 1));
    };
    const auto touches = [](Edge edge, Vertex vertex) {
        return edge.first == vertex || edge.second == vertex;
    };
    return structure_from(
        graph,
        [&](Vertex vertex) { return loss([&](Edge edge) { return touches(edge, vertex); }) == 0; },
        [&](Edge gone) { return loss([&](Edge edge) { return edge == gone; }) == 1; },
        [&](Edge gone) {
            return loss([&](Edge edge) {
                       return touches(edge, gone.first) || touches(edge, gone.second);
                   }) == 2;
        });
}

inline void expect_same_structure(const MatchingStructure& found, const MatchingStructure& truth) {
    EXPECT_EQ(found.gallai_edmonds.d, truth.gallai_edmonds.d);
    EXPECT_EQ(found.gallai_edmonds.a, truth.gallai_edmonds.a);
    EXPECT_EQ(found.gallai_edmonds.c, truth.gallai_edmonds.c);
    EXPECT_EQ(found.always, truth.always);
    EXPECT_EQ(found.never, truth.never);
    EXPECT_TRUE(found.undecided.empty());
}

/// A perfect matching, triangles and further edges: few enough that many are in no such matching.
inline Graph random_factorizable(Vertex pairs, Random& random) {
    std::vector<Edge> edges;
    for (Vertex pair = 0; pair < pairs; ++pair) edges.emplace_back(2 * pair, 2 * pair + 1);
    for (Vertex count = below(pairs, random); count > 0; --count) {
        const Vertex pair = below(pairs, random);
        const Vertex tip = below(2 * pairs, random);
        edges.insert(edges.end(), {{tip, 2 * pair}, {tip, 2 * pair + 1}});
    }
    for (Vertex count = below(3 * pairs, random); count > 0; --count) {
        // Mostly from even to odd, so that the barriers are large.
        const Vertex first = 2 * below(pairs, random);
        edges.emplace_back(first, below(2 * pairs, random) | (below(8, random) != 0 ? 1 : 0));
    }
    return shuffled(Graph::from_edges(2 * pairs, edges), random);
}

}  // namespace kecore::testing
