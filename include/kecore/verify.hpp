#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "kecore/analysis.hpp"

namespace kecore {

struct Verification {
    /// The first claim that is wrong, and why. Empty if the result holds.
    std::optional<std::string> failure;
    /// The claims that were proved.
    std::vector<std::string> proved;
    /// Claims that passed every cheap check, but were too hard to prove.
    std::vector<std::string> unproved;

    /// Whether every claim was proved.
    [[nodiscard]] bool complete() const { return !failure && unproved.empty(); }
};

/// Checks `result` against `graph` with code that shares nothing with the solver. It proves
/// König-Egerváry components, those that a flow settles and those of up to 64 vertices whole, and
/// searches larger ones for about a second in all. `name_of` names the vertices in messages.
[[nodiscard]] Verification verify(const Graph& graph, const Analysis& result,
                                  const std::function<std::string(Vertex)>& name_of = {});

}  // namespace kecore
