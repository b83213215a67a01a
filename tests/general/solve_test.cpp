#include "general/solve.hpp"

#include <gtest/gtest.h>

#include "general/answers.hpp"
#include "general/formula/sat_solver.hpp"
#include "general/search/optimum_search.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

constexpr std::int64_t no_cut = -1;

Solution solve(const Graph& graph, unsigned threads = 1, std::int64_t polls = no_cut) {
    Context context({.threads = threads});
    if (polls != no_cut) context.expire_after(polls);
    return solve_general(graph, detail::Goal::statuses, context);
}

void check_against_enumeration(const Graph& graph) {
    if (::testing::Test::HasFailure()) return;
    SCOPED_TRACE(describe(graph));
    expect_exact(graph, solve(graph), by_enumeration(graph));
}

TEST(General, EqualsEnumerationOnAllSmallGraphs) {
    check_against_enumeration(Graph());
    for (Vertex order = 1; order <= (sanitized ? 7 : 8); ++order) {
        for_each_graph(order, check_against_enumeration);
    }
}

TEST(General, EqualsEnumerationOnRandomGraphs) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 300 : 3000); ++round) {
        check_against_enumeration(sample_graph(round % 100 == 0 ? 40 : 24, random));
    }
}

TEST(General, EqualsEnumerationWithWeights) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 300 : 5000); ++round)
        check_against_enumeration(with_sample_weights(sample_graph(22, random), random));
}

TEST(General, TheSetIsMaximalAlsoWithZeroWeights) {
    std::vector<Edge> edges = edges_of(banded(5, {1}, true));
    for (Vertex vertex = 0; vertex < 5; ++vertex) edges.emplace_back(vertex, 5 + vertex);
    const Graph graph = Graph::from_edges(10, edges).with_weights({10, 9, 7, 7, 9, 0, 0, 0, 0, 0});
    EXPECT_EQ(std::ranges::count(solve(graph).side, Side::in), 5);
}

TEST(General, ProvesAUniqueHeaviestSetByOneMoreSearch) {
    Random random(2);
    const Graph graph = weighed(nearly_regular(80, 5, random),
                                [&](Vertex) { return 1'000'000 + below(1'000'000, random); });
    Context context({.threads = 1});
    context.switch_off(Technique::reduced_costs);
    context.switch_off(Technique::sweep);
    const Solution solution = solve_general(graph, detail::Goal::statuses, context);
    EXPECT_EQ(std::ranges::count(solution.status, Status::always) +
                  std::ranges::count(solution.status, Status::never),
              80);
    EXPECT_EQ(context.counts()[static_cast<std::size_t>(Technique::perturbation)], 1);
}

TEST(General, SettlesKonigComponentsWithNoTimeAtAll) {
    Random random(3);
    for (int round = 0; round < 100; ++round) {
        const Graph konig = random_konig({10, below(3, random), 12, 6}, random);
        const Graph graph = side_by_side({konig, nearly_regular(30, 5, random)}, 0, random);
        Array<Status> status = solve(graph, 1, 0).status;
        status.resize(konig.vertex_count());
        EXPECT_EQ(status, by_enumeration(konig).status) << describe(graph);
    }
}

TEST(General, AStopDuringTheSearchGivesAPartialAnswerAndStarvesNoComponent) {
    Random random(4);
    const Graph easy = nearly_regular(30, 5, random);
    const Graph graph = side_by_side(
        {nearly_regular(900, 9, random), nearly_regular(900, 9, random), easy}, 0, random);
    std::stop_source source;
    const auto stop_once_some_are_done = [&](const Progress& progress) {
        if (progress.stage == "searching" && progress.done >= 30) source.request_stop();
    };
    Context context(
        {.threads = 1, .stop = source.get_token(), .progress = stop_once_some_are_done});
    const auto solution = solve_general(graph, detail::Goal::statuses, context);
    EXPECT_LT(solution.bounds.low, solution.bounds.high);
    EXPECT_EQ(Array<Status>(solution.status.end() - 30, solution.status.end()),
              by_enumeration(easy).status);
}

