#pragma once

// Names come from files that anyone may have written, and must stay mere text in every output.

#include <string>
#include <string_view>

namespace kecore::io {

/// On one line, with control characters spelled out, as in \x1b.
[[nodiscard]] std::string printable(std::string_view text);

/// Printable, and cut short if it is too long for a message.
[[nodiscard]] std::string abridged(std::string_view text);

/// Appends a JSON string, with its quotes.
void append_json_string(std::string& json, std::string_view text);

/// Quoted where needed, and behind an apostrophe if a spreadsheet would run it as a formula.
[[nodiscard]] std::string csv_field(std::string_view text);

}  // namespace kecore::io
