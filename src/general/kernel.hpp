#pragma once

#include <vector>

#include "general/reducer.hpp"

namespace kecore::detail {

/// The components that are left of `part` after all the rules and the linear relaxation, by
/// ascending order. The way back is added to `lifting`.
[[nodiscard]] std::vector<Part> kernelize(const Part& part, Lifting& lifting, Effort& effort);

/// Takes a largest critical set out of `part`, and reduces what is left. Nothing if that set is
/// empty.
[[nodiscard]] std::optional<std::vector<Part>> remove_critical_set(const Part& part,
                                                                   Lifting& lifting,
                                                                   Reducer& reducer);

}  // namespace kecore::detail
