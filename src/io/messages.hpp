#pragma once

// Pieces of the readers' errors and notes.

#include <cstdint>
#include <string>
#include <string_view>

#include "kecore/io.hpp"

namespace kecore::io {

/// Thrown by code that knows a cause but not the place. The entry points add file and line.
class Malformed : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Valid UTF-8 without control characters, cut short after `most_bytes`.
[[nodiscard]] std::string harmless(std::string_view text, std::size_t most_bytes);

/// A piece of the input, made harmless and put in quotes.
[[nodiscard]] std::string excerpt(std::string_view text);

/// "1 loop", "2 loops".
[[nodiscard]] std::string count_of(std::uint64_t count, std::string_view noun);

/// "file:line: cause", or "file: cause" for line 0.
[[nodiscard]] InputError error_at(std::string_view file, std::size_t line, std::string_view cause);

[[nodiscard]] std::string missing_library(std::string_view format, std::string_view package);

}  // namespace kecore::io
