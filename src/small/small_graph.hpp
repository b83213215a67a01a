#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>

#include "kecore/graph.hpp"

namespace kecore::detail::small {

/// A set of vertices: bit v is vertex v.
using Word = std::uint64_t;

inline constexpr Vertex max_order = 64;

[[nodiscard]] constexpr Word only(Vertex vertex) {
    return Word{1} << vertex;
}

/// The vertices below `order`.
[[nodiscard]] constexpr Word all_below(Vertex order) {
    return order == max_order ? ~Word{0} : only(order) - 1;
}

[[nodiscard]] constexpr Vertex size_of(Word set) {
    return static_cast<Vertex>(std::popcount(set));
}

[[nodiscard]] constexpr Vertex first_of(Word set) {
    assert(set != 0);
    return static_cast<Vertex>(std::countr_zero(set));
}

/// Removes the lowest member and returns it.
constexpr Vertex take_first(Word& set) {
    const Vertex first = first_of(set);
    set &= set - 1;
    return first;
}

/// Replaces `members`, and so reuses its memory.
inline void list_members(Word set, VertexSet& members) {
    members.clear();
    while (set != 0) members.push_back(take_first(set));
}

/// A graph whose neighbourhoods fit a word each. It never allocates.
class SmallGraph {
public:
    explicit SmallGraph(Vertex order) : order_(order) {
        assert(order <= max_order);
        std::fill_n(neighbors_.begin(), order, 0);
    }

    /// The ends must differ. A repeated edge changes nothing.
    void add_edge(Vertex first, Vertex second) {
        assert(first < order_ && second < order_ && first != second);
        neighbors_[first] |= only(second);
        neighbors_[second] |= only(first);
    }

    [[nodiscard]] Vertex order() const { return order_; }
    [[nodiscard]] Word vertices() const { return all_below(order_); }
    [[nodiscard]] Word neighbors(Vertex vertex) const { return neighbors_[vertex]; }

    [[nodiscard]] Word neighbors_of(Word set) const {
        Word around = 0;
        while (set != 0) around |= neighbors_[take_first(set)];
        return around;
    }

    [[nodiscard]] std::size_t edge_count() const {
        std::size_t ends = 0;
        for (Vertex vertex = 0; vertex < order_; ++vertex) ends += size_of(neighbors_[vertex]);
        return ends / 2;
    }

private:
    Vertex order_;
    std::array<Word, max_order> neighbors_;
};

struct Shape {
    Vertex components = 0;
    bool is_bipartite = true;
};

/// By breadth-first search. An edge within a level closes an odd cycle.
[[nodiscard]] inline Shape shape_of(const SmallGraph& graph) {
    Shape shape;
    for (Word unseen = graph.vertices(); unseen != 0; ++shape.components) {
        for (Word level = only(first_of(unseen)); level != 0;) {
            const Word around = graph.neighbors_of(level);
            shape.is_bipartite = shape.is_bipartite && (around & level) == 0;
            unseen &= ~level;
            level = around & unseen;
        }
    }
    return shape;
}

/// The size of a greedy partition of `open` into cliques, of which an independent set meets each
/// once.
[[nodiscard]] inline Vertex clique_bound(const SmallGraph& graph, Word open) {
    Vertex cliques = 0;
    for (; open != 0; ++cliques) {
        for (Word common = open; common != 0;) {
            const Vertex vertex = first_of(common);
            open &= ~only(vertex);
            common &= graph.neighbors(vertex);
        }
    }
    return cliques;
}

}  // namespace kecore::detail::small
