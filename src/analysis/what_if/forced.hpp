#pragma once

#include "general/assumptions.hpp"

namespace kecore::detail {

/// Whether options, or a result, include or exclude any vertex.
[[nodiscard]] bool forces_any(const auto& lists) {
    return !lists.include.empty() || !lists.exclude.empty();
}

/// Options::include and Options::exclude, each vertex once. Throws std::out_of_range for a number
/// that is no vertex, and std::invalid_argument if no set agrees with the lists.
[[nodiscard]] Assumptions forced_by(const Options& options, const Graph& graph, Sets sets);

}  // namespace kecore::detail
