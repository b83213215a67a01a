#include "general/reduce/rules.hpp"

#include <gtest/gtest.h>

#include "general/search/optimum_search.hpp"
#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

bool holds(const VertexSet& set, Vertex vertex) {
    return std::ranges::binary_search(set, vertex);
}

/// A maximum independent set, by enumeration alone.
VertexSet some_optimum(const Graph& graph) {
    LabeledGraph rest = LabeledGraph::whole(graph);
    VertexSet optimum;
    while (!rest.label.empty()) {
        const Array<Status> status = by_enumeration(rest.graph).status;
        Vertex chosen = 0;
        while (status[chosen] == Status::never) ++chosen;
        optimum.push_back(rest.label[chosen]);
        VertexSet kept;
        for (Vertex vertex = 0; vertex < rest.label.size(); ++vertex) {
            if (vertex != chosen && !rest.graph.has_edge(vertex, chosen)) kept.push_back(vertex);
        }
        rest = {induced_subgraph(rest.graph, kept), rest.labels_of(kept)};
    }
    return optimum;
}

/// An optimum of `parts` must lift to one of `graph`, and frozen vertices must keep their statuses.
void expect_equivalent(const Graph& graph, const std::vector<LabeledGraph>& parts,
                       const Lifting& lifting, const VertexSet& frozen) {
    const Truth expected = by_enumeration(graph);
    Weight kept = lifting.gain();
    std::vector<Vertex> labels;
    std::size_t frozen_left = 0;
    for (const LabeledGraph& part : parts) {
        for (const Vertex vertex : some_optimum(part.graph)) labels.push_back(part.label[vertex]);
        const Truth reduced = by_enumeration(part.graph);
        kept += reduced.alpha;
        for (Vertex vertex = 0; vertex < part.label.size(); ++vertex) {
            if (!holds(frozen, part.label[vertex])) continue;
            ++frozen_left;
            EXPECT_EQ(reduced.status[vertex], expected.status[part.label[vertex]]);
        }
    }
    EXPECT_EQ(frozen_left, frozen.size());
    const VertexSet lifted = lifting.lift(labels);
    EXPECT_EQ(weight_of(graph, lifted), expected.alpha);
    EXPECT_EQ(kept, expected.alpha);
    EXPECT_EQ(induced_subgraph(graph, lifted).edge_count(), 0);
}

/// Applies `rule` alone, at one vertex or at each in turn, with and without frozen vertices.
void check_rule(bool (*rule)(DynamicGraph&, Vertex), bool weighted) {
    Random random(1);
    const Context context;
    Effort effort(context);
    DynamicGraph reducible(effort);
    int changed = 0;
    for (int round = 0; round < (sanitized ? 300 : 1500) && !::testing::Test::HasFailure();
         ++round) {
        const Graph plain = sample_graph(16, random);
        const Graph graph = weighted ? with_sample_weights(plain, random) : plain;
        SCOPED_TRACE(describe(graph));
        Lifting lifting(graph.vertex_count());
        reducible.load(LabeledGraph::whole(graph), lifting);
        VertexSet frozen;
        for (Vertex vertex = 0; vertex < graph.vertex_count() && round % 3 != 0; ++vertex) {
            if (below(5, random) != 0) continue;
            frozen.push_back(vertex);
            reducible.freeze(vertex);
        }
        bool applied = false;
        for (Vertex vertex = 0; vertex < reducible.capacity(); ++vertex) {
            if (!reducible.contains(vertex) || reducible.frozen(vertex)) continue;
            applied |= rule(reducible, vertex);
            if (applied && round % 2 == 0) break;
        }
        changed += applied;
        expect_equivalent(graph, reducible.components(), lifting, frozen);
    }
    EXPECT_GT(changed, sanitized ? 100 : 500);
}

TEST(Reduction, Domination) {
    for (const bool weighted : {false, true}) check_rule(reduce_domination, weighted);
}

TEST(Reduction, Funnel) {
    for (const bool weighted : {false, true}) check_rule(reduce_funnel, weighted);
}

TEST(Reduction, Unconfined) {
    for (const bool weighted : {false, true}) check_rule(reduce_unconfined, weighted);
}

TEST(Reduction, Struction) {
    for (const bool weighted : {false, true}) check_rule(reduce_struction, weighted);
}

TEST(Reduction, AllTogether) {
    Random random(3);
    const Context context;
    Effort effort(context);
    for (int round = 0; round < 1000; ++round) {
        const Graph graph = round % 2 == 0 ? sample_graph(26, random)
                                           : with_sample_weights(sample_graph(18, random), random);
        SCOPED_TRACE(describe(graph));
        Lifting lifting(graph.vertex_count());
        expect_equivalent(graph, kernelize(LabeledGraph::whole(graph), lifting, effort), lifting,
                          {});
    }
}

TEST(Reduction, TwiceDominatedVerticesAreInNoOptimum) {
    Random random(4);
    const Context context;
    Effort effort(context);
    std::size_t removed = 0;
    for (int round = 0; round < 2000; ++round) {
        const Graph plain = sample_graph(18, random);
        const Graph graph = round % 2 == 0 ? plain : with_sample_weights(plain, random);
        const std::vector<Edge> substitutes = find_twice_dominated(graph, effort);
        const VertexSet kept = vertices_where(substitutes.size(), [&](Vertex vertex) {
            return substitutes[vertex].first == no_vertex;
        });
        EXPECT_TRUE(std::ranges::includes(kept, enumerate_heaviest(graph).corona))
            << describe(graph);
        removed += graph.vertex_count() - kept.size();
    }
    EXPECT_GT(removed, 500);
}

}  // namespace
}  // namespace kecore::testing
