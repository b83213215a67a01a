#include "general/dense/bit_set_search.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

Weight alpha_by_bit_sets(const Graph& graph, Work turn = Work{1} << 40) {
    const Context context;
    Effort effort(context);
    std::vector<BitSetSearch> searches;
    searches.emplace_back(BitGraph::of(graph));
    Weight best = 0;
    while (!searches.empty()) {
        if (const auto found = searches.back().advance({best + 1}, effort.spent() + turn, effort)) {
            best = weight_of(graph, *found);
        } else if (searches.back().done()) {
            searches.pop_back();
        } else if (auto other = searches.back().split()) {
            searches.push_back(std::move(*other));
        }
    }
    return best;
}

TEST(BitSetSearch, EqualsEnumerationAtEveryWidthAndWhenSplit) {
    Random random(6);
    for (int round = 0; round < (sanitized ? 100 : 1000); ++round) {
        const Graph graph = round % 2 == 0 ? sample_graph(30, random)
                                           : with_sample_weights(sample_graph(22, random), random);
        ASSERT_EQ(alpha_by_bit_sets(graph, 1 + below(200, random)), by_enumeration(graph).alpha)
            << describe(graph);
    }
    for (const Vertex padding : {90U, 110U, 300U, 600U, 1100U}) {
        const Graph graph = nearly_regular(30, 5, random);
        // Vertices that are adjacent to all others change nothing but the order.
        std::vector<Edge> edges = edges_of(graph);
        for (Vertex extra = 30; extra < 30 + padding; ++extra) {
            for (Vertex other = 0; other < extra; ++other) edges.emplace_back(other, extra);
        }
        EXPECT_EQ(alpha_by_bit_sets(Graph::from_edges(30 + padding, edges)),
                  by_enumeration(graph).alpha);
    }
}

TEST(BitGraph, KeepsEdgesLabelsAndWeightsWhenPeeled) {
    Random random(7);
    for (const Vertex order : {1U, 63U, 64U, 65U, 200U, 1030U}) {
        const Graph graph =
            with_sample_weights(random_graph(order, order * order / 20, random), random);
        const BitGraph whole = BitGraph::of(graph);
        BitSet<any_width> members(whole.width(), order);
        for (Vertex count = 0; count < order / 2; ++count) members.erase(below(order, random));
        const BitGraph part = whole.peeled(members.words());
        ASSERT_EQ(part.order(), members.size());
        for (Vertex one = 0; one < part.order(); ++one) {
            ASSERT_TRUE(members.contains(part.label(one)));
            members.erase(part.label(one));
            ASSERT_EQ(part.weight(one), graph.weight(part.label(one)));
            BitSet<any_width> around(part.width());
            for (Vertex other = 0; other < part.order(); ++other) {
                if (graph.has_edge(part.label(one), part.label(other))) around.insert(other);
            }
            ASSERT_TRUE(
                std::equal(around.words(), around.words() + part.width(), part.neighbors(one)));
        }
    }
}

TEST(BitSetSearch, AgreesWithHighs) {
    for (const auto& [graph, truth] : solved_by_highs("sparse"))
        EXPECT_EQ(alpha_by_bit_sets(graph), truth.alpha);
}

}  // namespace
}  // namespace kecore::testing
