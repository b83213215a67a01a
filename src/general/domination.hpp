#pragma once

#include "general/effort.hpp"
#include "kecore/graph.hpp"

namespace kecore::detail {

/// What is left after removing vertices that are in no maximum independent set, because two
/// neighbours that are not adjacent could take their place. Does O(n + m) work, and may miss some.
///
/// A maximal independent set of what is left is maximal in `graph`.
[[nodiscard]] VertexSet remove_twice_dominated(const Graph& graph, Effort& effort);

}  // namespace kecore::detail
