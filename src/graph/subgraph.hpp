#pragma once

#include <span>

#include "graph/vertex_lists.hpp"
#include "graph/weights.hpp"

namespace kecore::detail {

/// The subgraph on `kept`, which is ascending. Its vertex i is kept[i], with its weight. O(n + m).
[[nodiscard]] Graph induced_subgraph(const Graph& graph, std::span<const Vertex> kept);

/// A graph that came from another, with the name that each of its vertices has there.
struct LabeledGraph {
    Graph graph;
    std::vector<Vertex> label;

    /// All of `graph`, each vertex under its own number.
    [[nodiscard]] static LabeledGraph whole(const Graph& graph) {
        return {graph, all_vertices(graph)};
    }

    /// The subgraph on the vertices that pass `keep`.
    template <class Keep>
    [[nodiscard]] static LabeledGraph induced(const Graph& graph, const Keep& keep) {
        VertexSet kept = vertices_where(graph.vertex_count(), keep);
        return {induced_subgraph(graph, kept), std::move(kept)};
    }

    [[nodiscard]] std::vector<Vertex> labels_of(std::vector<Vertex> vertices) const {
        for (Vertex& vertex : vertices) vertex = label[vertex];
        return vertices;
    }
};

/// The smallest first, ties as they were.
inline void sort_by_order(std::vector<LabeledGraph>& parts) {
    std::ranges::stable_sort(parts, {}, [](const LabeledGraph& part) { return part.label.size(); });
}

}  // namespace kecore::detail
