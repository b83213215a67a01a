#pragma once

#include "general/goal.hpp"
#include "graph/status.hpp"
#include "graph/subgraph.hpp"
#include "konig/propagation.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Takes the line graphs out of `parts`, which are connected, and gives their vertices statuses and
/// the sides of a maximum independent set. Those sets are the maximum matchings of the root.
void settle_line_graphs(std::vector<LabeledGraph>& parts, Goal goal, std::span<Status> status,
                        Sides& side, Context& context);

}  // namespace kecore::detail
