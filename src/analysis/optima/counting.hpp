#pragma once

#include "analysis/optima/census.hpp"

namespace kecore::detail {

/// The bytes that counting may take.
[[nodiscard]] std::size_t counting_bytes();

/// Counts `all`, the one case of a whole graph. Nothing if that would take more than `bytes`. It
/// works on one thread and steers by counted work, so a seed draws the same sets every time.
[[nodiscard]] std::optional<Census> count_optima(Case all, bool for_drawing, std::size_t bytes,
                                                 Effort& effort);

}  // namespace kecore::detail
