#include "oracles/samples.hpp"
#include "structure/matchings.hpp"
#include "structure/structure.hpp"

namespace kecore::testing {
namespace {

using detail::Context;

std::uint64_t cycle_steps(const Graph& graph) {
    Context context({.threads = 1});
    EXPECT_TRUE(matching_structure(graph, context).undecided.empty());
    return context.counts()[static_cast<std::size_t>(detail::Technique::cycle_steps)];
}

TEST(MatchingStructure, EqualsEnumeration) {
    for (Vertex order = 1; order <= (sanitized ? 7 : 8); ++order) {
        for_each_graph(order, [&](const Graph& graph) {
            if (HasFailure()) return;
            SCOPED_TRACE(describe(graph));
            expect_same_structure(matching_structure(graph), by_all_matchings(graph));
        });
    }
    EXPECT_TRUE(matching_structure(Graph()).matching.empty());
}

TEST(MatchingStructure, AgreesWithAMatchingForEachDeletion) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 60 : 900) && !HasFailure(); ++round) {
        const Vertex pairs = 5 + below(40, random);
        const Graph graph = round % 6 == 0   ? sample_graph(30, random)
                            : round % 6 == 1 ? random_bipartite(pairs, pairs, 3 * pairs, random)
                                             : random_factorizable(pairs, random);
        SCOPED_TRACE(describe(graph));
        const auto matcher = round % 5 == 0 ? Matcher::micali_vazirani : Matcher::automatic;
        expect_same_structure(matching_structure(graph, {.matcher = matcher}), by_deletion(graph));
    }
}

TEST(MatchingStructure, APartialAnswerHoldsOnlyWhatIsTrue) {
    Random random(2);
    std::size_t partial = 0;
    for (int round = 0; round < (sanitized ? 30 : 200); ++round) {
        const Graph graph = random_factorizable(20, random);
        MatchingStructure truth = by_deletion(graph);
        Context context({.threads = 1});
        context.expire_after(round % 8);
        MatchingStructure found = matching_structure(graph, context);
        partial += !found.undecided.empty();
        const auto is_open = [&](Edge edge) {
            return std::ranges::binary_search(found.undecided, edge);
        };
        std::erase_if(truth.always, is_open);
        std::erase_if(truth.never, is_open);
        found.undecided.clear();
        expect_same_structure(found, truth);
    }
    EXPECT_GT(partial, 10U);
}

/// A hub beside every vertex of a long cycle: each search at the hub would go round it.
Graph wheel(Vertex rim, Random& random) {
    const std::vector<Vertex> name = permutation(rim, random);
    std::vector<Edge> edges;
    for (Vertex place = 0; place < rim; ++place)
        edges.insert(edges.end(), {{rim, name[place]}, {name[place], name[(place + 1) % rim]}});
    return Graph::from_edges(rim + 1, edges);
}

TEST(MatchingStructure, WorkIsNearlyLinearOnHubsAndOnDenseGraphs) {
    Random random(3);
    const auto per_edge = [](const Graph& graph) {
        return static_cast<double>(cycle_steps(graph)) / static_cast<double>(graph.edge_count());
    };
    EXPECT_LT(per_edge(wheel(16'001, random)), 2 * per_edge(wheel(1'001, random)) + 10);
    EXPECT_LT(per_edge(nearly_regular(16'000, 12, random)),
              2 * per_edge(nearly_regular(1'000, 12, random)));
}

TEST(MatchingStructureThreads, GiveTheSameAnswer) {
    Random random(4);
    const Graph graph = random_bipartite(60'000, 60'000, 300'000, random);
    const MatchingStructure alone = matching_structure(graph, {.threads = 1});
    EXPECT_FALSE(alone.always.empty());
    expect_same_structure(matching_structure(graph, {.threads = 3}), alone);
}

}  // namespace
}  // namespace kecore::testing
