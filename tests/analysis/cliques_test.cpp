#include "kecore/cliques.hpp"

#include "analysis/calls.hpp"
#include "analysis/pipeline.hpp"
#include "general/answers.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

Graph sample_for_cliques(Random& random) {
    Graph graph = sample_graph(18, random);
    if (below(2, random) == 0) graph = complement(graph);
    return below(2, random) == 0 ? graph : with_sample_weights(graph, random, -2);
}

void expect_sets(const VertexSet& core, const VertexSet& corona, const Truth& truth) {
    const std::span<const Status> status = truth.status;
    EXPECT_EQ(core, vertices_where(status.size(), [&](Vertex vertex) {
                  return status[vertex] == Status::always;
              }));
    EXPECT_EQ(corona, vertices_where(status.size(), [&](Vertex vertex) {
                  return status[vertex] != Status::never;
              }));
}

void toggle(VertexSet& set, Vertex vertex) {
    if (std::erase(set, vertex) == 0) set.insert(std::ranges::upper_bound(set, vertex), vertex);
}

TEST(Cliques, EqualEnumerationAndAreProved) {
    Random random(1);
    EXPECT_EQ(cliques(Graph()).clique_number, 0);
    for (int round = 0; round < (sanitized ? 100 : 1500) && !HasFailure(); ++round) {
        const Graph graph = sample_for_cliques(random);
        SCOPED_TRACE(describe(graph));
        const Truth truth = by_enumeration(complement(graph));
        const Cliques result = cliques(graph);
        expect_sets(result.core, result.corona, truth);
        EXPECT_EQ(result.weight.value_or(result.clique_number.value_or(0)), truth.alpha);
        EXPECT_EQ(result.unique, result.core == result.corona);
        const Verification verdict = verify_cliques(graph, result);
        EXPECT_TRUE(verdict.complete()) << verdict.failure.value_or("");
    }
}

TEST(Cliques, AreRefutedAfterAnyChange) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 50 : 600) && !HasFailure(); ++round) {
        const Graph graph = sample_for_cliques(random);
        SCOPED_TRACE(describe(graph));
        const Cliques result = cliques(graph);
        const Vertex vertex = below(graph.vertex_count(), random);
        for (const auto set :
             {&Cliques::core, &Cliques::corona, &Cliques::undecided, &Cliques::clique}) {
            if (set == &Cliques::clique && graph.weight(vertex) == 0) continue;
            Cliques changed = result;
            toggle(changed.*set, vertex);
            EXPECT_TRUE(verify_cliques(graph, changed).failure);
        }
        Cliques changed = result;
        changed.unique = result.unique != true;
        EXPECT_TRUE(verify_cliques(graph, changed).failure);
    }
    // An edge that is passed off as the maximum, beside a triangle.
    const Graph graph = Graph::from_edges(5, {{0, 1}, {2, 3}, {3, 4}, {2, 4}});
    const Cliques edge = cliques(Graph::from_edges(5, {{0, 1}}));
    EXPECT_EQ(verify_cliques(graph, edge).failure, "clique_number: there is a larger clique");
}

TEST(Cliques, EqualEnumerationUnderAssumptions) {
    Random random(3);
    for (int round = 0; round < (sanitized ? 100 : 1000) && !HasFailure(); ++round) {
        Graph conflicts = sample_graph(16, random);
        if (round % 2 != 0)
            conflicts = weighed(conflicts, [&](Vertex) { return Weight{below(7, random)} - 1; });
        const Assumptions assumed = sample_assumptions(conflicts, random);
        const Truth truth = by_enumeration(conflicts, assumed);
        Context context({.threads = 1});
        const Solution solution = detail::solve(complement(conflicts), detail::Goal::statuses,
                                                context, assumed, Sets::cliques);
        EXPECT_EQ(solution.status, truth.status);
        EXPECT_EQ(solution.bounds, (WeightBounds{truth.alpha, truth.alpha}));
    }
}

