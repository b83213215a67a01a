#pragma once

#include "general/bound/dual_solution.hpp"
#include "general/reduce/reducer.hpp"

namespace kecore::detail {

/// The way from a node of the search to one of its children.
struct Branch {
    /// Vertices that no large enough set holds. Removing them is progress enough, with one child.
    VertexSet excluded;
    /// Otherwise there are two, with this vertex and without.
    Vertex pivot = no_vertex;
    bool include = false;
};

/// A vertex whose choice upsets much of the primal solution of `dual`, if that has one. The bound
/// exceeds the target by `gap`.
[[nodiscard]] Vertex choose_pivot(const Graph& graph, const DualSolution& dual, Weight gap);

/// The components of the child of the reduced graph `part`, by ascending order. They are the same
/// every time, unless the effort expires.
[[nodiscard]] std::vector<LabeledGraph> descend(const LabeledGraph& part, const Branch& branch,
                                                Lifting& lifting, Reducer& reducer);

}  // namespace kecore::detail
