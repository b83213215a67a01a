#pragma once

#include <span>

#include "kecore/graph.hpp"
#include "kecore/options.hpp"

namespace kecore {

/// The nodes that need their own input for a directed network to be structurally controllable.
struct Drivers {
    /// One smallest set: n - μ nodes, and at least one.
    VertexSet drivers;
    VertexSet always;     ///< In every smallest set.
    VertexSet sometimes;  ///< In some but not all.
    VertexSet never;
};

/// Each arc points from its first node to its second, and a loop counts. Where the arcs have a
/// perfect matching, any one node can be the driver. O(m √n).
/// Throws std::out_of_range for an end that is no node, std::length_error past max_vertices / 2.
[[nodiscard]] Drivers find_drivers(std::size_t node_count, std::span<const Edge> arcs,
                                   const Options& options = {});

}  // namespace kecore
