#pragma once

// The one rule by which methods share work: the lowest bid gets the next turn.

#include <limits>

#include "general/tuning.hpp"

namespace kecore::detail {

/// How likely a method is to get anywhere. From `low` on, each level earns tuning::share_ratio
/// times as much work.
enum class Promise : std::uint8_t { over, not_yet, low, fair, high };

struct Bid {
    Promise promise = Promise::over;
    /// The work that it expects its next result to take.
    double expected = 0;

    /// For a method that has `spent` so much already.
    [[nodiscard]] double price(Work spent) const {
        const double ratio = tuning::share_ratio;
        const double work = static_cast<double>(spent) + expected;
        if (promise < Promise::low) return std::numeric_limits<double>::infinity();
        return promise == Promise::low    ? work * ratio
               : promise == Promise::fair ? work
                                          : work / ratio;
    }
};

}  // namespace kecore::detail
