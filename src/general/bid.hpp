#pragma once

// The one rule by which methods share work: the lowest bid gets the next turn.

#include <limits>

#include "general/tuning.hpp"

namespace kecore::detail {

/// How likely a method is to get anywhere. From `low` on, each level earns tuning::share_ratio
/// times as much work.
enum class Promise : std::uint8_t { over, not_yet, low, fair, high, sure };

struct Bid {
    Promise promise = Promise::over;
    /// The work that it expects its next result to take.
    double expected = 0;

    /// For a method that has `spent` so much already.
    [[nodiscard]] double price(Work spent) const {
        if (promise < Promise::low) return std::numeric_limits<double>::infinity();
        double price = static_cast<double>(spent) + expected;
        for (const Promise level : {Promise::fair, Promise::high, Promise::sure})
            price /= promise >= level ? static_cast<double>(tuning::share_ratio) : 1;
        return price;
    }
};

}  // namespace kecore::detail
