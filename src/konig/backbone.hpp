#pragma once

#include "konig/propagation.hpp"
#include "matching/maximum_matching.hpp"

namespace kecore::detail {

/// The sides that all maximum independent sets agree on, given the one that choose_sides found.
/// Near-linear in practice, and O(n m / 512) vector operations at worst.
[[nodiscard]] Sides find_backbone(const Graph& graph, const MaximumMatching& matching,
                                  const Sides& side, Context& context);

}  // namespace kecore::detail
