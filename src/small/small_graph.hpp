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

    [[nodiscard]] std::size_t edge_count() const {
        std::size_t ends = 0;
        for (Vertex vertex = 0; vertex < order_; ++vertex) ends += size_of(neighbors_[vertex]);
        return ends / 2;
    }

private:
    Vertex order_;
    std::array<Word, max_order> neighbors_;
};

}  // namespace kecore::detail::small
