#pragma once

// Pieces of errors, notes and reports. Names come from files that anyone may have written, and must
// stay mere text in every output.

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "io/words.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

/// Thrown by code that knows a cause but not the place. The entry points add file and line.
class Malformed : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Appends `text`, with each control character and each byte that is not UTF-8 as `prefix` and two
/// hex digits, and a backslash before each of `special`. False if it stopped after `most_bytes`.
bool append_escaped(std::string& out, std::string_view text, std::string_view prefix,
                    std::string_view special, std::size_t most_bytes = SIZE_MAX);

/// Valid UTF-8 on one line, with control characters spelled out, as in \x1b.
[[nodiscard]] std::string printable(std::string_view text, std::size_t most_bytes = SIZE_MAX);

/// Printable, and short enough for a message.
[[nodiscard]] inline std::string abridged(std::string_view text) {
    return printable(text, 60);
}

[[nodiscard]] inline std::string excerpt(std::string_view text) {
    return '"' + abridged(text) + '"';
}

/// As in 1,234,567.
[[nodiscard]] std::string grouped(std::uint64_t number);

/// "1 loop", "2 loops".
[[nodiscard]] std::string count_of(std::uint64_t count, std::string_view noun);

/// The first few in quotes, or `none`.
[[nodiscard]] std::string listed(std::span<const std::string> names, std::string_view none,
                                 std::size_t most = 12);

/// "file:line: cause", or "file: cause" for line 0.
[[nodiscard]] InputError error_at(std::string_view file, std::size_t line, std::string_view cause);

/// Throws Malformed, saying that `what` was expected.
[[noreturn]] void throw_expected(std::string_view what, std::string_view rest);

inline std::uint64_t expect_integer(std::string_view& rest, std::string_view what) {
    if (const auto value = take_integer(rest)) return *value;
    throw_expected(what, rest);
}

/// How many of the `rows` have passed --where.
[[nodiscard]] std::string filter_note(std::size_t passed, std::size_t rows);

/// What a workbook's cell is read as if it holds a formula that was never calculated.
inline constexpr std::string_view unsaved_formula = "(a formula with no saved value)";
[[nodiscard]] std::string unsaved_formula_cause(std::string_view where = "an end");

[[nodiscard]] std::string missing_library(std::string_view format, std::string_view package);

}  // namespace kecore::io
