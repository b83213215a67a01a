#pragma once

#include "mpi/messages.hpp"

namespace kecore::cli::mpi {

/// For the root: analyses `graph` together with all other ranks, which have it too.
[[nodiscard]] Analysis lead_search(const Graph& graph, Sets sets, detail::Context& context);

/// For every other rank: searches until the root has its answer.
void join_search(const Graph& graph, Sets sets, Options options,
                 std::span<const detail::Technique> without);

}  // namespace kecore::cli::mpi
