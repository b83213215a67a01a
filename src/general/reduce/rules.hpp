#pragma once

#include "general/reduce/dynamic_graph.hpp"

/// Reductions that keep α and at least one maximum independent set. Each looks at one vertex that
/// is present and not frozen, and tells whether it changed the graph. For weights see Lamm, Schulz,
/// Strash, Williger and Zhang, "Exactly solving the maximum weight independent set problem on large
/// real-world graphs", 2019.
namespace kecore::detail {

/// Removes each neighbour that is no heavier and whose closed neighbourhood holds that of `vertex`,
/// and takes `vertex` if it outweighs the others. This alone empties a chordal graph of unit
/// weights.
bool reduce_domination(DynamicGraph& graph, Vertex vertex);

/// Folds `vertex` away if all its neighbours but one form a clique, as they do at degree two, and
/// none in that is heavier. If all form a clique, it takes its weight off each.
bool reduce_funnel(DynamicGraph& graph, Vertex vertex);

/// Removes `vertex` if a chain of exchanges shows that some maximum independent set avoids it.
bool reduce_unconfined(DynamicGraph& graph, Vertex vertex);

/// Replaces `vertex` and its neighbours by fewer vertices, if that adds few edges: one for each
/// missing edge among the neighbours, or with weights for each set of them that outweighs `vertex`.
bool reduce_struction(DynamicGraph& graph, Vertex vertex);

/// The one rule that keeps all maximum independent sets: a vertex is in none if two neighbours that
/// are not adjacent could take its place and weigh more, once others like it are gone. Gives those
/// two for each such vertex, one twice if it suffices, and no_vertex twice for the rest. Does
/// O(n + m) work, and may miss some.
///
/// A maximal independent set of the rest is maximal in `graph`.
[[nodiscard]] std::vector<Edge> find_twice_dominated(const Graph& graph, Effort& effort);

}  // namespace kecore::detail
