// Roussopoulos, "A max{m, n} algorithm for determining the graph H from its line graph G", 1973.
// The edges of a line graph split into cliques, with each vertex in two: the vertices of the root
// (Krausz 1943). One of these cells determines all others. There are at most three candidates for
// the first, so each is tried, in place of the paper's test for odd triangles.

#include "structure/line_graph.hpp"

#include <algorithm>

#include "graph/adjacency.hpp"

namespace kecore::detail {
namespace {

bool share_an_end(Edge one, Edge other) {
    return one.first == other.first || one.first == other.second || one.second == other.first ||
           one.second == other.second;
}

std::optional<RootGraph> root_from(const Graph& graph, std::vector<Vertex> cell) {
    RootGraph root{.edges = std::vector(graph.vertex_count(), Edge(no_vertex, no_vertex))};
    std::vector<std::size_t> sizes;
    std::vector<Vertex> queue;
    for (std::size_t next = 0; !cell.empty(); ++root.order) {
        for (const Vertex member : cell) {
            auto& [first, second] = root.edges[member];
            if (second != no_vertex) return std::nullopt;
            if (first == no_vertex) queue.push_back(member);
            (first == no_vertex ? first : second) = root.order;
        }
        sizes.push_back(cell.size());
        cell.clear();
        while (next < queue.size() && root.edges[queue[next]].second != no_vertex) ++next;
        if (next == queue.size()) continue;
        // Its second cell holds the neighbours that its first does not.
        const Vertex known = root.edges[queue[next]].first;
        cell.push_back(queue[next]);
        std::ranges::copy_if(graph.neighbors(queue[next]), std::back_inserter(cell),
                             [&](Vertex other) {
                                 return !share_an_end({known, known}, root.edges[other]);
                             });
    }
    if (queue.size() != graph.vertex_count()) return std::nullopt;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const Edge edge = root.edges[vertex];
        const auto touches = [&](Vertex other) { return share_an_end(edge, root.edges[other]); };
        if (graph.degree(vertex) + 2 != sizes[edge.first] + sizes[edge.second] ||
            !std::ranges::all_of(graph.neighbors(vertex), touches))
            return std::nullopt;
    }
    return root;
}

}  // namespace

std::optional<RootGraph> find_root(const Graph& graph) {
    // The cell of an edge holds all common neighbours of its ends, but for one that closes a
    // triangle in the root. That one is adjacent to none of the others.
    std::vector<Vertex> cell{0, graph.neighbors(0).front()};
    std::ranges::set_intersection(graph.neighbors(cell[0]), graph.neighbors(cell[1]),
                                  std::back_inserter(cell));
    if (auto root = root_from(graph, cell); root || cell.size() == 2) return root;
    const auto without = [&](Vertex odd) {
        std::vector<Vertex> rest = cell;
        std::erase(rest, odd);
        return root_from(graph, std::move(rest));
    };
    if (auto root = without(cell[2])) return root;
    const auto apart = std::find_if(cell.begin() + 3, cell.end(),
                                    [&](Vertex other) { return !graph.has_edge(cell[2], other); });
    return apart == cell.end() ? std::nullopt : without(*apart);
}

}  // namespace kecore::detail
