#pragma once

#include "konig/propagation.hpp"
#include "matching/maximum_matching.hpp"

namespace kecore::detail {

/// Dulmage and Mendelsohn, "Coverings of bipartite graphs", 1958.
struct BipartiteBlocks {
    /// The Gallai-Edmonds sets: D is in, A is out, and C is open.
    Sides side;
    /// For a vertex of C its block, which its mate shares. Alternating cycles join a block, and a
    /// vertex of colour 0 has no neighbour in a lower one.
    Array<Vertex> block;
    /// The number of matched edges in each block.
    Array<Vertex> sizes;

    /// Whether some maximum matching has this edge.
    [[nodiscard]] bool allows(Vertex first, Vertex second) const {
        const Vertex one = block[first];
        const Vertex other = block[second];
        return (one == in_d) | (other == in_d) | ((one == other) & (one != in_a));
    }
    /// Whether all of them give `vertex` the same mate.
    [[nodiscard]] bool fixes(Vertex vertex) const {
        return block[vertex] < in_a && sizes[block[vertex]] == 1;
    }

    /// What `block` holds for the other vertices.
    static constexpr Vertex in_a = no_vertex - 1;
    static constexpr Vertex in_d = no_vertex;
};

/// `matching` must have its colouring. O(n + m).
[[nodiscard]] BipartiteBlocks find_blocks(const Graph& graph, const MaximumMatching& matching,
                                          Team& team);

}  // namespace kecore::detail
