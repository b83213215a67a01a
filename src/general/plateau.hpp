#pragma once

#include "general/region.hpp"

namespace kecore::detail {

/// Walks from the maximum independent set `optimum` to others, and gives the status `sometimes` to
/// each open subject that it sees on its other side. The more `searching` a probe is likely to
/// take, the longer it tries.
void explore_plateau(const Region& region, const VertexSet& optimum, Work searching,
                     std::span<Status> status, Effort& effort);

}  // namespace kecore::detail
