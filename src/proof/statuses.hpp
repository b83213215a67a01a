#pragma once

#include "proof/claims.hpp"

namespace kecore::proof {

/// Checks core, corona, undecided and unique against each other and against the independent set
/// `chosen`, and in both directions on each component where that set and the matching prove each
/// other optimal. Returns how many vertices those components have.
std::size_t check_statuses(const Claims& claims, const std::vector<Vertex>& mate,
                           const std::vector<bool>& chosen, const Components& components);

/// Checks what the definitions imply for ker, nucleus and diadem.
void check_critical_sets(const Claims& claims, const CriticalSets& sets);

}  // namespace kecore::proof
