#pragma once

// Scanning within a line. The `take` functions remove what they return from the front of `rest`.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kecore::io {

/// The cells of a row.
using Fields = std::span<const std::string_view>;

constexpr bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

constexpr bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

inline void skip_blanks(std::string_view& rest) {
    while (!rest.empty() && is_blank(rest.front())) rest.remove_prefix(1);
}

[[nodiscard]] inline std::string_view trimmed(std::string_view text) {
    skip_blanks(text);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    return text;
}

/// Line ends too.
[[nodiscard]] inline std::string_view without_leading_space(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t\n\r"), text.size()));
}

[[nodiscard]] inline std::string_view without_space(std::string_view text) {
    return without_leading_space(text.substr(0, text.find_last_not_of(" \t\n\r") + 1));
}

[[nodiscard]] inline bool is_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](char byte) { return static_cast<signed char>(byte) >= 0; });
}

[[nodiscard]] inline bool is_alphanumeric(char byte) {
    return is_digit(byte) || ((byte | ' ') >= 'a' && (byte | ' ') <= 'z');
}

[[nodiscard]] inline bool has_comment_mark(std::string_view line) {
    return line.starts_with('#') || line.starts_with('%');
}

/// Empty at the end of the line.
inline std::string_view take_word(std::string_view& rest) {
    skip_blanks(rest);
    std::size_t length = 0;
    while (length < rest.size() && !is_blank(rest[length])) ++length;
    const std::string_view word = rest.substr(0, length);
    rest.remove_prefix(length);
    return word;
}

[[nodiscard]] inline std::string_view first_word(std::string_view line) {
    return take_word(line);
}

[[nodiscard]] std::size_t word_count(std::string_view line);

/// Up to the next line feed, which is dropped.
std::string_view take_line(std::string_view& rest);

/// The first `most` lines that are not blank and begin with neither # nor %.
[[nodiscard]] std::vector<std::string_view> content_lines(std::string_view text, std::size_t most);

/// So many digits always fit 60 bits.
inline constexpr std::size_t most_digits = 18;

struct Digits {
    std::uint64_t value = 0;
    std::size_t length = 0;
};

/// The digits that `text` begins with, up to most_digits of them.
[[nodiscard, gnu::always_inline]] inline Digits leading_digits(std::string_view text) {
    Digits digits;
    if (std::uint64_t word = 0;
        std::endian::native == std::endian::little && text.size() >= sizeof word) {
        // Eight bytes at once, since the length of a number cannot be predicted.
        constexpr std::uint64_t ones = 0x0101010101010101;
        std::memcpy(&word, text.data(), sizeof word);
        word ^= '0' * ones;
        digits.length = std::countr_zero(((word + (0x80 - 10) * ones) | word) & 0x80 * ones) / 8;
        if (digits.length == 0) return digits;
        word <<= 64 - 8 * digits.length;
        word = (word * 10 + (word >> 8)) & 0x00ff00ff00ff00ff;
        word = (word * 100 + (word >> 16)) & 0x0000ffff0000ffff;
        digits.value = (word * 10'000 + (word >> 32)) & 0xffffffff;
        if (digits.length < sizeof word) return digits;
    }
    const std::size_t end = std::min(text.size(), most_digits);
    for (; digits.length < end && is_digit(text[digits.length]); ++digits.length) {
        digits.value = digits.value * 10 + (text[digits.length] - '0');
    }
    return digits;
}

/// Takes the next word only if it is a whole number.
inline std::optional<std::uint64_t> take_integer(std::string_view& rest) {
    skip_blanks(rest);
    const auto [value, length] = leading_digits(rest);
    if (length == 0 || (length < rest.size() && !is_blank(rest[length]))) return std::nullopt;
    rest.remove_prefix(length);
    return value;
}

/// Whether a decimal number, such as -1.5e3, is zero. Nothing if `word` is no number.
[[nodiscard]] std::optional<bool> is_zero(std::string_view word);

[[nodiscard]] inline bool is_number(std::string_view word) {
    return is_zero(word).has_value();
}

/// As 2020-01-31 and 12:00:00.
[[nodiscard]] bool is_date(std::string_view word);

/// As NA, NULL and "-", which programs write for an absent value.
[[nodiscard]] bool is_missing_word(std::string_view word);

/// The plain digits of a whole number, however written: "100000" for "1e+05" and "100000.0".
[[nodiscard]] std::optional<std::string> as_whole_number(std::string_view word);

/// Whether `word` is among the blank-separated words of `list`.
[[nodiscard]] bool is_one_of(std::string_view word, std::string_view list);

[[nodiscard]] std::string lowercase(std::string_view text);

/// The place of `wanted` among the `titles`: as it is spelled, or else in any case.
[[nodiscard]] std::optional<std::size_t> find_title(const std::vector<std::string>& titles,
                                                    std::string_view wanted);

/// The length of the UTF-8 character that `text` begins with, or 0 if it is invalid or cut short.
[[nodiscard]] std::size_t utf8_length(std::string_view text);

void append_utf8(std::string& text, char32_t character);

/// Without a final .gz, .xz or the like.
[[nodiscard]] std::string_view without_compression(std::string_view path);

/// What follows the last slash.
[[nodiscard]] std::string_view base_name(std::string_view path);

/// In lower case and without the dot: "mtx" for "a/b.MTX.gz".
[[nodiscard]] std::string extension_of(std::string_view path);

}  // namespace kecore::io
