#pragma once

// Decimal numbers without binary fractions, so that 0.1 + 0.2 is 0.3.

#include <optional>
#include <string>
#include <string_view>

#include "kecore/graph.hpp"

namespace kecore::io {

/// `digits` times ten to the `exponent`.
struct Decimal {
    /// At most 18, of which the last is not 0.
    Weight digits = 0;
    int exponent = 0;
    /// Whether further digits were rounded off.
    bool rounded = false;

    bool operator==(const Decimal&) const = default;
};

/// A power of ten beyond this counts as this.
inline constexpr int largest_power = 100'000;

/// Nothing unless `word` is a number such as -1.5e3.
[[nodiscard]] std::optional<Decimal> scan_decimal(std::string_view word);

/// The same, but also nothing unless any total of such numbers fits a double.
[[nodiscard]] std::optional<Decimal> parse_decimal(std::string_view word);

/// The nearest multiple of ten to the `exponent`, in those units. Nothing past max_total_weight.
[[nodiscard]] std::optional<Weight> in_units(Decimal number, int exponent);

/// `units` times ten to the `exponent`, as a number of JSON.
[[nodiscard]] std::string decimal_text(Weight units, int exponent);

}  // namespace kecore::io
