#pragma once

#include "matching/mates.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// A leaf, and its only neighbour, at the time when both were removed.
struct Pendant {
    Vertex leaf;
    Vertex support;
};

struct MaximumMatching {
    Mates mate;
    std::size_t size = 0;
    /// The matched edges that removing leaves gave, in the order of their removal.
    Array<Pendant> pendants;
    /// A Tutte-Berge set, in no particular order: the proof that the matching is maximum.
    Array<Vertex> barrier;
};

/// By the matcher that the options name. O(m √n).
[[nodiscard]] MaximumMatching find_maximum_matching(const Graph& graph, Context& context);

}  // namespace kecore::detail