TEST(Cliques, AreExplainedByOtherCliques) {
    Random random(4);
    for (int round = 0; round < (sanitized ? 50 : 500) && !HasFailure(); ++round) {
        Graph graph = complement(sample_graph(14, random));
        if (round % 2 != 0)
            graph = weighed(graph, [&](Vertex) { return 1 + Weight{below(3, random)}; });
        Context context({.threads = 1});
        const Analysis result = analyze(graph, context, detail::Goal::statuses, Sets::cliques);
        const Vertex vertex = below(graph.vertex_count(), random);
        const Reasons reasons = explain(graph, result, vertex, context, Sets::cliques);
        const Weight best = weight_of(graph, result.independent_set);
        const auto expect_clique = [&](const VertexSet& set, bool holds_it, Weight weight) {
            EXPECT_EQ(complement(induced_subgraph(graph, set)).edge_count(), 0);
            EXPECT_EQ(std::ranges::binary_search(set, vertex), holds_it);
            EXPECT_EQ(weight_of(graph, set), weight);
        };
        const bool never = reasons.membership == Membership::never;
        if (reasons.membership == Membership::sometimes) {
            expect_clique(reasons.with, true, best);
            expect_clique(reasons.without, false, best);
        } else if (graph.is_weighted()) {
            Assumptions other;
            (never ? other.in : other.out) = {vertex};
            const Weight second = by_enumeration(complement(graph), other).alpha;
            EXPECT_EQ(reasons.loss, best - second);
            expect_clique(reasons.alternative, never, second);
        }
        EXPECT_FALSE(reasons.blocker && graph.has_edge(vertex, *reasons.blocker));
    }
}

// The sweep bogs down in the complements of these, which lie within a large sparse graph here.
TEST(Cliques, HandADensePartToTheSearchAlsoWhenCutOff) {
    Random random(5);
    std::uint64_t matchings = 0;
    for (auto [conflicts, truth] : solved_by_highs("structured")) {
        const Graph sparse = random_graph(500, 1500, random);
        const Graph graph = side_by_side({complement(conflicts), sparse}, 0, random);
        truth.status.resize(graph.vertex_count(), Status::never);
        for (std::int64_t polls = 1;; polls *= 8) {
            Context context({.threads = 1});
            context.expire_after(polls);
            const Solution solution =
                detail::solve(graph, detail::Goal::statuses, context, {}, Sets::cliques);
            expect_consistent(complement(graph), solution, truth);
            matchings += context.counts()[static_cast<std::size_t>(Technique::matching_steps)];
            if (solution.status == truth.status || HasFailure()) break;
        }
    }
    EXPECT_GT(matchings, 0);
}

// The complement of an odd cycle defeats a colouring, and has many ties.
TEST(Cliques, HandOverEachOfSeveralDenseParts) {
    const auto work = [](std::size_t count) {
        Random random(7);
        std::vector parts(count, complement(banded(301, {1}, true)));
        parts.push_back(complement(banded(299, {1}, true)));
        const Graph apart = side_by_side(parts, 0, random);
        std::vector<Edge> edges = edges_of(apart);
        // An edge within a part could enlarge its cliques, so each of these joins two parts.
        for (int bridge = 0; bridge < 50; ++bridge) {
            const Vertex from = below(apart.vertex_count() - 301, random);
            edges.emplace_back(from, from + 301);
        }
        const Graph graph = Graph::from_edges(apart.vertex_count(), edges);
        Context context({.threads = 1});
        const Analysis result = analyze(graph, context, detail::Goal::statuses, Sets::cliques);
        EXPECT_EQ(result.independence_number, 150);
        EXPECT_EQ(result.corona, vertices_where(301 * count, [](Vertex) { return true; }));
        return context.counts()[static_cast<std::size_t>(Technique::search_steps)].load();
    };
    EXPECT_LT(work(6), 8 * work(1));
}

TEST(Cliques, AnswerForANearlyCompleteGraphToo) {
    Random random(6);
    for (const bool weighted : {false, true}) {
        Graph sparse = random_graph(300, 4000, random);
        if (weighted) sparse = weighed(sparse, [&](Vertex) { return Weight{below(4, random)}; });
        const Graph graph = complement(sparse);
        Context context({.threads = 1});
        const Analysis result = analyze(graph, context);
        expect_sets(result.core, result.corona, of_cliques(sparse));
        EXPECT_EQ(verify(graph, result).failure, std::nullopt);
        EXPECT_EQ(context.counts()[static_cast<std::size_t>(Technique::twice_domination)], 0);
    }
}

}  // namespace
}  // namespace kecore::testing
