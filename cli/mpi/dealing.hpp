#pragma once

#include <cstddef>
#include <functional>
#include <stop_token>

#include "mpi/messages.hpp"

namespace kecore::cli::mpi {

/// Does the tasks from `begin` up to `end`, and returns their result. A stop means that the job
/// has failed and wants no result.
using Work = std::function<Words(std::size_t begin, std::size_t end, const std::stop_token&)>;

/// For the root: deals the tasks below `count` in chunks of at most `largest_chunk`, each to the
/// next rank that is idle, itself included. Passes each result to `collect`, one at a time.
void deal(std::size_t count, std::size_t largest_chunk, const Work& work,
          const std::function<void(const Words&)>& collect);

/// For every other rank: works until the root has no more to give.
void serve(const Work& work);

}  // namespace kecore::cli::mpi
