#include "io/words.hpp"

#include "io/messages.hpp"

namespace kecore::io {

std::string_view take_line(std::string_view& rest) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return line;
}

std::size_t word_count(std::string_view line) {
    std::size_t count = 0;
    while (!take_word(line).empty()) ++count;
    return count;
}

void throw_expected(std::string_view what, std::string_view rest) {
    const std::string_view word = first_word(rest);
    if (word.size() > most_digits && std::all_of(word.begin(), word.end(), is_digit)) {
        throw Malformed(excerpt(word) + " is too large for " + std::string(what));
    }
    throw Malformed("expected " + std::string(what) + ", but " +
                    (word.empty() ? "the line ends" : "found " + excerpt(word)));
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

bool is_one_of(std::string_view word, std::string_view list) {
    while (!list.empty()) {
        if (take_word(list) == word) return true;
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
