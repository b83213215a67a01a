#pragma once

#include "general/findings.hpp"
#include "general/goal.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Answers those `components` that are line graphs without weights: their optima are the maximum
/// matchings of the root. It is no Method, because one matching serves all of them together.
void settle_line_graphs(std::span<Findings> components, Goal goal, Context& context);

}  // namespace kecore::detail
