#include "matching/transversal.hpp"
#include "structure/matchings.hpp"
#include "structure/structure.hpp"

namespace kecore::testing {
namespace {

std::vector<Edge> random_entries(Vertex rows, Vertex columns, Random& random) {
    std::vector<Edge> entries;
    for (Vertex count = below(2 * (rows + columns), random); count > 0; --count)
        entries.push_back({below(rows, random), below(columns, random)});
    return entries;
}

Graph graph_of(Vertex rows, Vertex columns, std::vector<Edge> entries) {
    for (Edge& entry : entries) entry.second += rows;
    return Graph::from_edges(rows + columns, entries);
}

/// For each row or column, the part that has it.
std::vector<std::size_t> parts_of(const std::vector<Vertex>& order,
                                  const std::vector<Vertex>& starts) {
    std::vector<std::size_t> part(order.size(), SIZE_MAX);
    for (std::size_t index = 0; index + 1 < starts.size(); ++index) {
        for (Vertex place = starts[index]; place < starts[index + 1]; ++place)
            part.at(order.at(place)) = index;
    }
    EXPECT_EQ(std::ranges::count(part, SIZE_MAX), 0);
    return part;
}

TEST(DulmageMendelsohn, HasJustTheUnmatchableEntriesAboveItsParts) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 100 : 1000) && !HasFailure(); ++round) {
        const Vertex rows = 1 + below(25, random);
        const Vertex columns = round % 2 == 0 ? rows : 1 + below(25, random);
        std::vector<Edge> entries = random_entries(rows, columns, random);
        for (Vertex row = 0; row < rows && round % 4 == 0; ++row) entries.emplace_back(row, row);
        const Graph graph = graph_of(rows, columns, entries);
        SCOPED_TRACE(describe(graph));
        const MatchingStructure truth = by_deletion(graph);
        const DulmageMendelsohn found = dulmage_mendelsohn(
            rows, columns, entries,
            {.matcher = round % 3 == 0 ? Matcher::micali_vazirani : Matcher::automatic});
        EXPECT_EQ(found.entries, graph.edge_count());
        EXPECT_EQ(found.structural_rank, lemon_matching_number(graph));

        const auto row_part = parts_of(found.row_order, found.row_starts);
        const auto column_part = parts_of(found.column_order, found.column_starts);
        const std::size_t over = found.row_starts.size() - 2;
        VertexSet missed;
        for (Vertex vertex = 0; vertex < rows + columns; ++vertex) {
            if (vertex < rows ? row_part[vertex] == over : column_part[vertex - rows] == 0)
                missed.push_back(vertex);
        }
        EXPECT_EQ(missed, truth.gallai_edmonds.d);
        std::vector<Edge> above;
        for (const auto& [row, column] : edges_of(graph)) {
            EXPECT_LE(row_part[row], column_part[column - rows]);
            if (row_part[row] != column_part[column - rows]) above.emplace_back(row, column);
        }
        EXPECT_EQ(above, truth.never);
        for (Vertex place = found.row_starts[1]; place < found.row_starts[over]; ++place) {
            const Vertex column =
                found.column_order[place - found.row_starts[1] + found.column_starts[1]];
            EXPECT_TRUE(graph.has_edge(found.row_order[place], rows + column));
        }
    }
}

TEST(DulmageMendelsohn, LeavesALargeHardMatrixToTheGraphAtOnce) {
    Random random(3);
    constexpr Vertex side = 100'000;
    const Graph graph = random_bipartite(side, side, 3 * side, random);
    detail::Context context;
    EXPECT_FALSE(try_transversal(detail::Pattern(graph, side), context));
    EXPECT_EQ(context.counts()[static_cast<std::size_t>(detail::Technique::matching_steps)], 0);
}

TEST(DulmageMendelsohn, EdgeCases) {
    EXPECT_EQ(dulmage_mendelsohn(0, 0, {}).row_starts, (std::vector<Vertex>{0, 0, 0}));
    EXPECT_EQ(dulmage_mendelsohn(0, 2, {}).column_starts, (std::vector<Vertex>{0, 2, 2}));
    EXPECT_THROW((void)dulmage_mendelsohn(2, 1, std::vector<Edge>{{0, 1}}), std::out_of_range);
    EXPECT_THROW((void)dulmage_mendelsohn(max_vertices, 1, {}), std::length_error);
}

TEST(Links, AreTheEdgesOfTheSplitNetwork) {
    Random random(2);
    for (int round = 0; round < 200; ++round) {
        const Vertex nodes = 1 + below(12, random);
        const std::vector<Edge> arcs = random_entries(nodes, nodes, random);
        const Graph split = graph_of(nodes, nodes, arcs);
        const MatchingStructure truth = by_deletion(split);
        detail::Context context;
        const detail::LinkClasses links = find_drivers(nodes, arcs, true, context).links.value();
        EXPECT_EQ(edges_of(graph_of(nodes, nodes, links.critical)), truth.always);
        EXPECT_EQ(edges_of(graph_of(nodes, nodes, links.redundant)), truth.never);
        EXPECT_EQ(links.ordinary.size(),
                  split.edge_count() - truth.always.size() - truth.never.size());
    }
}

}  // namespace
}  // namespace kecore::testing
