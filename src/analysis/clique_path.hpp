#pragma once

#include "general/solve.hpp"

namespace kecore::detail {

/// Whether the complement is so small, or so little larger than `graph`, that building it is no
/// loss.
[[nodiscard]] bool is_cheap_to_complement(const Graph& graph);
/// Whether explain() could give a chain for `vertex` if the complement were built.
[[nodiscard]] bool may_have_chain(const Graph& graph, Vertex vertex);
/// Whether `graph` lacks so few edges that its independent sets are best sought as the cliques of
/// its complement.
[[nodiscard]] bool is_nearly_complete(const Graph& graph);

/// The heaviest cliques of a graph without negative weights, by a sweep. If that bogs down in a
/// dense part, the complement of that part goes to solve(). No statuses for Goal::optimum.
[[nodiscard]] Solution by_sweeping(const Graph& graph, Goal goal, Context& context);

}  // namespace kecore::detail
