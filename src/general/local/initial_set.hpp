#pragma once

#include "general/effort.hpp"

namespace kecore::detail {

/// A maximal independent set that holds `start`, and otherwise prefers much weight for few
/// neighbours. O(n log n + m).
[[nodiscard]] VertexSet extend_greedily(const Graph& graph, VertexSet start);

/// A maximal independent set to start from: a greedy one, or one that holds an end of as many edges
/// of a maximum matching as a heuristic can manage.
///
/// The latter is for graphs that are König-Egerváry but for a few edges, where local search gets
/// stuck between large patches that have chosen opposite ends. It needs unit weights.
[[nodiscard]] VertexSet initial_set(const Graph& graph, Effort& effort);

}  // namespace kecore::detail
