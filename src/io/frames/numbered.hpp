#pragma once

// Edges whose ends the caller has numbered. From there they take the same way as those of a file.

#include "graph/adjacency.hpp"
#include "io/frames/plan.hpp"
#include "io/read.hpp"
#include "support/collect.hpp"

namespace kecore::io {

struct NumberedEdges {
    /// An end that is missing is no_vertex.
    detail::Array<Edge> rows;
    /// The ends are below this.
    Vertex order = 0;
    /// If the second ends are another set of vertices, their number. They then follow the first.
    std::optional<Vertex> right_order;
    /// Whether a number that no row has is a vertex all the same.
    bool declared = true;
    /// Which rows are edges; the others only declare their ends. Empty if all are whole edges.
    std::vector<bool> is_edge;
    /// Which rows point both ways. Empty for none.
    std::vector<bool> is_undirected;
    /// For each row, the groups of its ends as GroupWatch takes them. May be empty.
    std::vector<std::array<std::uint32_t, 2>> groups;
    /// What the numbers are called, if a message or --vertices needs that.
    Cells names;
    /// If they come from a table.
    std::optional<FramePlan> plan;

    /// Set by the reading: the number of each vertex, unless they are `declared`.
    VertexSet numbers;
};

/// `first(row)` and `second(row)` are the ends of so many rows. With `has_gaps`, -1 stands for
/// a missing one. Throws std::invalid_argument for a number that is out of range.
template <class Column>
[[nodiscard]] NumberedEdges copy_edges(const Column& first, const Column& second, std::size_t count,
                                       std::size_t order, std::optional<std::size_t> right_order,
                                       bool has_gaps, unsigned threads) {
    if (order + right_order.value_or(0) > max_vertices)
        throw std::length_error("a graph may have at most " + std::to_string(max_vertices) +
                                " vertices");
    const auto checked = [has_gaps](auto id, std::size_t bound) {
        if (static_cast<std::size_t>(id) < bound) return static_cast<Vertex>(id);
        if (has_gaps && id == -1) return detail::no_vertex;
        throw std::invalid_argument("the index " + std::to_string(id) + " is out of range");
    };
    const auto edge = [&, right = right_order.value_or(order)](std::size_t row) {
        return Edge{checked(first(row), order), checked(second(row), right)};
    };
    detail::Team team(threads);
    return {.rows = detail::tabulate<detail::Array<Edge>>(count, team, edge),
            .order = static_cast<Vertex>(order),
            .right_order = right_order};
}

/// Reading from it takes the rows out of `edges`, which must outlive that.
[[nodiscard]] Source numbered_source(NumberedEdges& edges);

}  // namespace kecore::io
