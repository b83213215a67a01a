#include "io/weights/decimal.hpp"

#include "io/words.hpp"

namespace kecore::io {
namespace {

constexpr int highest_exponent = 270;
constexpr int lowest_exponent = -400;
/// Beyond so many zeros, a number is written with its exponent.
constexpr int most_zeros = 24;

/// Whether it was a minus.
bool take_sign(std::string_view& rest) {
    const bool negative = rest.starts_with('-');
    rest.remove_prefix(negative || rest.starts_with('+') ? 1 : 0);
    return negative;
}

/// Of "e-7". Nothing for other text.
std::optional<int> power_in(std::string_view rest) {
    if (rest.front() != 'e' && rest.front() != 'E') return std::nullopt;
    rest.remove_prefix(1);
    const bool negative = take_sign(rest);
    if (rest.empty() || !std::ranges::all_of(rest, is_digit)) return std::nullopt;
    int power = 0;
    for (const char byte : rest) power = std::min(10 * power + (byte - '0'), largest_power);
    return negative ? -power : power;
}

}  // namespace

std::optional<Decimal> scan_decimal(std::string_view word) {
    const bool negative = take_sign(word);
    Decimal number;
    std::int64_t exponent = 0;
    std::optional<bool> rounds_up;
    const auto take_digits = [&] {
        std::size_t count = 0;
        for (; count < word.size() && is_digit(word[count]); ++count) {
            if (number.digits < max_total_weight / 10) {
                number.digits = 10 * number.digits + (word[count] - '0');
                continue;
            }
            ++exponent;
            rounds_up = rounds_up.value_or(word[count] >= '5');
            number.rounded |= word[count] != '0';
        }
        word.remove_prefix(count);
        return static_cast<std::int64_t>(count);
    };
    const std::int64_t whole = take_digits();
    word.remove_prefix(word.starts_with('.') ? 1 : 0);
    const std::int64_t fraction = take_digits();
    const std::optional<int> power = word.empty() ? 0 : power_in(word);
    if (whole + fraction == 0 || !power) return std::nullopt;
    number.digits += rounds_up.value_or(false);
    if (number.digits == 0) return number;
    for (exponent += *power - fraction; number.digits % 10 == 0; ++exponent) number.digits /= 10;
    number.exponent =
        static_cast<int>(std::clamp<std::int64_t>(exponent, -largest_power, largest_power));
    if (negative) number.digits = -number.digits;
    return number;
}

std::optional<Decimal> parse_decimal(std::string_view word) {
    const std::optional<Decimal> number = scan_decimal(word);
    const bool fits =
        number && number->exponent <= highest_exponent && number->exponent >= lowest_exponent;
    return fits ? number : std::nullopt;
}

std::optional<Weight> in_units(Decimal number, int exponent) {
    Weight units = std::abs(number.digits);
    for (int shift = number.exponent - exponent; shift > 0 && units != 0; --shift) {
        if (units > max_total_weight / 10) return std::nullopt;
        units *= 10;
    }
    for (int shift = exponent - number.exponent; shift > 0 && units != 0; --shift)
        units = (units + (shift == 1 ? 5 : 0)) / 10;
    return number.digits < 0 ? -units : units;
}

std::string decimal_text(Weight units, int exponent) {
    if (units == 0) return "0";
    for (; units % 10 == 0; ++exponent) units /= 10;
    std::string text = std::to_string(std::abs(units));
    const int whole_digits = static_cast<int>(text.size()) + exponent;
    if (exponent > most_zeros || whole_digits < -most_zeros) {
        text += 'e' + std::to_string(exponent);
    } else if (exponent >= 0) {
        text.append(exponent, '0');
    } else if (whole_digits > 0) {
        text.insert(whole_digits, 1, '.');
    } else {
        text.insert(0, "0." + std::string(-whole_digits, '0'));
    }
    return units < 0 ? '-' + text : text;
}

}  // namespace kecore::io
