#pragma once

// What a diagram tells in time that is linear in its size. Each gives nothing if the effort
// expires.

#include "general/elimination/diagram.hpp"

namespace kecore::detail {

struct Marginals {
    /// The weight of the heaviest walk.
    Weight best = 0;
    /// For each vertex, that of the heaviest walk that takes it, or `dead`.
    std::vector<Weight> best_with;
};

/// The diagram may have dead ends.
[[nodiscard]] std::optional<Marginals> marginals_of(const Diagram& diagram, const Graph& graph,
                                                    Effort& effort);

/// The optimum that takes each vertex of `order` in turn, if any does that has those before it.
[[nodiscard]] std::optional<std::vector<Vertex>> first_optimum(const Diagram& diagram,
                                                               std::span<const Vertex> order,
                                                               Effort& effort);

}  // namespace kecore::detail
