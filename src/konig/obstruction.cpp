#include "konig/obstruction.hpp"

#include <algorithm>
#include <stdexcept>

namespace kecore::detail {

std::vector<Vertex> contradiction_walk(const Graph& graph, const Mates& mate,
                                       std::span<const Vertex> starts, Vertex removed) {
    // For each vertex that is in: the one that put its mate out, or itself for a start.
    Array<Vertex> cause(graph.vertex_count(), no_vertex);
    Array<Vertex> queue(starts.begin(), starts.end());
    for (const Vertex start : starts) cause[start] = start;

    const auto append_way_back = [&](Vertex vertex, std::vector<Vertex>& walk) {
        for (; cause[vertex] != vertex; vertex = cause[vertex]) {
            walk.insert(walk.end(), {vertex, mate[vertex]});
        }
        walk.push_back(vertex);
    };
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const Vertex vertex = queue[head];
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            if (neighbor == removed) continue;
            if (cause[neighbor] != no_vertex || mate[neighbor] == no_vertex) {
                // Two neighbours are in.
                if (cause[neighbor] == no_vertex) cause[neighbor] = neighbor;
                std::vector<Vertex> walk;
                append_way_back(vertex, walk);
                std::reverse(walk.begin(), walk.end());
                append_way_back(neighbor, walk);
                return walk;
            }
            if (cause[mate[neighbor]] == no_vertex) {
                cause[mate[neighbor]] = vertex;
                queue.push_back(mate[neighbor]);
            }
        }
    }
    throw std::logic_error("the assumption leads to no contradiction");
}

}  // namespace kecore::detail
