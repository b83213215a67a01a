#pragma once

#include <cstdint>
#include <span>

#include "matching/mates.hpp"

namespace kecore::detail {

/// The paths from even vertices to their roots, through blossoms, as labelled by Gabow in "An
/// efficient implementation of Edmonds' algorithm for maximum matching on graphs", 1976. Only even
/// vertices have entries, and an entry is written afresh when its vertex joins another tree.
class AlternatingTrees {
public:
    explicit AlternatingTrees(Mates& mate) : mate_(mate), links_(mate.size()) {}

    void prefetch(Vertex vertex) const { __builtin_prefetch(&links_[vertex]); }

    /// Makes `vertex` even: its mate hangs from the even vertex `from`, or it is a root and `from`
    /// is no_vertex. Threads may attach different vertices at once.
    void attach(Vertex vertex, Vertex from) { links_[vertex] = {from, no_vertex, vertex}; }

    /// Shrinks the blossom that an edge between even vertices of one tree closes, if any.
    /// Appends the odd vertices that became even.
    void shrink(Vertex first, Vertex second, Array<Vertex>& now_even);

    /// Augments along the path between the roots through each edge. No two edges touch the same
    /// tree. Threads may augment different trees at once.
    void augment(std::span<const Edge> bridges);

private:
    struct Link {
        Vertex from;    ///< The grandparent; for a vertex that was odd, one end of the edge that
        Vertex across;  ///< closed its blossom, and the other end.
        Vertex base;    ///< Towards the base of the outermost blossom, as in union-find.
    };

    [[nodiscard]] Vertex base_of(Vertex vertex);
    [[nodiscard]] Vertex base_above(Vertex base);
    [[nodiscard]] Vertex common_base(Vertex first, Vertex second);

    Mates& mate_;
    Array<Link> links_;
    Array<std::uint8_t> on_trail_;
    Array<Vertex> trail_;
};

}  // namespace kecore::detail
