#pragma once

#include <string_view>

#include "analysis/calls.hpp"
#include "analysis/input.hpp"

namespace kecore::detail {

/// The version of the JSON fields. Later releases read every earlier one.
inline constexpr std::size_t format_version = 1;
/// That of a result with weights.
inline constexpr std::size_t weighted_format_version = 2;

/// The whole text of a file, or of standard input for "-".
[[nodiscard]] std::string read_saved_result(const std::string& path);

/// Checks the text of a result of `core --json` or `optimum --json`, read from `path`, against the
/// graph. Throws InputError for text that is no such result; one that names other vertices is a
/// result that fails.
[[nodiscard]] Verification verify_saved_result(const Input& input, std::string_view json,
                                               const std::string& path, Context& context);

}  // namespace kecore::detail
