#pragma once

#include "support/context.hpp"

namespace kecore::detail {

/// As the public complement(). A stop throws Interrupted.
[[nodiscard]] Graph complement(const Graph& graph, const Context& context);

}  // namespace kecore::detail
