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
    /// Claims that passed every cheap check, but for which the result carries no proof.
    std::vector<std::string> unproved;
};

/// Checks `result` against `graph` with code that shares nothing with the solver. An exact result
/// on a König-Egerváry graph is proved whole. `name_of` names the vertices in messages.
[[nodiscard]] Verification verify(const Graph& graph, const Analysis& result,
                                  const std::function<std::string(Vertex)>& name_of = {});

}  // namespace kecore
