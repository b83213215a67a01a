#include "io/messages.hpp"

namespace kecore::io {

bool append_escaped(std::string& out, std::string_view text, std::string_view prefix,
                    std::string_view special, std::size_t most_bytes) {
    constexpr std::string_view hex = "0123456789abcdef";
    const auto is_plain = [&](char byte) {
        return byte >= ' ' && byte <= '~' && special.find(byte) == special.npos;
    };
    if (text.size() <= most_bytes && std::ranges::all_of(text, is_plain)) {
        out += text;
        return true;
    }
    for (const std::size_t start = out.size(); !text.empty() && out.size() - start < most_bytes;) {
        auto byte = static_cast<unsigned char>(text.front());
        const std::size_t length = byte < 0x80 ? 1 : utf8_length(text);
        const bool c1 = byte == 0xC2 && length == 2 && (text[1] & 0xE0) == 0x80;
        if (c1) byte = static_cast<unsigned char>(text[1]);
        if (length == 0 || c1 || byte < 0x20 || byte == 0x7F) {
            out.append(prefix).append({hex[byte / 16], hex[byte % 16]});
        } else {
            if (std::ranges::count(special, text.front()) != 0) out += '\\';
            for (const char part : text.substr(0, length)) out += part;
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text.empty();
}

std::string printable(std::string_view text, std::size_t most_bytes) {
    std::string shown;
    return append_escaped(shown, text, "\\x", "", most_bytes) ? shown : shown + "…";
}

std::string grouped(std::uint64_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
    return digits;
}

std::string count_of(std::uint64_t count, std::string_view noun) {
    std::string words = grouped(count) + ' ' + std::string(noun);
    if (count == 1) return words;
    if (noun.ends_with("ex")) return words.replace(words.size() - 2, 2, "ices");
    if (noun.ends_with("ry")) return words.replace(words.size() - 1, 1, "ies");
    return words + 's';
}

std::string listed(std::span<const std::string> names, std::string_view none, std::size_t most) {
    std::string list;
    for (const std::string& name : names.first(std::min(names.size(), most)))
        list += (list.empty() ? "" : ", ") + excerpt(name);
    return names.empty() ? std::string(none) : list + (names.size() > most ? ", ..." : "");
}

InputError error_at(std::string_view file, std::size_t line, std::string_view cause) {
    std::string message = printable(file, 400);
    if (line != 0) message += ':' + std::to_string(line);
    InputError error(message + ": " + std::string(cause));
    return error;
}

void throw_expected(std::string_view what, std::string_view rest) {
    const std::string_view word = first_word(rest);
    if (word.size() > most_digits && std::all_of(word.begin(), word.end(), is_digit)) {
        throw Malformed(excerpt(word) + " is too large for " + std::string(what));
    }
    throw Malformed("expected " + std::string(what) + ", but " +
                    (word.empty() ? "the line ends" : "found " + excerpt(word)));
}

std::string filter_note(std::size_t passed, std::size_t rows) {
    return "--where kept " + grouped(passed) + " of " + count_of(rows, "row") + " as edges.";
}

std::string unsaved_formula_cause(std::string_view where) {
    return "a formula in " + std::string(where) +
           " has no saved value; open and save the workbook in a spreadsheet program";
}

std::string missing_library(std::string_view format, std::string_view package) {
    return "this build cannot read " + std::string(format) + "; install " + std::string(package) +
           " (Debian, Ubuntu) and build kecore again";
}

}  // namespace kecore::io
