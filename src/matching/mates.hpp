#pragma once

#include <cstdint>

#include "graph/adjacency.hpp"
#include "support/array.hpp"

namespace kecore::detail {

/// A matching as each vertex's mate, or no_vertex for an unmatched one.
using Mates = Array<Vertex>;

/// Whether each vertex is in a Tutte-Berge set: the proof that a matching is maximum.
using Barrier = Array<std::uint8_t>;

[[nodiscard]] inline Mates mates_of(std::span<const Edge> matching, Vertex order) {
    Mates mate(order, no_vertex);
    for (const auto& [first, second] : matching) mate[mate[first] = second] = first;
    return mate;
}

}  // namespace kecore::detail
