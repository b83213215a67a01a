#pragma once

#include <cstddef>
#include <vector>

#include "matching/mates.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Makes `mate` a maximum matching of `graph` less `removed`, which it must leave unmatched.
///
/// Each phase augments along a maximal set of disjoint shortest paths, in O(n + m) steps and
/// union-find operations, and there are at most 2√n + 2 phases. Returns the length of the paths of
/// each phase that found any. After a stop it throws Interrupted, and `mate` is still a matching.
std::vector<std::size_t> finish_with_micali_vazirani(const Graph& graph, Mates& mate,
                                                     Context& context, Vertex removed = no_vertex);

}  // namespace kecore::detail
