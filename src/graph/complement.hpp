#pragma once

#include "support/context.hpp"

namespace kecore::detail {

/// Whether `edges` are at least this share of all pairs among `order` vertices, roughly.
[[nodiscard]] inline bool has_density(Vertex order, std::size_t edges, unsigned percent) {
    return 200 * static_cast<double>(edges) >= static_cast<double>(percent) * order * order;
}

[[nodiscard]] inline bool has_density(const Graph& graph, unsigned percent) {
    return has_density(graph.vertex_count(), graph.edge_count(), percent);
}

/// Whether the memory allows the whole analysis of the complement.
[[nodiscard]] bool complement_fits(const Graph& graph);
/// Throws std::length_error if it does not.
void require_room_for_complement(const Graph& graph);

/// As the public complement(), without that check. A stop throws Interrupted.
[[nodiscard]] Graph complement(const Graph& graph, const Context& context);

}  // namespace kecore::detail
