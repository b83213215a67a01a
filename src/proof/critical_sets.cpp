// Give each vertex v a shadow n + v, adjacent to the neighbours of v. An independent set A of the
// graph, with the shadows that it leaves free, has n + |A| - |N(A)| members. So the critical sets
// are what the maximum independent sets of that larger graph hold of the first, and a maximum
// matching between vertices and shadows shows that it is König-Egerváry.

#include <algorithm>

#include "proof/findings.hpp"

namespace kecore::proof {
namespace {

/// Grows a tree from each unmatched vertex until it reaches an unmatched shadow, and augments.
/// If none does, returns the vertices of the trees.
std::optional<VertexSet> augment_or_reach(const Graph& graph, std::vector<Vertex>& mate) {
    const Vertex order = graph.vertex_count();
    std::vector<Vertex> root(order);
    std::vector<Vertex> parent(2 * order, nobody);
    VertexSet queue;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (mate[vertex] == nobody) queue.push_back(root[vertex] = vertex);
    }
    bool augmented = false;
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const Vertex vertex = queue[head];
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            Vertex shadow = order + neighbor;
            if (parent[shadow] != nobody || mate[root[vertex]] != nobody) continue;
            parent[shadow] = vertex;
            if (mate[shadow] != nobody) {
                root[mate[shadow]] = root[vertex];
                queue.push_back(mate[shadow]);
                continue;
            }
            for (augmented = true; shadow != nobody;) {
                mate[shadow] = parent[shadow];
                shadow = std::exchange(mate[parent[shadow]], shadow);
            }
        }
    }
    return augmented ? std::nullopt : std::optional(queue);
}

}  // namespace

CriticalSets find_critical_sets(const Graph& graph, const Matching& matching,
                                const Checkpoint& checkpoint) {
    const Vertex order = graph.vertex_count();
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            edges.emplace_back(vertex, order + neighbor);
            if (vertex < neighbor) edges.emplace_back(vertex, neighbor);
        }
    }
    const Graph shadowed = Graph::from_edges(2 * std::size_t{order}, std::exchange(edges, {}), 1);

    std::vector<Vertex> mate(2 * order, nobody);
    for (const auto& [first, second] : matching) {
        mate[mate[first] = order + second] = first;
        mate[mate[second] = order + first] = second;
    }
    std::optional<VertexSet> reached;
    for (; !reached; checkpoint()) reached = augment_or_reach(graph, mate);

    std::vector<bool> chosen(order, false);
    chosen.resize(2 * order, true);
    for (const Vertex vertex : *reached) {
        chosen[vertex] = true;
        if (mate[vertex] != nobody) chosen[mate[vertex]] = false;
    }
    const std::vector<bool> core =
        tight_core(shadowed, mate, chosen, std::vector(2 * order, true), checkpoint);
    const auto in_diadem = [&](Vertex vertex) {
        return mate[vertex] == nobody || !core[mate[vertex]];
    };

    // All the largest critical sets have the same closed neighbourhood (Larson 2011).
    CriticalSets sets;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (core[vertex]) sets.ker.push_back(vertex);
        if (!in_diadem(vertex)) continue;
        sets.diadem.push_back(vertex);
        if (std::ranges::none_of(graph.neighbors(vertex), in_diadem))
            sets.nucleus.push_back(vertex);
    }
    return sets;
}

}  // namespace kecore::proof