TEST(General, ChordalGraphsNeedNoBranching) {
    Random random(5);
    const Context context;
    Effort effort(context);
    for (int round = 0; round < (sanitized ? 10 : 50); ++round) {
        SolvedKernels kernels;
        const OptimumSearch optimizer(random_chordal(500, random), {}, kernels, effort);
        EXPECT_TRUE(optimizer.done());
        EXPECT_EQ(optimizer.spent_searching(), 0);
        check_against_enumeration(random_chordal(26, random));
    }
}

TEST(General, AgreesWithKonigsTheoremOnLargeGraphsWithAFewOddEdges) {
    Random random(11);
    for (int round = 0; round < (sanitized ? 2 : 6); ++round) {
        const Vertex half = round % 2 == 0 ? 200 : 600;
        std::vector<Edge> edges;
        for (int layer = 0; layer < 4; ++layer) {
            const std::vector<Vertex> partner = permutation(half, random);
            for (Vertex left = 0; left < half; ++left)
                edges.emplace_back(left, half + partner[left]);
        }
        const std::vector<Edge> odd{
            {0, 1}, {half, half + 1}, {half + 2, half + (round % 3 == 0 ? 1 : 3)}};
        edges.insert(edges.end(), odd.begin(), odd.end());
        const Graph graph = Graph::from_edges(2 * half, edges);
        // An independent set avoids an end of each odd edge, and what is left is bipartite.
        const auto alpha_within = [&](const VertexSet& vertices) {
            std::size_t best = 0;
            for (unsigned ends = 0; ends < 1U << odd.size(); ++ends) {
                VertexSet kept = vertices;
                for (std::size_t index = 0; index < odd.size(); ++index) {
                    std::erase(kept,
                               (ends >> index & 1) != 0 ? odd[index].first : odd[index].second);
                }
                best = std::max(best,
                                kept.size() - lemon_matching_number(induced_subgraph(graph, kept)));
            }
            return best;
        };
        const Solution solution = solve(graph);
        const std::size_t alpha = alpha_within(all_vertices(graph));
        EXPECT_EQ(solution.bounds.low, alpha);
        EXPECT_EQ(solution.bounds.high, alpha);
        for (const Vertex vertex : {0U, 1U, 7U, half - 1, half, half + 2, half + 9}) {
            EXPECT_EQ(solution.status[vertex],
                      status_by_definition(graph, vertex, alpha, alpha_within));
        }
    }
}

/// Small blades, each with some edges to the vertices 0 and 1.
struct Windmill {
    std::vector<Edge> edges;
    Vertex order = 2;
    /// For each choice among the two hubs: the size of the best sets, and who is in all or some.
    std::array<Enumerated, 4> given{
        {{0}, {1, 0, {0}, {0}}, {1, 0, {1}, {1}}, {2, 0, {0, 1}, {0, 1}}}};

    void add_blade(const Graph& blade, Random& random) {
        for (const auto& [first, second] : edges_of(blade))
            edges.emplace_back(order + first, order + second);
        std::array<VertexSet, 4> free;
        for (Vertex vertex = 0; vertex < blade.vertex_count(); ++vertex) {
            const Vertex hubs = below(2, random) * below(4, random);
            for (const Vertex hub : {0U, 1U}) {
                if ((hubs >> hub & 1) != 0) edges.emplace_back(hub, order + vertex);
            }
            for (Vertex choice = 0; choice < 4; ++choice) {
                if ((choice & hubs) == 0) free[choice].push_back(vertex);
            }
        }
        for (Vertex choice = 0; choice < 4; ++choice) {
            const Enumerated own = enumerate(induced_subgraph(blade, free[choice]));
            given[choice].independence_number += own.independence_number;
            for (const Vertex index : own.core)
                given[choice].core.push_back(order + free[choice][index]);
            for (const Vertex index : own.corona)
                given[choice].corona.push_back(order + free[choice][index]);
        }
        order += blade.vertex_count();
    }

