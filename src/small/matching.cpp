// Edmonds, "Paths, trees, and flowers", 1965, with the sets of one alternating tree in words.

#include "small/solve.hpp"

namespace kecore::detail::small {
namespace {

using VertexMap = std::array<std::uint8_t, max_order>;

struct WordMatching {
    Word unmatched;
    /// Valid for the matched vertices.
    VertexMap mate;

    void join(Vertex first, Vertex second) {
        mate[first] = static_cast<std::uint8_t>(second);
        mate[second] = static_cast<std::uint8_t>(first);
        unmatched &= ~(only(first) | only(second));
    }
};

class AlternatingTree {
public:
    AlternatingTree(const SmallGraph& graph, WordMatching& matching, Vertex root)
        : graph_(graph), matching_(matching), root_(root) {
        add_outer(root);
    }

    /// Augments the matching from the root, if any path allows it.
    bool augment() {
        while (waiting_ != 0) {
            const Vertex vertex = take_first(waiting_);
            const Word around = graph_.neighbors(vertex);
            if (const Word ends = around & matching_.unmatched & ~only(root_); ends != 0) {
                flip(vertex, first_of(ends));
                return true;
            }
            for (Word rest = around & ~inner_; rest != 0; rest &= ~inner_) {
                const Vertex neighbor = take_first(rest);
                if ((outer_ & only(neighbor)) == 0) {
                    inner_ |= only(neighbor);
                    previous_[neighbor] = static_cast<std::uint8_t>(vertex);
                    add_outer(matching_.mate[neighbor]);
                } else if (base_[vertex] != base_[neighbor]) {
                    shrink(vertex, neighbor);
                }
            }
        }
        return false;
    }

private:
    void add_outer(Vertex vertex) {
        outer_ |= only(vertex);
        waiting_ |= only(vertex);
        base_[vertex] = static_cast<std::uint8_t>(vertex);
    }

    /// The next outer vertex on the even path to the root.
    [[nodiscard]] Vertex above(Vertex vertex) const { return previous_[matching_.mate[vertex]]; }

    [[nodiscard]] Vertex common_base(Vertex first, Vertex second) const {
        Word bases = only(root_);
        for (; base_[first] != root_; first = above(base_[first])) bases |= only(base_[first]);
        while ((bases & only(base_[second])) == 0) second = above(base_[second]);
        return base_[second];
    }

    /// Leads the paths of one side of a blossom over the edge to `across`. Returns its old bases.
    Word reroute(Vertex vertex, Vertex across, Vertex base) {
        Word bases = 0;
        for (; base_[vertex] != base; vertex = previous_[across]) {
            previous_[vertex] = static_cast<std::uint8_t>(across);
            across = matching_.mate[vertex];
            if ((inner_ & only(across)) != 0) {
                inner_ &= ~only(across);
                add_outer(across);
            }
            bases |= only(base_[vertex]) | only(base_[across]);
        }
        return bases;
    }

    void shrink(Vertex first, Vertex second) {
        const Vertex base = common_base(first, second);
        const Word bases = reroute(first, second, base) | reroute(second, first, base);
        for (Word rest = outer_; rest != 0;) {
            std::uint8_t& own = base_[take_first(rest)];
            if ((bases & only(own)) != 0) own = static_cast<std::uint8_t>(base);
        }
    }

    void flip(Vertex vertex, Vertex partner) {
        while (vertex != root_) {
            const Vertex old_mate = matching_.mate[vertex];
            matching_.join(vertex, partner);
            partner = old_mate;
            vertex = previous_[old_mate];
        }
        matching_.join(vertex, partner);
    }

    const SmallGraph& graph_;
    WordMatching& matching_;
    Vertex root_;
    Word inner_ = 0;
    Word outer_ = 0;
    Word waiting_ = 0;
    /// Where a path to the root goes on after it came to a vertex by its matched edge.
    VertexMap previous_{};
    /// For an outer vertex, the base of its blossom.
    VertexMap base_{};
};

}  // namespace

Vertex matching_number(const SmallGraph& graph) {
    WordMatching matching{graph.vertices()};
    Vertex size = 0;
    for (Word rest = graph.vertices(); rest != 0; rest &= matching.unmatched) {
        const Vertex vertex = take_first(rest);
        const Word partners = graph.neighbors(vertex) & rest;
        if (partners == 0) continue;
        matching.join(vertex, first_of(partners));
        ++size;
    }
    // A root without an augmenting path never gets one, so the last has no partner left.
    for (Word roots = matching.unmatched; (roots & (roots - 1)) != 0; roots &= matching.unmatched) {
        if (AlternatingTree(graph, matching, take_first(roots)).augment()) ++size;
    }
    return size;
}

}  // namespace kecore::detail::small
