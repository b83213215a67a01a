#pragma once

#include "kecore/graph.hpp"
#include "support/team.hpp"

namespace kecore::detail {

/// The public call of the same name, on a team that exists already.
[[nodiscard]] bool is_maximal_independent_set(const Graph& graph, const VertexSet& set, Team& team);

}  // namespace kecore::detail