    [[nodiscard]] Truth truth() const {
        Truth truth{
            static_cast<Weight>(
                std::ranges::max(given, {}, &Enumerated::independence_number).independence_number),
            Array<Status>(order, Status::never)};
        std::vector<int> misses(order, 0);
        for (const Enumerated& each : given) {
            if (std::cmp_not_equal(each.independence_number, truth.alpha)) continue;
            for (const Vertex vertex : each.corona) truth.status[vertex] = Status::sometimes;
            for (int& count : misses) ++count;
            for (const Vertex vertex : each.core) --misses[vertex];
        }
        for (Vertex vertex = 0; vertex < order; ++vertex) {
            if (misses[vertex] == 0) truth.status[vertex] = Status::always;
        }
        return truth;
    }
};

TEST(General, AgreesWithEnumerationOfTheBladesAroundTwoHubs) {
    Random random(12);
    for (int round = 0; round < (sanitized ? 4 : 30) && !HasFailure(); ++round) {
        Windmill windmill;
        while (windmill.order < 4'000) {
            const Graph blade = nearly_regular(3 + below(8, random), 2 + below(3, random), random);
            // In every other round the hubs cost nothing, and so are hard to rule out.
            Windmill trial;
            Random same = random;
            trial.add_blade(blade, random);
            const bool harmless =
                trial.given[3].independence_number == trial.given[0].independence_number + 2;
            if (harmless || round % 2 == 0) windmill.add_blade(blade, same);
        }
        const Graph graph = Graph::from_edges(windmill.order, windmill.edges);
        ASSERT_GT(graph.degree(0), tuning::hub_degree);
        expect_exact(graph, solve(graph), windmill.truth());
    }
}

TEST(General, AgreesWithHighsAlsoWhenCutOff) {
    Random random(9);
    std::vector<Solved> all = solved_by_highs("sparse");
    std::ranges::move(solved_by_highs("weighted"), std::back_inserter(all));
    for (int round = 0; const auto& [graph, truth] : all) {
        SCOPED_TRACE(round);
        expect_exact(graph, solve(graph), truth);
        if (round++ % 4 != 0) continue;
        for (std::int64_t polls = 100; polls < 200'000; polls += below(polls, random)) {
            expect_consistent(graph, solve(graph, 1, polls), truth);
        }
    }
}

/// What each technique did on `solved`, whose answer is checked.
std::vector<std::uint64_t> uses_on(const Solved& solved, std::span<const Technique> off) {
    Context context({.threads = 1});
    for (const Technique technique : off) context.switch_off(technique);
    const auto& [graph, truth] = solved;
    expect_exact(graph, solve_general(graph, detail::Goal::statuses, context), truth);
    return {context.counts().begin(), context.counts().end()};
}

std::uint64_t uses_of(Technique counted, const Solved& solved, std::span<const Technique> off) {
    return uses_on(solved, off)[static_cast<std::size_t>(counted)];
}

std::vector<Solved> solved_samples() {
    Random random(13);
    std::vector<Solved> all;
    for (int round = 0; round < 40; ++round) {
        Graph graph = sample_graph(24, random);
        if (round % 2 != 0) graph = with_sample_weights(graph, random);
        all.push_back({graph, by_enumeration(graph)});
    }
    // An odd cycle is a line graph.
    all.push_back({banded(9, {1}, true), {4, Array<Status>(9, Status::sometimes)}});
    return all;
}

TEST(General, BranchingAloneAnswersWithEverySwitchOff) {
    std::vector<Technique> all;
    while (all.size() < switch_count) all.push_back(static_cast<Technique>(all.size()));
    std::uint64_t nodes = 0;
    for (const Solved& each : solved_samples()) nodes += uses_of(Technique::branching, each, all);
    EXPECT_GT(nodes, 0);
}

