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

/// A division that is put off, so that 1 / 3 * 3 is 1.
struct Quotient {
    Decimal dividend;
    /// Positive.
    Weight divisor = 1;

    [[nodiscard]] Decimal value() const {
        return divisor == 1 ? dividend : dividend / Decimal{divisor};
    }
};

[[nodiscard]] inline Quotient operator-(Quotient number) {
    return {-number.dividend, number.divisor};
}
[[nodiscard]] Quotient operator+(Quotient first, Quotient second);
[[nodiscard]] Quotient operator*(Quotient first, Quotient second);
/// `second` must not be 0.
[[nodiscard]] Quotient operator/(Quotient first, Quotient second);
[[nodiscard]] std::strong_ordering compare(Quotient first, Quotient second);

}  // namespace kecore::io
