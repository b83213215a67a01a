#pragma once

#include <cstddef>
#include <vector>

#include "matching/mates.hpp"
#include "support/context.hpp"

namespace kecore::detail {

struct Phases {
    /// For each phase that augmented, the length of its shortest paths.
    std::vector<std::size_t> path_lengths;
    /// A Tutte-Berge set: the vertices that the last phase reached by odd paths only.
    Barrier barrier;
};

/// Makes `mate` a maximum matching of `graph` less `removed`, which it must leave unmatched.
///
/// Each phase augments along a maximal set of disjoint shortest paths, in O(n + m) steps and
/// union-find operations. The first `extended` phases go on to longer paths in what is left, and
/// at most 2√n + 2 follow. After a stop it throws Interrupted, and `mate` is still a matching.
Phases finish_with_micali_vazirani(const Graph& graph, Mates& mate, std::size_t extended,
                                   Context& context, Vertex removed = no_vertex);

}  // namespace kecore::detail
