#pragma once

#include <optional>

#include "general/elimination/orders.hpp"
#include "graph/lists.hpp"

namespace kecore::detail {

/// A node of an elimination tree, by its place in preorder.
using Step = std::uint32_t;

/// A tree decomposition. Each step has a clique of the graph, of which it takes one member or none.
/// Its separator is the earlier vertices that are adjacent to those of its subtree, so nothing else
/// that was taken matters there. Step 0 has no members, and a child for each component.
struct EliminationTree {
    /// Nothing if `order` lacks a vertex, or the tables would take more than `most_work`.
    [[nodiscard]] static std::optional<EliminationTree> of(const Graph& graph, const Order& order,
                                                           double most_work, Effort& effort);

    /// The same for the best of some greedy orders. It tries more the more work they can save.
    [[nodiscard]] static std::optional<EliminationTree> greedy(const Graph& graph, double most_work,
                                                               Effort& effort,
                                                               Care care = Care::quick);

    [[nodiscard]] Step size() const { return static_cast<Step>(members.size()); }
    /// For each vertex, the step that has it as a member.
    [[nodiscard]] std::vector<Step> steps_of_vertices() const;

    Lists members;
    Lists separator;
    Lists children;
    /// For each step, an estimate of its work if nothing is pruned, and the sum from there on.
    std::vector<double> work;
    std::vector<double> work_from;
    /// The most vertices that a step has in its separator and its members together.
    std::size_t width = 0;
};

}  // namespace kecore::detail
