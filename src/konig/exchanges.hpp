#pragma once

#include "konig/implications.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Tries to exchange one node at a time, and gives verdicts until about `budget` links have been
/// looked at.
void try_exchanges(const Implications& implications, std::size_t budget, Verdicts& verdicts,
                   Context& context);

}  // namespace kecore::detail
