#pragma once

#include <span>
#include <vector>

#include "kecore/graph.hpp"

namespace kecore::detail {

/// A graph that came from another, with the name that each of its vertices has there.
struct Part {
    Graph graph;
    std::vector<Vertex> label;

    /// All of `graph`, each vertex under its own number.
    [[nodiscard]] static Part whole(const Graph& graph);

    [[nodiscard]] std::vector<Vertex> labels_of(std::span<const Vertex> vertices) const;
};

/// The smallest first, ties as they were.
void sort_by_order(std::vector<Part>& parts);

/// Vertices and arcs together: what one pass over `graph` costs.
[[nodiscard]] inline std::size_t volume(const Graph& graph) {
    return graph.vertex_count() + 2 * graph.edge_count();
}

/// The vertices, ties in their own order. O(n).
[[nodiscard]] std::vector<Vertex> by_ascending_degree(const Graph& graph);

}  // namespace kecore::detail
