#pragma once

#include "analysis/optima/pieces.hpp"

namespace kecore::detail {

[[nodiscard]] inline bool breaks_ties(const Options& options) {
    return options.canonical || !options.prefer.empty();
}

/// Throws std::invalid_argument for a list of Options::prefer that has another length, and
/// std::overflow_error for one whose numbers are too large.
void check_preferences(const Options& options, const Graph& graph);

/// Makes `whole.optimum` the one that the options of the context ask for, given the exact statuses
/// of the whole graph. Returns false if the context expired first: it is then some other optimum.
[[nodiscard]] bool break_ties(Piece& whole, std::span<const Status> status, Context& context);

}  // namespace kecore::detail
