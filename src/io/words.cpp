#include "io/words.hpp"

namespace kecore::io {

std::string_view take_line(std::string_view& rest) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return line;
}

std::vector<std::string_view> content_lines(std::string_view text, std::size_t most) {
    std::vector<std::string_view> lines;
    while (!text.empty() && lines.size() < most) {
        const std::string_view line = take_line(text);
        const std::string_view content = trimmed(line);
        if (!content.empty() && !has_comment_mark(content)) lines.push_back(line);
    }
    return lines;
}

std::size_t word_count(std::string_view line) {
    std::size_t count = 0;
    while (!take_word(line).empty()) ++count;
    return count;
}

std::optional<bool> is_zero(std::string_view word) {
    const auto take_any = [&](std::string_view bytes) {
        const bool found = !word.empty() && bytes.find(word.front()) != std::string_view::npos;
        word.remove_prefix(found ? 1 : 0);
        return found;
    };
    bool zero = true;
    const auto take_digits = [&] {
        std::size_t count = 0;
        for (; count < word.size() && is_digit(word[count]); ++count) zero &= word[count] == '0';
        word.remove_prefix(count);
        return count;
    };
    take_any("+-");
    std::size_t digits = take_digits();
    if (take_any(".,")) digits += take_digits();
    if (digits == 0) return std::nullopt;
    const bool mantissa_is_zero = zero;
    if (take_any("eEdD")) {
        take_any("+-");
        if (take_digits() == 0) return std::nullopt;
    }
    return word.empty() ? std::optional(mantissa_is_zero) : std::nullopt;
}

bool is_date(std::string_view word) {
    return word.size() >= 8 && is_digit(word[0]) &&
           word.find_first_not_of("0123456789-/:. T+Z") == word.npos &&
           word.find_first_of("-/:") != word.find_last_of("-/:");
}

bool is_missing_word(std::string_view word) {
    // Every name of a file comes here, and few get past the first tests.
    return !word.empty() && word.size() <= 7 && !is_digit(word.back()) &&
           is_one_of(word, "NA N/A n/a #N/A <NA> NaN nan NULL null None none \\N - ? (blank)");
}

std::optional<std::string> as_whole_number(std::string_view word) {
    if (!is_number(word) || word.find_first_of(",dD") != word.npos) return std::nullopt;
    const std::string sign = word.starts_with('-') ? "-" : "";
    word.remove_prefix(word.find_first_not_of("+-"));
    const std::string_view mantissa = word.substr(0, word.find_first_of("eE"));
    const std::string_view power = word.substr(std::min(word.size(), mantissa.size() + 1));
    const auto shift = static_cast<std::int64_t>(
        leading_digits(power.substr(power.find_first_of("+-") == 0 ? 1 : 0)).value);
    const std::size_t point = std::min(mantissa.find('.'), mantissa.size());
    std::string digits = std::string(mantissa).erase(point, 1);
    const std::size_t first = digits.find_first_not_of('0');
    if (first == digits.npos) return "0";
    const auto length =
        static_cast<std::int64_t>(point) + (power.starts_with('-') ? -shift : shift);
    constexpr std::int64_t longest_power = 40;
    if (length <= static_cast<std::int64_t>(digits.find_last_not_of('0')) || shift > longest_power)
        return std::nullopt;
    digits.resize(length, '0');
    return sign + digits.substr(first);
}

bool is_one_of(std::string_view word, std::string_view list) {
    for (std::size_t place = list.find(word); !word.empty() && place != list.npos;
         place = list.find(word, place + 1)) {
        if ((place == 0 || list[place - 1] == ' ') && first_word(list.substr(place)) == word)
            return true;
    }
    return false;
}

std::string lowercase(std::string_view text) {
    std::string lower(text);
    for (char& byte : lower) {
        if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte - 'A' + 'a');
    }
    return lower;
}

std::optional<std::size_t> find_title(const std::vector<std::string>& titles,
                                      std::string_view wanted) {
    auto found = std::ranges::find(titles, wanted);
    if (found == titles.end()) found = std::ranges::find(titles, lowercase(wanted), lowercase);
    // As pandas keeps the first title of PLINK's tables.
    if (found == titles.end())
        found = std::ranges::find(titles, '#' + lowercase(wanted), lowercase);
    if (found == titles.end()) return std::nullopt;
    return found - titles.begin();
}

std::size_t utf8_length(std::string_view text) {
    const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(text[index]); };
    const unsigned lead = byte(0);
    if (lead < 0x80) return 1;
    const std::size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || text.size() < length) return 0;
    // The second byte's range rules out overlong forms, surrogates and what lies past Unicode.
    const unsigned lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    const unsigned highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
    if (byte(1) < lowest || byte(1) > highest) return 0;
    for (std::size_t index = 2; index < length; ++index) {
        if ((byte(index) & 0xc0) != 0x80) return 0;
    }
    return length;
}

void append_utf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xff80U >> following) | (character >> (6 * following)));
    while (following-- > 0) text += static_cast<char>(0x80 | ((character >> (6 * following)) & 63));
}

std::string_view without_compression(std::string_view path) {
    const std::size_t dot = path.rfind('.');
    const bool compressed = dot != std::string_view::npos &&
                            is_one_of(lowercase(path.substr(dot + 1)), "gz bz2 xz zst zstd");
    return compressed ? path.substr(0, dot) : path;
}

std::string_view base_name(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}

std::string extension_of(std::string_view path) {
    const std::string_view name = base_name(without_compression(path));
    const std::size_t dot = name.rfind('.');
    return dot == std::string_view::npos ? "" : lowercase(name.substr(dot + 1));
}

}  // namespace kecore::io
