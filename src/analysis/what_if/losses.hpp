#pragma once

#include "analysis/optima/pieces.hpp"

namespace kecore::detail {

/// The loss of each vertex of `whole`, given its exact statuses: 0 for one that is `sometimes`, and
/// nothing for one that was not proved before the context expired. A loss above `enough` may be
/// given as any number from there on.
[[nodiscard]] std::vector<std::optional<Weight>> find_losses(const Piece& whole,
                                                             std::span<const Status> status,
                                                             Context& context,
                                                             Weight enough = max_total_weight);

}  // namespace kecore::detail
