#pragma once

#include <cstdint>

namespace kecore::detail {

/// How far the search goes.
enum class Goal : std::uint8_t {
    optimum,   ///< One maximum independent set.
    statuses,  ///< That, and the status of every vertex.
};

}  // namespace kecore::detail
