#include "io/weights/decimal.hpp"

#include "io/words.hpp"

namespace kecore::io {
namespace {

constexpr int highest_exponent = 270;
constexpr int lowest_exponent = -400;
/// Beyond so many zeros, a number is written with its exponent.
constexpr int most_zeros = 24;

/// What follows the e, if anything does.
std::int64_t power_in(std::string_view word) {
    const std::size_t mark = word.find_first_of("eE");
    if (mark == word.npos) return 0;
    const std::size_t start = std::min(word.find_first_not_of("+-0", mark + 1), word.size());
    const auto power = static_cast<std::int64_t>(leading_digits(word.substr(start)).value);
    return word[mark + 1] == '-' ? -power : power;
}

}  // namespace

bool is_decimal(std::string_view word) {
    return is_number(word) && word.find_first_of(",dD") == word.npos;
}

std::optional<Decimal> parse_decimal(std::string_view word) {
    if (!is_decimal(word)) return std::nullopt;
    Decimal number;
    std::int64_t exponent = power_in(word);
    std::optional<bool> rounds_up;
    bool in_fraction = false;
    for (const char byte : word.substr(0, word.find_first_of("eE"))) {
        in_fraction |= byte == '.';
        if (!is_digit(byte)) continue;
        exponent -= in_fraction;
        if (number.digits < max_total_weight / 10) {
            number.digits = 10 * number.digits + (byte - '0');
            continue;
        }
        ++exponent;
        rounds_up = rounds_up.value_or(byte >= '5');
        number.rounded |= byte != '0';
    }
    number.digits += rounds_up.value_or(false);
    if (number.digits == 0) return number;
    for (; number.digits % 10 == 0; ++exponent) number.digits /= 10;
    if (exponent > highest_exponent || exponent < lowest_exponent) return std::nullopt;
    number.exponent = static_cast<int>(exponent);
    if (word.starts_with('-')) number.digits = -number.digits;
    return number;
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
