#include "io/expression/arithmetic.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace kecore::io {
namespace {

__extension__ using Wide = __int128;

/// 18 digits that are shifted so far still fit, with room for a sum.
constexpr int longest_shift = 19;

constexpr auto powers_of_ten = [] {
    std::array<Wide, 2 * longest_shift> powers{1};
    for (std::size_t power = 1; power < powers.size(); ++power)
        powers[power] = 10 * powers[power - 1];
    return powers;
}();

Wide magnitude(Wide digits) {
    return digits < 0 ? -digits : digits;
}

int digit_count(Wide digits) {
    return static_cast<int>(std::ranges::upper_bound(powers_of_ten, magnitude(digits)) -
                            powers_of_ten.begin());
}

Decimal narrowed(Wide digits, int exponent) {
    if (digits == 0) return {};
    if (magnitude(digits) >= max_total_weight) {
        const int excess = digit_count(digits) - 18;
        const Wide half = powers_of_ten[excess] / 2;
        digits = (digits + (digits < 0 ? -half : half)) / powers_of_ten[excess];
        exponent += excess;
    }
    auto kept = static_cast<Weight>(digits);
    for (; kept % 10 == 0; ++exponent) kept /= 10;
    return {kept, std::clamp(exponent, -largest_power, largest_power)};
}

/// In lowest terms.
Quotient over(Decimal dividend, Decimal divisor) {
    const Weight common = std::gcd(dividend.digits, divisor.digits) * (divisor.digits < 0 ? -1 : 1);
    return {narrowed(dividend.digits / common, dividend.exponent - divisor.exponent),
            divisor.digits / common};
}

/// The dividend of `number`, over the product of both divisors.
Decimal extended(Quotient number, Quotient other) {
    return number.dividend * Decimal{other.divisor};
}

}  // namespace

Decimal operator+(Decimal first, Decimal second) {
    if (first.digits == 0 || second.digits == 0) return first.digits == 0 ? second : first;
    if (first.exponent < second.exponent) std::swap(first, second);
    const int gap = first.exponent - second.exponent;
    const int shift = gap <= longest_shift ? gap : std::min(gap, 37 - digit_count(first.digits));
    // The digits that do not fit lie far below the 18 that are kept.
    const Wide rest =
        gap == shift ? second.digits : second.digits / powers_of_ten[std::min(gap - shift, 18)];
    return narrowed(first.digits * powers_of_ten[shift] + rest, first.exponent - shift);
}

Decimal operator*(Decimal first, Decimal second) {
    return narrowed(Wide{first.digits} * second.digits, first.exponent + second.exponent);
}

Decimal operator/(Decimal first, Decimal second) {
    const int shift = 37 - digit_count(first.digits);
    return narrowed(first.digits * powers_of_ten[shift] / second.digits,
                    first.exponent - second.exponent - shift);
}

std::strong_ordering compare(Decimal first, Decimal second) {
    const int gap = std::clamp(first.exponent - second.exponent, -longest_shift, longest_shift);
    const auto shifted = [](Decimal number, int shift) {
        return Wide{number.digits} * static_cast<std::uint64_t>(powers_of_ten[std::max(shift, 0)]);
    };
    return shifted(first, gap) <=> shifted(second, -gap);
}

Quotient operator+(Quotient first, Quotient second) {
    if (first.divisor == second.divisor) return {first.dividend + second.dividend, first.divisor};
    return over(extended(first, second) + extended(second, first),
                Decimal{first.divisor} * Decimal{second.divisor});
}

Quotient operator*(Quotient first, Quotient second) {
    const Decimal product = first.dividend * second.dividend;
    if (first.divisor == 1 && second.divisor == 1) return {product};
    return over(product, Decimal{first.divisor} * Decimal{second.divisor});
}

Quotient operator/(Quotient first, Quotient second) {
    return over(extended(first, second), extended(second, first));
}

std::strong_ordering compare(Quotient first, Quotient second) {
    return first.divisor == second.divisor
               ? compare(first.dividend, second.dividend)
               : compare(extended(first, second), extended(second, first));
}

}  // namespace kecore::io
