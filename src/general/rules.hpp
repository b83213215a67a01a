#pragma once

#include "general/reducible.hpp"

/// Reductions that keep α and at least one maximum independent set. Each looks at one vertex that
/// is present and not frozen, and tells whether it changed the graph.
namespace kecore::detail {

/// Removes each neighbour whose closed neighbourhood holds that of `vertex`, and takes `vertex` if
/// that isolates it. This alone empties a chordal graph.
bool reduce_domination(Reducible& graph, Vertex vertex);

/// Folds `vertex` away if all its neighbours but one form a clique, as they do at degree two.
bool reduce_funnel(Reducible& graph, Vertex vertex);

/// Removes `vertex` if a chain of exchanges shows that some maximum independent set avoids it.
bool reduce_unconfined(Reducible& graph, Vertex vertex);

/// Replaces `vertex` and its neighbours by one vertex for each missing edge among the neighbours,
/// if the graph gets smaller by that.
bool reduce_struction(Reducible& graph, Vertex vertex);

}  // namespace kecore::detail
