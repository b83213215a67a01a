#pragma once

#include <optional>
#include <span>
#include <vector>

#include "general/effort.hpp"
#include "general/reduce/reducer.hpp"
#include "graph/status.hpp"

namespace kecore::detail {

/// A small stand-in for the input graph, in which a few of its vertices have the same statuses.
struct Subproblem {
    /// The label of each such vertex is its number in the input. Other labels are no_vertex.
    LabeledGraph part;
    /// Those of them that this problem is to decide.
    std::vector<Vertex> candidates;
};

/// All of `component`, whose labels index `status`, with its open vertices as candidates.
[[nodiscard]] Subproblem open_part(const LabeledGraph& component, std::span<const Status> status);

/// What is left to choose in a problem.
struct Choices {
    /// The vertices that are fixed in the set, and those that a search chooses among.
    VertexSet taken;
    VertexSet free;

    /// Those that are taken, and those that `chosen` gives the places of in `free`.
    [[nodiscard]] VertexSet with(const VertexSet& chosen) const;
};

/// Once the candidates that `status` has proved are fixed, and `turned`, which is open, on the side
/// where it has not been seen.
[[nodiscard]] Choices choices_left(const Subproblem& problem, std::span<const Status> status,
                                   Vertex turned = no_vertex);

struct Reduced {
    /// The components, first the one that is likely to be hardest. None if no candidate is open.
    std::vector<Subproblem> problems;
    /// By how much α has dropped.
    Weight gain = 0;
};

/// Removes the vertices that are proved always or never in an optimum, and reduces all around the
/// candidates that are still open. A candidate next to one that is always in gets the status
/// `never`.
[[nodiscard]] Reduced shrink(const Subproblem& problem, std::span<Status> status, Stage last,
                             Effort& effort);

/// Decides all candidates at once if the problem has small separators. Returns whether it has.
bool settle_thin(const Subproblem& problem, std::span<Status> status, Effort& effort);

/// Half of the candidates of a reduced problem, which lie near each other.
[[nodiscard]] std::vector<Vertex> nearby_half(const Subproblem& problem, Effort& effort);

}  // namespace kecore::detail