/// Solves `solved` with these switches `off`. Each of the `untried` techniques that is at work
/// there must stop at its own switch, and is taken from the list. Returns the nodes of branching.
std::uint64_t try_switches(const Solved& solved, const std::vector<Technique>& off,
                           std::vector<Technique>& untried) {
    const auto uses = uses_on(solved, off);
    std::erase_if(untried, [&](Technique technique) {
        const auto index = static_cast<std::size_t>(technique);
        if (uses[index] == 0) return false;
        std::vector<Technique> more = off;
        more.push_back(technique);
        EXPECT_EQ(uses_of(technique, solved, more), 0) << technique_names[index];
        return true;
    });
    return uses[static_cast<std::size_t>(Technique::branching)];
}

TEST(General, EachTechniqueMeetsHighsAndStopsAtItsSwitch) {
    if (sanitized) GTEST_SKIP() << "it needs all the graphs";
    using enum Technique;
    std::vector<Solved> all;
    for (const char* kind : {"structured", "dense", "weighted", "large"})
        std::ranges::move(solved_by_highs(kind), std::back_inserter(all));
    // Branching steps in even when off, and cubes need peers. Communities and the ways of counting
    // have tests of their own.
    std::vector<Technique> untried;
    for (std::size_t index = 0; index < static_cast<std::size_t>(enumeration); ++index) {
        const auto each = static_cast<Technique>(index);
        if (each != branching && each != cubes && each != communities &&
            (each < max_sat || SatSolver::is_available()))
            untried.push_back(each);
    }
    std::uint64_t nodes = 0;
    for (const Solved& each : all) nodes += try_switches(each, {}, untried);
    EXPECT_GT(nodes, 0);
    // Some step in only where others are off.
    for (const std::vector<Technique>& off :
         {std::vector{branching, plateau, elimination, local_matching},
          {branching, partition, sweep, transversals},
          {branching, plateau, elimination, sweep, transversals}}) {
        for (const Solved& each : all) {
            if (!untried.empty()) try_switches(each, off, untried);
        }
    }
    for (const Technique each : untried)
        ADD_FAILURE() << technique_names[static_cast<std::size_t>(each)] << " was never at work";
}

TEST(General, EliminatesALongWeightedCycleWithoutASearch) {
    Random random(15);
    // The optima leave out two neighbours once, and take every second vertex from there on.
    constexpr Vertex order = 301;
    const Graph graph =
        weighed(banded(order, {1}, true), [&](Vertex) { return 1000 + below(2, random); });
    std::vector<VertexSet> sets(order);
    Truth truth{0, Array<Status>(order, Status::never)};
    for (Vertex first = 0; first < order; ++first) {
        for (Vertex step = 0; step < order / 2; ++step)
            sets[first].push_back((first + 2 * step) % order);
        truth.alpha = std::max(truth.alpha, weight_of(graph, sets[first]));
    }
    std::erase_if(sets, [&](const VertexSet& set) { return weight_of(graph, set) < truth.alpha; });
    std::vector<std::size_t> count(order, 0);
    for (const VertexSet& set : sets) {
        for (const Vertex vertex : set)
            truth.status[vertex] =
                ++count[vertex] == sets.size() ? Status::always : Status::sometimes;
    }
    EXPECT_EQ(uses_of(Technique::perturbation, {graph, truth}, {}), 0);
    EXPECT_GT(uses_of(Technique::perturbation, {graph, truth}, std::array{Technique::elimination}),
              0);
}

TEST(GeneralThreads, AgreeWithHighsUnderAnyNumbering) {
    Random random(10);
    for (const auto& [graph, truth] : solved_by_highs("threads")) {
        if (!sanitized) {
            EXPECT_EQ(solve(graph).side, solve(graph).side);
        }
        const std::vector<Vertex> name = permutation(graph.vertex_count(), random);
        Truth moved = truth;
        for (Vertex vertex = 0; vertex < name.size(); ++vertex)
            moved.status[name[vertex]] = truth.status[vertex];
        const Graph other = renamed(graph, name);
        expect_exact(other, solve(other, 3), moved);
        for (std::int64_t polls = 1000; polls < 1'000'000; polls *= 4) {
            expect_consistent(other, solve(other, 3, polls), moved);
        }
    }
}

}  // namespace
}  // namespace kecore::testing
