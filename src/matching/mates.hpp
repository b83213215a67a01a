#pragma once

#include "graph/adjacency.hpp"
#include "support/array.hpp"

namespace kecore::detail {

/// A matching as each vertex's mate, or no_vertex for an unmatched one.
using Mates = Array<Vertex>;

}  // namespace kecore::detail
