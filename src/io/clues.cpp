#include "io/clues.hpp"

#include <algorithm>

#include "io/messages.hpp"

namespace kecore::io {
namespace {

/// How many vertices are a first end, a second end, and both.
struct Roles {
    Roles(const EdgeBlocks& edges, Vertex order) {
        std::vector<std::uint8_t> roles(order);
        for (const auto block : edges) {
            for (const auto& [from, to] : block) {
                roles[from] |= 1;
                roles[to] |= 2;
            }
        }
        both = std::ranges::count(roles, 3);
        first = both + std::ranges::count(roles, 1);
        second = both + std::ranges::count(roles, 2);
    }

    std::size_t first;
    std::size_t second;
    std::size_t both;
};

std::size_t count_rows(const EdgeBlocks& edges) {
    std::size_t count = 0;
    for (const auto block : edges) count += block.size();
    return count;
}

std::size_t count_looped_rows(const EdgeBlocks& edges) {
    std::size_t count = 0;
    for (const auto block : edges)
        count += std::ranges::count_if(block, [](Edge edge) { return edge.first == edge.second; });
    return count;
}

std::string other_ends(const Clues& clues) {
    return "if the ends are other columns, give --columns " +
           (clues.sounder_columns.empty() ? "A,B" : clues.sounder_columns);
}

/// Among all vertices that have edges, or between the first ends and the second.
bool is_nearly_complete(const EdgeBlocks& edges, const Graph& graph) {
    const auto covers = [&](std::size_t pairs) { return 10 * graph.edge_count() >= 9 * pairs; };
    std::size_t order = 0;
    std::size_t largest_degree = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        order += graph.degree(vertex) != 0;
        largest_degree = std::max<std::size_t>(largest_degree, graph.degree(vertex));
    }
    if (order < 4 || 3 * largest_degree < order) return false;
    if (covers(order * (order - 1) / 2)) return true;
    const Roles roles(edges, graph.vertex_count());
    return roles.both == 0 && std::min(roles.first, roles.second) > 2 &&
           covers(roles.first * roles.second);
}

}  // namespace

void judge_rows(const Clues& clues, const EdgeBlocks& edges, Vertex order, Remarks& remarks) {
    const std::size_t rows = count_rows(edges);
    remarks.settle(possible_if(clues.has_other_columns && 2 * count_looped_rows(edges) > rows),
                   {"most rows have the same name at both ends", other_ends(clues)});
    if (!clues.like_vertices) return;
    const Roles roles(edges, order);
    remarks.settle(possible_if(roles.first == rows && roles.both == 0),
                   {"no first end comes again, so this may be a table of vertices",
                    "give such a table to --vertices, or name the ends with --columns A,B"});
}

void judge_graph(const Clues& clues, const EdgeBlocks& edges, const Graph& graph,
                 Remarks& remarks) {
    const std::size_t rows = count_rows(edges);
    remarks.settle(possible_if(!clues.sounder_columns.empty() && 2 * graph.edge_count() < rows &&
                               2 * count_looped_rows(edges) <= rows),
                   {"most rows repeat an earlier edge", other_ends(clues)});
    remarks.settle(possible_if(!clues.ignored_values.empty() && is_nearly_complete(edges, graph)),
                   {"all or nearly all pairs are edges, whatever stands in " +
                        listed(clues.ignored_values, ""),
                    "--where sets a threshold, and --where True keeps every pair"});
}

void GroupWatch::settle(const NameStore& names, const std::string& title,
                        const std::string& columns, Remarks& remarks) const {
    if (!ambiguous_) return;
    remarks.settle(Likeness::possible,
                   {excerpt(names.name(*ambiguous_)) + " stands beside several values of " +
                        excerpt(title) + ", but was read as one vertex",
                    "if ids are unique only within that, give --columns " +
                        printable(columns, 200) + ", and if not, --literal"});
}

}  // namespace kecore::io
