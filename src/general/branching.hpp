#pragma once

#include "general/reducer.hpp"

namespace kecore::detail {

/// One of the two cases that together hold an optimum.
struct Branch {
    Vertex pivot = 0;
    bool include = false;
};

/// A vertex of the highest degree, and among those one with few edges between its neighbours.
[[nodiscard]] Vertex choose_pivot(const Graph& graph);

/// The components that are left of the reduced graph `part` in one case, by ascending order. The
/// same every time, unless the effort expires.
[[nodiscard]] std::vector<Part> descend(const Part& part, Branch branch, Lifting& lifting,
                                        Reducer& reducer);

}  // namespace kecore::detail
