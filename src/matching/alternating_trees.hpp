#pragma once

#include <span>
#include <utility>

#include "matching/mates.hpp"

namespace kecore::detail {

/// The paths from even vertices to their roots, through blossoms, as labelled by Gabow in "An
/// efficient implementation of Edmonds' algorithm for maximum matching on graphs", 1976. Only even
/// vertices have entries, and an entry is written afresh when its vertex joins another tree.
/// Threads may work on different trees at once, and attach different vertices to one.
class AlternatingTrees {
public:
    explicit AlternatingTrees(Mates& mate) : mate_(mate), links_(mate.size()) {}

    void prefetch(Vertex vertex) const { __builtin_prefetch(&links_[vertex]); }

    /// Makes `vertex` even: its mate hangs from the even vertex `from`, or it is a root and `from`
    /// is no_vertex. `time` must be greater than that of its ancestors, and at most max_vertices.
    void attach(Vertex vertex, Vertex from, std::size_t time) {
        links_[vertex] = {from, ~static_cast<Vertex>(time), vertex};
    }

    /// Shrinks the blossom that an edge between even vertices of one tree closes, if any, and calls
    /// `make_even` on its odd vertices.
    template <class MakeEven>
    void shrink(Vertex first, Vertex second, const MakeEven& make_even) {
        for (Vertex later = base_of(first), other = base_of(second); later != other;) {
            if (links_[later].time() < links_[other].time()) std::swap(later, other);
            const Vertex odd = mate_[later];
            later = links_[later].base = base_of(links_[later].from);
            links_[odd] = {first, second, later};
            make_even(odd);
        }
    }

    /// Augments along the path between the roots through each edge. No two edges touch the same
    /// tree.
    void augment(std::span<const Edge> bridges);

private:
    struct Link {
        /// The grandparent. For a vertex that was odd, one end of the edge that closed its blossom.
        Vertex from;
        /// The other end of that edge, or else the complement of the time.
        Vertex across;
        /// Towards the base of the outermost blossom, as in union-find.
        Vertex base;

        [[nodiscard]] bool was_odd() const { return across <= max_vertices; }
        [[nodiscard]] Vertex time() const { return ~across; }
    };

    [[nodiscard]] Vertex base_of(Vertex vertex) {
        while (links_[vertex].base != vertex) {
            vertex = links_[vertex].base = links_[links_[vertex].base].base;
        }
        return vertex;
    }

    Mates& mate_;
    Array<Link> links_;
};

}  // namespace kecore::detail
