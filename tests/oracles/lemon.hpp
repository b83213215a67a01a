#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace kecore::testing {

/// Copies a graph into LEMON. The function returned runs MaxMatching on it, and gives μ.
/// LEMON's headers predate C++20, so this file uses none of ours.
[[nodiscard]] std::function<std::size_t()> lemon_matcher(
    std::uint32_t order, const std::vector<std::pair<std::uint32_t, std::uint32_t>>& edges);

/// The same for Preflow, in a bipartite graph whose `edges` lead from vertices that supply their
/// weights to others that take them. It stops at the value of the flow.
[[nodiscard]] std::function<std::int64_t()> lemon_preflow(
    const std::vector<std::int64_t>& weights,
    const std::vector<std::pair<std::uint32_t, std::uint32_t>>& edges);

}  // namespace kecore::testing
