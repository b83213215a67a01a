#pragma once

#include <cstdint>

#include "matching/forest.hpp"
#include "support/relaxed.hpp"

namespace kecore::detail {

using Tree = std::uint32_t;
/// Dead from the start: the owner of vertices that no tree has reached.
inline constexpr Tree nobody = 0;
/// Never grows and never dies: the owner of the excluded vertices.
inline constexpr Tree wall = 1;
inline constexpr Tree first_tree = 2;

/// A vertex's tree and parity. It means nothing once the tree is dead.
using Label = std::uint32_t;
constexpr Label odd_in(Tree tree) {
    return 2 * tree;
}
constexpr Label even_in(Tree tree) {
    return 2 * tree + 1;
}
constexpr Tree tree_of(Label label) {
    return label / 2;
}
constexpr bool is_even(Label label) {
    return label % 2 != 0;
}

enum class Life : std::uint8_t { dead, growing, met_another };

/// Which tree holds each vertex, and which trees live.
struct ForestLabels {
    /// A tree for each unmatched vertex that is not excluded.
    ForestLabels(const ForestTask& task, Team& team);

    [[nodiscard]] bool is_dead(Tree tree) { return load(life[tree]) == Life::dead; }
    [[nodiscard]] Vertex root_of(Tree tree) const { return roots[tree - first_tree]; }
    [[nodiscard]] std::uint8_t color_of(Tree tree) const { return color[root_of(tree)]; }

    /// Once all trees but `open` are complete, and touch none of its vertices. With colours, all
    /// trees of its colour may be open.
    [[nodiscard]] Barrier barrier(Tree open, Team& team) const;

    std::span<const std::uint8_t> color;
    /// Ascending, from that of first_tree.
    Array<Vertex> roots;
    Array<Label> label;
    Array<Life> life;
};

}  // namespace kecore::detail
