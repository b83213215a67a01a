#include "general/elimination/elimination.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "kecore/cliques.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

void expect_true(const Diagram& diagram, const Graph& graph, const Truth& truth) {
    EXPECT_TRUE(std::ranges::equal(diagram.statuses(), truth.status)) << describe(graph);
    VertexSet optimum = Walk(diagram).optimum();
    std::ranges::sort(optimum);
    EXPECT_EQ(weight_of(graph, optimum), truth.alpha);
    EXPECT_EQ(induced_subgraph(graph, optimum).edge_count(), 0);
}

/// Returns whether the graph was thin enough.
bool check_elimination(const Graph& graph, const Truth& truth, std::optional<Work> budget = {}) {
    const Context context;
    Effort effort(context);
    const auto diagram =
        budget ? eliminate_if_thin(graph, *budget, effort) : eliminate_if_thin(graph, effort);
    if (diagram) expect_true(*diagram, graph, truth);
    return diagram.has_value();
}

void expect_given_up_within_budget(const Graph& graph) {
    const Context context;
    Effort effort(context);
    EXPECT_FALSE(eliminate_if_thin(graph, effort));
    EXPECT_LT(effort.spent(), 2 * tuning::long_passes * volume(graph));
}

/// With all orders and pruning. Nothing if it takes more than `budget`.
std::optional<Diagram> by_plan(const Graph& graph, Weight reached, bool is_alpha, Work budget,
                               std::size_t bytes = SIZE_MAX) {
    const Context context;
    Effort effort(context);
    auto tables = Elimination::plan(graph, reached, is_alpha, effort);
    if (!tables || !tables->advance(effort.spent() + budget, bytes, effort) || !tables->done())
        return std::nullopt;
    return std::move(tables->diagram());
}

TEST(Elimination, EqualsEnumerationOnAllSmallGraphs) {
    for (Vertex order = 1; order <= (sanitized ? 6 : 8); ++order) {
        for_each_graph(order, [](const Graph& graph) {
            EXPECT_TRUE(check_elimination(graph, by_enumeration(graph)));
        });
    }
}

TEST(Elimination, AgreesWithHighsWhereItApplies) {
    int thin = 0;
    for (const auto& [graph, truth] : solved_by_highs("structured"))
        thin += check_elimination(graph, truth, 1 << 24);
    EXPECT_GT(thin, sanitized ? 0 : 4);
}

TEST(Elimination, IsLinearAroundHubs) {
    constexpr Vertex rim = 20'000;
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < rim; ++vertex)
        edges.insert(edges.end(), {{vertex, (vertex + 1) % rim}, {vertex, rim + (vertex % 2)}});
    const Graph graph = Graph::from_edges(rim + 2, edges);
    // Either half of the rim, with the hub of the other half.
    const Truth truth{.alpha = (rim / 2) + 1, .status = Array<Status>(rim + 2, Status::sometimes)};
    EXPECT_TRUE(check_elimination(graph, truth));
}

TEST(Elimination, KeepsItsBudgetWhereAWideStepHasManyChildren) {
    constexpr Vertex side = 14;
    constexpr Vertex order = 5'000;
    std::vector<Edge> edges;
    for (Vertex vertex = side; vertex < order; ++vertex) {
        for (Vertex other = 0; other < side && vertex < 3 * side; ++other)
            edges.emplace_back(other, vertex);
        if (vertex >= 3 * side) edges.emplace_back(vertex % side, vertex);
    }
    expect_given_up_within_budget(Graph::from_edges(order, edges));
}

TEST(Elimination, GivesUpOnAWideGraphWithinItsBudget) {
    Random random(1);
    expect_given_up_within_budget(nearly_regular(20'000, 3, random));
}

TEST(Elimination, PruningLosesNoOptimumWhateverIsKnown) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 60 : 600) && !HasFailure(); ++round) {
        Graph graph = sample_graph(18, random);
        if (breadth_first(graph, 0).size() < graph.vertex_count()) continue;
        if (round % 2 == 0) graph = with_sample_weights(graph, random);
        const Truth truth = by_enumeration(graph);
        const Weight less = round % 3 == 0 && truth.alpha > 0;
        const Diagram diagram = by_plan(graph, truth.alpha - less, less == 0, 1 << 30).value();
        expect_true(diagram, graph, truth);
        std::vector<VertexSet> walked;
        Walk walk(diagram);
        do {
            std::ranges::sort(walked.emplace_back(walk.optimum()));
        } while (walk.advance());
        std::ranges::sort(walked);
        EXPECT_EQ(walked, enumerate_optima(graph)) << describe(graph);
    }
}

// The three colourings are its optima.
TEST(Elimination, CrossesAWideTriangularLatticeInAnyNumbering) {
    constexpr int side = 66;
    Random random(3);
    const Graph graph = shuffled(board(side, {{0, 1}, {1, 0}, {1, 1}}), random);
    const Truth truth{side * side / 3, Array<Status>(graph.vertex_count(), Status::sometimes)};
    const auto diagram = by_plan(graph, truth.alpha, true, 4'000 * volume(graph));
    ASSERT_TRUE(diagram);
    EXPECT_GE(diagram->tree.width, side);
    expect_true(*diagram, graph, truth);
}

// The optima of the complement of a path are the edges of that.
TEST(Elimination, TakesSeparatorsOfEachNumberOfWords) {
    for (const Vertex order : {64, 66, 128, 130, 250}) {
        const Graph graph = complement(banded(order, {1}));
        const Diagram diagram = by_plan(graph, 2, false, 1 << 30).value();
        EXPECT_GE(diagram.tree.width, order - 4);
        expect_true(diagram, graph, {2, Array<Status>(order, Status::sometimes)});
    }
}

TEST(Elimination, FindsTheStraightFrontOfABoardAndKeepsWithinItsBytes) {
    Random random(4);
    const Graph graph = shuffled(king_board(16), random);
    const auto diagram = by_plan(graph, 64, true, 1 << 24);
    ASSERT_TRUE(diagram);
    EXPECT_LE(diagram->tree.width, 16 + 8);
    EXPECT_FALSE(by_plan(graph, 64, true, 1 << 24, diagram->bytes() / 2));
}

}  // namespace
}  // namespace kecore::testing
