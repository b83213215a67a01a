#pragma once

#include <vector>

#include "kecore/graph.hpp"

namespace kecore::detail {

/// A run of vertices.
struct Region {
    Vertex begin;
    Vertex end;

    [[nodiscard]] Vertex size() const { return end - begin; }
    [[nodiscard]] bool contains(Vertex vertex) const { return vertex - begin < size(); }
};

/// In order, and with every vertex in one.
using Regions = std::vector<Region>;

/// `count` of nearly equal size.
[[nodiscard]] Regions split_vertices(const Graph& graph, unsigned count);

/// As many as `threads` can use, with few edges between them. None unless the graph is small or
/// numbered so that successive vertices have nearby neighbours, as roads and meshes are.
[[nodiscard]] Regions choose_regions(const Graph& graph, unsigned threads);

}  // namespace kecore::detail
