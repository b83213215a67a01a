#include "structure/line_graph.hpp"

#include "analysis/calls.hpp"
#include "graph/vertex_lists.hpp"
#include "oracles/samples.hpp"
#include "structure/matchings.hpp"

namespace kecore::testing {
namespace {

using detail::Technique;

Graph line_graph(std::size_t order, const std::vector<Edge>& edges) {
    std::vector<VertexSet> incident(order);
    std::vector<Edge> touching;
    for (Vertex index = 0; index < edges.size(); ++index) {
        for (const Vertex end : {edges[index].first, edges[index].second}) {
            for (const Vertex other : incident[end]) touching.emplace_back(other, index);
            incident[end].push_back(index);
        }
    }
    return Graph::from_edges(edges.size(), touching);
}

TEST(LineGraphs, AreAsManyAsTheirCensusSays) {
    // The connected line graphs of each order: sequence A003089 of the OEIS.
    const std::vector<std::size_t> census{0, 1, 1, 2, 5, 12, 30, 79, 227};
    Random random(1);
    for (Vertex order = 2; order <= (sanitized ? 7 : 8); ++order) {
        std::size_t count = 0;
        for_each_graph(order, [&](const Graph& given) {
            if (detail::breadth_first(given, 0).size() < order) return;
            const bool is_one = detail::find_root(given).has_value();
            count += is_one;
            for (int round = 0; round < (is_one ? 30 : 0); ++round) {
                const Graph graph = shuffled(given, random);
                const detail::RootGraph root = detail::find_root(graph).value();
                EXPECT_EQ(edges_of(line_graph(root.order, root.edges)), edges_of(graph));
                EXPECT_EQ(Graph::from_edges(root.order, root.edges).edge_count(), order);
            }
        });
        EXPECT_EQ(count, census[order]);
    }
}

TEST(LineGraphs, HaveTheStatusesOfTheirRootsEdgesWithNoSearch) {
    Random random(2);
    std::uint64_t answered = 0;
    for (int round = 0; round < (sanitized ? 20 : 200) && !HasFailure(); ++round) {
        const Graph root =
            round % 2 == 0 ? random_factorizable(30, random) : sample_graph(30, random);
        const std::vector<Edge> edges = edges_of(root);
        const Graph graph = line_graph(root.vertex_count(), edges);
        const MatchingStructure truth = by_deletion(root);
        const auto among = [&](const std::vector<Edge>& listed, bool wanted) {
            return detail::vertices_where(edges.size(), [&](Vertex index) {
                return std::ranges::binary_search(listed, edges[index]) == wanted;
            });
        };
        detail::Context context;
        const Analysis result = analyze(graph, context);
        EXPECT_EQ(result.core, among(truth.always, true));
        EXPECT_EQ(result.corona, among(truth.never, false));
        EXPECT_EQ(result.independence_number, lemon_matching_number(root));
        EXPECT_EQ(find_optimum(graph, context).independence_number, result.independence_number);
        for (const Technique search :
             {Technique::branching, Technique::sat_calls, Technique::plateau})
            EXPECT_EQ(context.counts()[static_cast<std::size_t>(search)], 0U);
        answered += context.counts()[static_cast<std::size_t>(Technique::line_graphs)];
    }
    EXPECT_GT(answered, 0U);
}

}  // namespace
}  // namespace kecore::testing
