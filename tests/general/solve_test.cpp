#include "general/solve.hpp"

#include <gtest/gtest.h>

#include <bit>

#include "general/critical.hpp"
#include "general/optimizer.hpp"
#include "graph/subgraph.hpp"
#include "oracles/enumeration.hpp"
#include "samples.hpp"

namespace kecore::testing {
namespace {

using namespace detail;

constexpr std::int64_t no_cut = -1;

GeneralSolution solve(const Graph& graph, unsigned threads = 1, std::int64_t polls = no_cut) {
    Context context({.threads = threads});
    const MaximumMatching matching = find_maximum_matching(graph, context);
    if (polls != no_cut) context.expire_after(polls);
    return solve_general(graph, matching, context);
}

struct Truth {
    std::size_t alpha;
    Array<Status> status;
};

Truth by_enumeration(const Graph& graph) {
    const Enumerated sets = enumerate(graph);
    Truth truth{sets.independence_number, Array<Status>(graph.vertex_count(), Status::never)};
    for (const Vertex vertex : sets.corona) truth.status[vertex] = Status::sometimes;
    for (const Vertex vertex : sets.core) truth.status[vertex] = Status::always;
    return truth;
}

/// All that must hold of any answer, partial or not.
void expect_consistent(const Graph& graph, const GeneralSolution& solution, const Truth& truth) {
    EXPECT_LE(solution.bounds.low, truth.alpha);
    EXPECT_GE(solution.bounds.high, truth.alpha);
    EXPECT_EQ(std::ranges::count(solution.side, Side::in), solution.bounds.low);
    const auto chosen = [&](Vertex vertex) { return solution.side[vertex] == Side::in; };
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        ASSERT_NE(chosen(vertex), std::ranges::any_of(graph.neighbors(vertex), chosen)) << vertex;
        const Status status = solution.status[vertex];
        if (status == Status::in_corona) {
            ASSERT_NE(truth.status[vertex], Status::never) << vertex;
        } else if (status != Status::undecided) {
            ASSERT_EQ(status, truth.status[vertex]) << vertex;
        }
        ASSERT_NE(status, chosen(vertex) ? Status::never : Status::always) << vertex;
    }
}

void expect_exact(const Graph& graph, const GeneralSolution& solution, const Truth& truth) {
    expect_consistent(graph, solution, truth);
    EXPECT_EQ(solution.status, truth.status);
    EXPECT_EQ(solution.bounds, (Bounds{truth.alpha, truth.alpha}));
}

/// By the definitions, from all independent sets.
CriticalSets enumerate_critical_sets(const Graph& graph) {
    using Mask = std::uint64_t;
    struct Partial {
        Mask set;
        Mask neighbors;
        Vertex next;
    };
    std::vector<Mask> around(graph.vertex_count());
    for (const Edge& edge : edges_of(graph)) {
        around[edge.first] |= Mask{1} << edge.second;
        around[edge.second] |= Mask{1} << edge.first;
    }
    std::pair best{0, 0};  // The difference, and then the size.
    Mask ker = 0;
    Mask nucleus = 0;
    Mask diadem = 0;
    for (std::vector<Partial> pending{{0, 0, 0}}; !pending.empty();) {
        const Partial top = pending.back();
        pending.pop_back();
        const int size = std::popcount(top.set);
        const std::pair value{size - std::popcount(top.neighbors), size};
        if (value.first > best.first) ker = top.set;
        if (value.first == best.first) ker &= top.set;
        if (value > best) nucleus = diadem = top.set;
        best = std::max(best, value);
        if (value == best) {
            nucleus &= top.set;
            diadem |= top.set;
        }
        for (Vertex vertex = top.next; vertex < around.size(); ++vertex) {
            if ((top.neighbors >> vertex & 1) != 0) continue;
            pending.push_back(
                {top.set | Mask{1} << vertex, top.neighbors | around[vertex], vertex + 1});
        }
    }
    const auto members = [](Mask mask) {
        VertexSet set;
        for (; mask != 0; mask &= mask - 1) set.push_back(std::countr_zero(mask));
        return set;
    };
    return {members(ker), members(nucleus), members(diadem)};
}

void check_against_enumeration(const Graph& graph) {
    if (::testing::Test::HasFailure()) return;
    SCOPED_TRACE(describe(graph));
    expect_exact(graph, solve(graph), by_enumeration(graph));
    Context context({.threads = 1});
    const CriticalSets found = critical_sets(graph, context);
    const CriticalSets expected = enumerate_critical_sets(graph);
    EXPECT_EQ(found.ker, expected.ker);
    EXPECT_EQ(found.nucleus, expected.nucleus);
    EXPECT_EQ(found.diadem, expected.diadem);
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

TEST(General, CutOffAnswersNeverContradictTheExactOne) {
    Random random(2);
    int partial = 0;
    for (int round = 0; round < (sanitized ? 30 : 200) && !HasFailure(); ++round) {
        const Graph graph = sample_graph(36, random);
        const Truth truth = by_enumeration(graph);
        SCOPED_TRACE(describe(graph));
        for (std::int64_t polls = 0;; polls += 1 + below(1 + polls / 4, random)) {
            SCOPED_TRACE(polls);
            const GeneralSolution solution = solve(graph, 1, polls);
            expect_consistent(graph, solution, truth);
            if (solution.status == truth.status || HasFailure()) break;
            ++partial;
        }
    }
    EXPECT_GT(partial, 500);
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

TEST(General, AStopDuringTheSearchGivesAPartialAnswerAndStarvesNoPiece) {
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
    const auto solution = solve_general(graph, find_maximum_matching(graph, context), context);
    EXPECT_LT(solution.bounds.low, solution.bounds.high);
    EXPECT_EQ(Array<Status>(solution.status.end() - 30, solution.status.end()),
              by_enumeration(easy).status);
}

/// Subtrees of a tree, adjacent where they meet. Every chordal graph can arise.
Graph random_chordal(Vertex order, Random& random) {
    std::vector<std::vector<Vertex>> cliques{{0}};
    std::vector<Edge> edges;
    for (Vertex vertex = 1; vertex < order; ++vertex) {
        std::vector<Vertex> clique = cliques[vertex - 1 - below(std::min(vertex, 9U), random)];
        std::erase_if(clique, [&](Vertex) { return below(6, random) == 0; });
        for (const Vertex member : clique) edges.emplace_back(member, vertex);
        clique.push_back(vertex);
        cliques.push_back(clique);
    }
    return shuffled(Graph::from_edges(order, edges), random);
}

TEST(General, ChordalGraphsNeedNoBranching) {
    Random random(5);
    const Context context;
    Effort effort(context);
    for (int round = 0; round < 50; ++round) {
        const Optimizer optimizer(random_chordal(500, random), std::nullopt, effort);
        EXPECT_TRUE(optimizer.done());
        EXPECT_EQ(optimizer.spent_searching(), 0);
        check_against_enumeration(random_chordal(26, random));
    }
}

/// Runs branch-and-reduce alone, without the annealing that would find most optima for it.
std::size_t branch_to_the_end(const Graph& graph, std::size_t path_budget, bool split) {
    const Context context;
    Effort effort(context);
    std::vector<Lane> lanes;
    lanes.emplace_back(graph, 0, graph.vertex_count(), path_budget);
    std::size_t best = 0;
    while (!lanes.empty()) {
        lanes.back().advance(1, effort);
        if (const auto found = lanes.back().take_found()) {
            EXPECT_EQ(induced_subgraph(graph, *found).edge_count(), 0);
            best = std::max(best, found->size());
        }
        lanes.back().raise_need(best + 1);
        if (lanes.back().done()) {
            lanes.pop_back();
        } else if (auto other = split ? lanes.back().split() : std::nullopt) {
            lanes.push_back(std::move(*other));
        }
    }
    return best;
}

/// α by bit sets alone: no reduction, linear program or annealing has a part in it.
std::size_t alpha_by_bit_sets(const Graph& graph, Work turn = Work{1} << 40) {
    const Context context;
    Effort effort(context);
    std::vector<std::unique_ptr<DenseSearch>> searches;
    searches.push_back(DenseSearch::start(graph, effort));
    std::size_t best = 0;
    while (!searches.empty()) {
        if (const auto found = searches.back()->advance(best + 1, effort.spent() + turn, effort)) {
            best = found->size();
        } else if (searches.back()->done()) {
            searches.pop_back();
        } else if (auto other = searches.back()->split()) {
            searches.push_back(std::move(other));
        }
    }
    return best;
}

TEST(DenseSearch, EqualsEnumerationAtEveryWidthAndWhenSplit) {
    Random random(6);
    for (int round = 0; round < (sanitized ? 100 : 1000); ++round) {
        const Graph graph = sample_graph(30, random);
        ASSERT_EQ(alpha_by_bit_sets(graph, 1 + below(200, random)),
                  enumerate(graph).independence_number)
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
                  enumerate(graph).independence_number);
    }
}

/// Too large for the shortcut to bit sets, and sparse enough to be branched on.
Graph sparse_sample(Random& random) {
    const Vertex order = 90 + below(30, random);
    switch (below(3, random)) {
        case 0:
            return nearly_regular(order, 3 + below(2, random), random);
        case 1:
            return random_graph(order, 2 * order + below(order, random), random);
        default:
            return side_by_side(
                {random_bipartite(40, 40, 170, random), nearly_regular(order - 80, 4, random)}, 12,
                random);
    }
}

TEST(Lane, FindsTheOptimumAlsoWhenItForgetsGraphsOrIsSplit) {
    Random random(7);
    for (int round = 0; round < (sanitized ? 6 : 60); ++round) {
        const Graph graph = sparse_sample(random);
        ASSERT_EQ(branch_to_the_end(graph, round % 2 * 100'000, round % 3 == 0),
                  alpha_by_bit_sets(graph))
            << describe(graph);
    }
}

TEST(Lane, AddsUpLargeComponents) {
    Random random(8);
    for (int round = 0; round < (sanitized ? 1 : 6); ++round) {
        const Graph left = nearly_regular(90, 4, random);
        const Graph right = nearly_regular(100, 4, random);
        // The hub is the first pivot. It displaces too much to be in an optimum.
        std::vector<Edge> edges = edges_of(side_by_side({left, right}, 0, random));
        for (Vertex vertex = 0; vertex < 190; ++vertex) edges.emplace_back(vertex, 190);
        EXPECT_EQ(branch_to_the_end(Graph::from_edges(191, edges), 0, round % 2 == 0),
                  alpha_by_bit_sets(left) + alpha_by_bit_sets(right));
    }
}

/// From α(G - v) and α(G - N[v]), where `alpha_within` gives α of the subgraph on some vertices.
template <class Alpha>
Status status_by_definition(const Graph& graph, Vertex vertex, std::size_t alpha,
                            const Alpha& alpha_within) {
    VertexSet kept = Part::whole(graph).label;
    std::erase(kept, vertex);
    if (alpha_within(kept) < alpha) return Status::always;
    std::erase_if(kept, [&](Vertex other) { return graph.has_edge(vertex, other); });
    return alpha_within(kept) + 1 < alpha ? Status::never : Status::sometimes;
}

Truth by_definition(const Graph& graph) {
    Truth truth{alpha_by_bit_sets(graph)};
    const auto alpha_within = [&](const VertexSet& kept) {
        return alpha_by_bit_sets(induced_subgraph(graph, kept));
    };
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        truth.status.push_back(status_by_definition(graph, vertex, truth.alpha, alpha_within));
    }
    return truth;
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
        const GeneralSolution solution = solve(graph);
        const std::size_t alpha = alpha_within(Part::whole(graph).label);
        EXPECT_EQ(solution.bounds, (Bounds{alpha, alpha}));
        for (const Vertex vertex : {0U, 1U, 7U, half - 1, half, half + 2, half + 9}) {
            EXPECT_EQ(solution.status[vertex],
                      status_by_definition(graph, vertex, alpha, alpha_within));
        }
    }
}

TEST(General, EqualsTheDefinitionBeyondEnumerationAlsoWhenCutOff) {
    Random random(9);
    for (int round = 0; round < (sanitized ? 1 : 6); ++round) {
        const Graph graph = sparse_sample(random);
        SCOPED_TRACE(describe(graph));
        const Truth truth = by_definition(graph);
        expect_exact(graph, solve(graph), truth);
        for (std::int64_t polls = 100; polls < 200'000; polls += below(polls, random)) {
            expect_consistent(graph, solve(graph, 1, polls), truth);
        }
    }
}

TEST(GeneralThreads, GiveTheSameStatusesUnderAnyNumbering) {
    Random random(10);
    const Graph hard = nearly_regular(sanitized ? 90 : 120, 7, random);
    const Graph many = side_by_side(std::vector(40, nearly_regular(20, 4, random)), 10, random);
    for (const Graph& graph : {hard, many}) {
        const GeneralSolution alone = solve(graph);
        EXPECT_EQ(solve(graph).side, alone.side);
        const std::vector<Vertex> name = permutation(graph.vertex_count(), random);
        Truth truth{alone.bounds.low, alone.status};
        for (Vertex vertex = 0; vertex < name.size(); ++vertex) {
            truth.status[name[vertex]] = alone.status[vertex];
        }
        const Graph other = renamed(graph, name);
        expect_exact(other, solve(other, 3), truth);
        for (std::int64_t polls = 1000; polls < 1'000'000; polls *= 4) {
            expect_consistent(other, solve(other, 3, polls), truth);
        }
    }
}

}  // namespace
}  // namespace kecore::testing
