#pragma once

#include <span>

#include "kecore/graph.hpp"
#include "support/team.hpp"

namespace kecore::detail {

/// Edges in several blocks, so that a reader never has to move those that it has already.
using EdgeBlocks = std::span<const std::span<const Edge>>;

/// As Graph::from_edges. Takes 12 bytes for each edge given and 8 for each vertex.
[[nodiscard]] Graph build_graph(std::size_t vertex_count, EdgeBlocks blocks, Team& team);

}  // namespace kecore::detail
