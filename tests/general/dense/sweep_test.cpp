#include "general/dense/sweep.hpp"

#include <cmath>
#include <deque>

#include "general/answers.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// Checks the answer, and returns the work.
Work expect_sweep_finds(const Graph& graph, const Truth& truth, unsigned threads = 1,
                        detail::Goal goal = detail::Goal::statuses) {
    Context context({.threads = threads});
    Effort effort(context);
    Sweep sweep(graph, goal, cliques_topic, context);
    while (!sweep.done()) sweep.take_turn(effort, context.team());
    EXPECT_EQ(sweep.bounds(), (WeightBounds{truth.alpha, truth.alpha}));
    const Graph clique = induced_subgraph(graph, sweep.ties().best());
    EXPECT_EQ(complement(clique).edge_count(), 0);
    EXPECT_EQ(total_weight(clique), truth.alpha);
    if (goal == detail::Goal::statuses) {
        EXPECT_EQ(sweep.statuses(), truth.status);
    }
    return effort.spent();
}

Graph sample_for_cliques(Random& random) {
    Graph graph = sample_graph(22, random);
    if (below(2, random) == 0) graph = complement(graph);
    return below(2, random) == 0 ? graph : with_sample_weights(graph, random);
}

TEST(Sweep, EqualsEnumeration) {
    const auto check = [](const Graph& graph) {
        if (HasFailure()) return;
        SCOPED_TRACE(describe(graph));
        const Truth truth = by_enumeration(complement(graph));
        expect_sweep_finds(graph, truth);
        expect_sweep_finds(graph, truth, 1, detail::Goal::optimum);
    };
    for (Vertex order = 1; order <= (sanitized ? 6 : 7); ++order) for_each_graph(order, check);
    Random random(1);
    for (int round = 0; round < (sanitized ? 150 : 2000); ++round)
        check(sample_for_cliques(random));
}

TEST(SweepThreads, EqualsBronKerboschOnLargerGraphs) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 2 : 12); ++round) {
        const Vertex order = 100 + 10 * round;
        Graph graph = round % 3 == 2 ? random_cliques(4 * order, 20 * order, random)
                                     : random_graph(order, order * order / 3, random);
        if (round % 2 != 0) graph = with_sample_weights(graph, random);
        const Truth truth = of_cliques(graph);
        for (const unsigned threads : {1U, 3U}) expect_sweep_finds(graph, truth, threads);
    }
}

// These complements are so dense that a few roots have all the work.
TEST(SweepThreads, SplitsTheLastRootsAndAgreesWithHighs) {
    for (const auto& [graph, truth] : solved_by_highs("dense"))
        expect_sweep_finds(complement(graph), truth, 4);
}

TEST(Sweep, CutOffAnswersHoldAndAreBoundedByAColoring) {
    Random random(3);
    int partial = 0;
    for (int round = 0; round < (sanitized ? 30 : 300) && !HasFailure(); ++round) {
        const Graph graph = sample_for_cliques(random);
        SCOPED_TRACE(describe(graph));
        const Truth truth = by_enumeration(complement(graph));
        Context context({.threads = 1});
        context.expire_after(below(40, random));
        Effort effort(context);
        Sweep sweep(graph, detail::Goal::statuses, cliques_topic, context);
        sweep.take_turn(effort, context.team());
        expect_only_truth(sweep.statuses(), truth);
        EXPECT_LE(sweep.bounds().low, truth.alpha);
        EXPECT_GE(sweep.bounds().high, truth.alpha);
        partial += !sweep.done();
    }
    EXPECT_GT(partial, 5);
    Context context;
    const Graph bipartite = random_bipartite(40, 40, 8000, random);
    EXPECT_EQ(Sweep(bipartite, detail::Goal::statuses, cliques_topic, context).bounds().high, 2);
}

// Each of the pairs gives either of its vertices, which makes 2^pairs ties. The others are in none.
TEST(Sweep, DoesNotVisitEveryTie) {
    const auto work = [](Vertex pairs) {
        std::vector<Edge> conflicts;
        Truth truth{pairs, Array<Status>(3 * pairs, Status::sometimes)};
        for (Vertex pair = 0; pair < pairs; ++pair) {
            const Vertex other = 2 * pairs + pair;
            const Vertex next = (pair + 1) % pairs;
            conflicts.emplace_back(2 * pair, 2 * pair + 1);
            for (const Vertex end : {2 * pair, 2 * pair + 1, 2 * next, 2 * next + 1})
                conflicts.emplace_back(other, end);
            for (Vertex before = 2 * pairs; before < other; ++before)
                conflicts.emplace_back(other, before);
            truth.status[other] = Status::never;
        }
        return expect_sweep_finds(complement(Graph::from_edges(3 * pairs, conflicts)), truth);
    };
    EXPECT_LT(work(40), 64 * work(20));
}

TEST(Sweep, WorksLinearlyOnSparseGraphs) {
    Random random(4);
    const auto work = [&](Vertex order) {
        const Graph graph = random_cliques(order, order, random);
        return expect_sweep_finds(graph, of_cliques(graph));
    };
    EXPECT_LT(work(4000), 16 * work(500) + 16 * 4000);
}

TEST(Sweep, EstimatesItsWorkRoughly) {
    Random random(5);
    const Graph graph = random_graph(200, 20'000, random);
    Context context({.threads = 1});
    Effort effort(context);
    Sweep first(graph, detail::Goal::statuses, cliques_topic, context);
    while (!first.done()) first.take_turn(effort, context.team());
    const auto work = static_cast<double>(effort.spent());
    Sweep second(graph, detail::Goal::statuses, cliques_topic, context);
    second.ties().offer(first.ties().best());
    EXPECT_NEAR(std::log2(second.estimate(effort) / work), 0, 2);
}

TEST(Sweep, PeersShareTheRootsAndAgreeWithBronKerbosch) {
    constexpr unsigned count = 3;
    Random random(6);
    for (int round = 0; round < (sanitized ? 3 : 20); ++round) {
        Graph graph = random_graph(70, 1500, random);
        if (round % 2 != 0) graph = with_sample_weights(graph, random);
        std::array<Peers, count> peers;
        std::deque<Context> contexts;
        std::deque<Sweep> sweeps;
        for (unsigned rank = 0; rank < count; ++rank) {
            peers[rank].rank = rank;
            peers[rank].count = count;
            contexts.emplace_back(Options{.threads = 1}).join(peers[rank]);
            sweeps.emplace_back(graph, detail::Goal::statuses, cliques_topic, contexts.back());
        }
        // Each share takes one turn. So rank 0 is done only if it has heard from the others.
        for (unsigned rank = count; rank-- > 0;) {
            Effort effort(contexts[rank]);
            sweeps[rank].take_turn(effort, contexts[rank].team());
            ASSERT_EQ(sweeps[rank].done(), rank == 0);
            for (Words& message : peers[rank].outgoing.take_all())
                peers[0].incoming.post(std::move(message));
        }
        EXPECT_EQ(sweeps[0].statuses(), of_cliques(graph).status);
    }
}

}  // namespace
}  // namespace kecore::testing
