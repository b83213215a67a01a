#pragma once

#include "analysis/optima/pieces.hpp"

namespace kecore::detail {

/// A vertex of a rigid piece: either side of it decides half of all others. Nothing if a quick look
/// finds none.
[[nodiscard]] std::optional<Vertex> decisive_pivot(const Piece& piece, Effort& effort);

/// A vertex such that both with it and without it the tables of the piece become much smaller.
[[nodiscard]] Vertex choose_pivot_to_count(const Piece& piece, Effort& effort);

}  // namespace kecore::detail
