#pragma once

#include "konig/propagation.hpp"
#include "structure/blossom_search.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Decides for each edge whether some maximum matching has it, given one of them and the
/// Gallai-Edmonds sets: D is in, A is out, and C is open. Leaves edges open only if the context
/// expires. O(n m), counting a union-find operation as one step.
void decide_uses(const Graph& graph, Mates mate, const Sides& side, EdgeUses& uses,
                 Context& context);

}  // namespace kecore::detail
