#pragma once

#include "general/findings.hpp"
#include "general/reduce/reducer.hpp"

namespace kecore::detail {

/// A small stand-in for a component. Its labels are the vertices of the component that have the
/// same statuses here, and no_vertex for the others. Those that are open are its candidates.
using Subproblem = LabeledGraph;

/// Those of `vertices` that are candidates. Any that the rules have made are dropped.
[[nodiscard]] std::vector<Vertex> candidates_among(std::vector<Vertex> vertices,
                                                   const Subproblem& problem,
                                                   const Findings& findings);

/// All candidates, by ascending degree.
[[nodiscard]] inline std::vector<Vertex> candidates_of(const Subproblem& problem,
                                                       const Findings& findings) {
    return candidates_among(by_ascending_degree(problem.graph), problem, findings);
}

/// `problem`, with no other candidates than these.
[[nodiscard]] Subproblem narrowed(const Subproblem& problem, std::span<const Vertex> candidates);

/// If the problem has small separators, decides all its candidates and returns its α.
std::optional<Weight> settle_if_thin(const Subproblem& problem, Findings& findings, Effort& effort);

struct Shrunk {
    /// The components, first the one that is likely to be hardest.
    std::vector<Subproblem> problems;
    /// By how much α has dropped.
    Weight gain = 0;
};

/// Removes what is proved always or never in an optimum, and reduces all around the candidates.
[[nodiscard]] Shrunk shrink(const Subproblem& problem, const Findings& findings, Stage last,
                            Effort& effort);

/// Removes what is `fixed`, and reduces all around the vertices that have labels. Each choice among
/// those stays exactly as good as it was.
[[nodiscard]] Shrunk shrink(const Subproblem& problem, const Assumptions& fixed, Stage last,
                            Effort& effort);

}  // namespace kecore::detail
