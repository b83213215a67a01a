#pragma once

#include "kecore/analysis.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Answers what the options ask beyond the statuses: it breaks ties, finds losses and counts, each
/// as far as `result` is exact and the time allows.
void follow_up(const Graph& graph, Sets sets, Analysis& result, Context& context);

/// The first of those alone.
void choose_preferred(const Graph& graph, Sets sets, Analysis& result, Context& context);

/// Whether the time ran out before a loss was proved.
[[nodiscard]] bool lacks_a_loss(const Graph& graph, const Analysis& result);

}  // namespace kecore::detail
