#include "general/search/bit_set_search.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

Weight alpha_by_bit_sets(const Graph& graph, Work turn = Work{1} << 40) {
    const Context context;
    Effort effort(context);
    std::vector<std::unique_ptr<BitSetSearch>> searches;
    searches.push_back(BitSetSearch::start(graph, effort));
    Weight best = 0;
    while (!searches.empty()) {
        if (const auto found = searches.back()->advance(best + 1, effort.spent() + turn, effort)) {
            best = weight_of(graph, *found);
        } else if (searches.back()->done()) {
            searches.pop_back();
        } else if (auto other = searches.back()->split()) {
            searches.push_back(std::move(other));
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
    for (const Vertex padding : {110U, 300U, 600U}) {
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

TEST(BitSetSearch, AgreesWithHighs) {
    for (const auto& [graph, truth] : solved_by_highs("sparse"))
        EXPECT_EQ(alpha_by_bit_sets(graph), truth.alpha);
}

}  // namespace
}  // namespace kecore::testing
