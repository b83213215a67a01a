#include "io/messages.hpp"

#include "io/words.hpp"

namespace kecore::io {

std::string harmless(std::string_view text, std::size_t most_bytes) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string shown;
    while (!text.empty() && shown.size() < most_bytes) {
        const auto lead = static_cast<unsigned char>(text.front());
        const std::size_t length = utf8_length(text);
        const bool control =
            lead < 0x20 || lead == 0x7f ||
            (lead == 0xc2 && length == 2 && static_cast<unsigned char>(text[1]) < 0xa0);
        if (length == 0 || control) {
            shown += lead == '\t' ? std::string("\\t")
                                  : std::string{'\\', 'x', hex[lead >> 4], hex[lead & 15]};
            text.remove_prefix(1);
        } else {
            shown += text.substr(0, length);
            text.remove_prefix(length);
        }
    }
    return text.empty() ? shown : shown + "...";
}

std::string excerpt(std::string_view text) {
    return '"' + harmless(text, 60) + '"';
}

std::string count_of(std::uint64_t count, std::string_view noun) {
    std::string words = std::to_string(count) + ' ' + std::string(noun);
    if (count == 1) return words;
    if (noun.ends_with("ex")) return words.replace(words.size() - 2, 2, "ices");
    if (noun.ends_with("ry")) return words.replace(words.size() - 1, 1, "ies");
    return words + 's';
}

InputError error_at(std::string_view file, std::size_t line, std::string_view cause) {
    std::string message = harmless(file, 400);
    if (line != 0) message += ':' + std::to_string(line);
    InputError error(message + ": " + std::string(cause));
    return error;
}

std::string missing_library(std::string_view format, std::string_view package) {
    return "this build cannot read " + std::string(format) + "; install " + std::string(package) +
           " (Debian, Ubuntu) and build kecore again";
}

}  // namespace kecore::io
