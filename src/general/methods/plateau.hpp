#pragma once

#include "general/methods/subproblem.hpp"

namespace kecore::detail {

/// Reports the sides of `optimum`, and of the other optima that a walk by swaps reaches from it.
/// The more `searching` an optimum has taken, the longer it walks.
void explore_plateau(const Subproblem& problem, const VertexSet& optimum, Work searching,
                     Findings& findings, Effort& effort);

/// The same before α is known, away from the vertices that a `certain` part of an optimum leaves
/// open.
void explore_certain_plateau(const Lifting::Partial& certain, Work searching, Findings& findings,
                             Effort& effort);

}  // namespace kecore::detail
