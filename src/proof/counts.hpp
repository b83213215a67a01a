#pragma once

#include "kecore/verify.hpp"
#include "proof/claims.hpp"

namespace kecore::proof {

/// Checks `count` and `share`, if the result has them, and adds them to the `report` on all else.
void check_count(const Claims& claims, Verification& report);

}  // namespace kecore::proof
