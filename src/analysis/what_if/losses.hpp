#pragma once

#include "analysis/optima/pieces.hpp"

namespace kecore::detail {

/// The loss of each vertex of `whole`, given its exact statuses: 0 for one that is `sometimes`, and
/// nothing for one that was not proved before the context expired.
[[nodiscard]] std::vector<std::optional<Weight>> find_losses(const Piece& whole,
                                                             std::span<const Status> status,
                                                             Context& context);

}  // namespace kecore::detail
