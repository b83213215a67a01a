#include "io/output/escape.hpp"

#include <charconv>

namespace kecore::io {
namespace {

/// Appends UTF-8 `text`, with each C0 or C1 control character as `prefix` and two hex digits, and
/// a backslash before each of `special`.
void append_escaped(std::string& out, std::string_view text, std::string_view prefix,
                    std::string_view special) {
    constexpr std::string_view hex = "0123456789abcdef";
    for (std::size_t index = 0; index < text.size(); ++index) {
        auto byte = static_cast<unsigned char>(text[index]);
        const bool c1 = byte == 0xC2 && index + 1 < text.size() && (text[index + 1] & 0xE0) == 0x80;
        if (c1) byte = static_cast<unsigned char>(text[++index]);
        if (c1 || byte < 0x20 || byte == 0x7F) {
            out.append(prefix).append({hex[byte / 16], hex[byte % 16]});
            continue;
        }
        for (const char character : special) {
            if (character == text[index]) out += '\\';
        }
        out += text[index];
    }
}

bool is_signed_number(std::string_view text) {
    if (!text.starts_with('+') && !text.starts_with('-')) return false;
    text.remove_prefix(1);
    if (text.find_first_of("0123456789.") != 0) return false;
    double value = 0;
    return std::from_chars(text.begin(), text.end(), value).ptr == text.end();
}

}  // namespace

std::string printable(std::string_view text) {
    std::string out;
    append_escaped(out, text, "\\x", "");
    return out;
}

std::string abridged(std::string_view text) {
    std::size_t length = 60;
    if (text.size() <= length) return printable(text);
    while (length > 0 && (text[length] & 0xC0) == 0x80) --length;
    return printable(text.substr(0, length)) + "…";
}

void append_json_string(std::string& json, std::string_view text) {
    json += '"';
    append_escaped(json, text, "\\u00", "\"\\");
    json += '"';
}

std::string csv_field(std::string_view text) {
    const bool formula = text.find_first_of("=+-@\t\r") == 0 && !is_signed_number(text);
    std::string field = formula ? "'" : "";
    if (text.find_first_of(",\"\r\n") == std::string_view::npos && !text.starts_with(' ') &&
        !text.ends_with(' ')) {
        return field.append(text);
    }
    field.insert(0, 1, '"');
    for (const char character : text) field.append(character == '"' ? 2 : 1, character);
    return field + '"';
}

}  // namespace kecore::io
