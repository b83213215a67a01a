#pragma once

// Results keep 18 digits, and their powers of ten stay within largest_power.

#include <compare>

#include "io/weights/decimal.hpp"

namespace kecore::io {

[[nodiscard]] inline Decimal operator-(Decimal number) {
    return {-number.digits, number.exponent};
}

[[nodiscard]] Decimal operator+(Decimal first, Decimal second);
[[nodiscard]] Decimal operator*(Decimal first, Decimal second);
/// `second` is not zero.
[[nodiscard]] Decimal operator/(Decimal first, Decimal second);

[[nodiscard]] std::strong_ordering compare(Decimal first, Decimal second);

}  // namespace kecore::io
