#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "matching/micali_vazirani/levels.hpp"

namespace kecore::detail::micali_vazirani {

/// The double depth-first search, the petals that it leaves behind, and the paths through them.
///
/// A bridge is an edge that joins two alternating paths and leads to no predecessor. From its ends
/// two searches go down the predecessors. Either they reach two unmatched vertices, which gives an
/// augmenting path, or all their ways meet in one vertex, the bud. What they visited above it is
/// then a petal, which later searches cross in one step to the bud.
class Petals {
public:
    explicit Petals(Levels& levels);

    /// Searches from `bridge`. If that finds a path, augments, erases the path and returns true.
    /// Otherwise appends the inner vertices of the new petal, if there is one, to `enclosed`.
    bool search(Edge bridge, Array<Vertex>& enclosed);

    /// Forgets all petals, in time proportional to their size.
    void clear();

private:
    using Color = std::uint8_t;
    static constexpr std::uint32_t no_petal = no_vertex;

    /// How a search came to a vertex: from `parent` to its predecessor `entry`, and from there
    /// through older petals. At a search's root `entry` is the bridge's end, without a parent.
    struct Link {
        Vertex parent = no_vertex;
        Vertex entry = no_vertex;
    };

    struct Node {
        // Union-find over petals and their buds. `rank` and `bud` count only for a leader.
        Vertex leader;
        Vertex bud;
        std::uint8_t rank = 0;

        Color color = 0;
        std::uint32_t petal = no_petal;
        Link link;
    };

    struct Petal {
        Edge bridge;
        Vertex bud;
        /// Both searches reach the bud.
        std::array<Link, 2> link_to_bud;
    };

    struct Frame {
        Vertex vertex;
        std::uint32_t cursor;
    };

    /// The even alternating path from a vertex to a bud below it, yet to be spelled out.
    struct Stretch {
        Vertex from;
        Vertex bud;
    };

    // double_search.cpp
    [[nodiscard]] Vertex leader_of(Vertex vertex);
    [[nodiscard]] Vertex lowest_bud(Vertex vertex) { return nodes_[leader_of(vertex)].bud; }
    [[nodiscard]] Vertex tip(Color color) const { return stacks_[color].back().vertex; }
    void claim(Vertex vertex, Color color, Link link);
    [[nodiscard]] bool advance(Color color);
    void close_petal(Edge bridge, Color exhausted, std::span<const Vertex> visited,
                     Array<Vertex>& enclosed);

    // augmentation.cpp
    void augment(Edge bridge);
    void take(Edge edge);
    void climb(Vertex vertex, Link link);
    void spell_out(Stretch stretch);

    Levels& levels_;
    Array<Node> nodes_;
    Array<Petal> petals_;
    /// Every vertex that a search of this phase visited.
    Array<Vertex> visited_;

    std::array<Array<Frame>, 2> stacks_;
    /// How each search last ran into the other's tip.
    std::array<Link, 2> meeting_;

    Array<Stretch> stretches_;
    /// The ends of the path's unmatched edges, in pairs.
    Array<Vertex> path_;
    Array<Vertex> doomed_;
};

}  // namespace kecore::detail::micali_vazirani
