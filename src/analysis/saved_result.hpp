#pragma once

#include <string_view>

#include "analysis/calls.hpp"
#include "analysis/input.hpp"

namespace kecore::detail {

/// The version of the JSON fields. Later releases read every earlier one.
inline constexpr std::size_t format_version = 1;
/// That of a result with weights.
inline constexpr std::size_t weighted_format_version = 2;
/// That of a result of `cliques`, and of one with forced vertices, with weights or without.
inline constexpr std::size_t plain_format_version = 3;

/// That of an answer about `input`.
[[nodiscard]] inline std::size_t format_version_for(const Input& input) {
    if (input.forced || (input.sets == Sets::cliques && !input.is_complement))
        return plain_format_version;
    return input.graph.is_weighted() ? weighted_format_version : format_version;
}

/// The names of the fields for one optimum, its size, and the bounds on that.
struct SetKeys {
    const char* set;
    const char* number;
    const char* bounds;
};
inline constexpr SetKeys independent_set_keys{"independent_set", "independence_number",
                                              "independence_bounds"};
inline constexpr SetKeys clique_keys{"clique", "clique_number", "clique_bounds"};

/// The whole text of a file, or of standard input for "-".
[[nodiscard]] std::string read_saved_result(const std::string& path);

/// Checks the text of a result of `core`, `optimum` or `cliques` with --json, read from `path`,
/// against the graph of the file or its `complement`. If `input` has forced vertices, the result
/// must have the same. Throws InputError for text that is no such
/// result; one that names other vertices is a result that fails.
[[nodiscard]] Verification verify_saved_result(Input input, bool complement, std::string_view json,
                                               const std::string& path, Context& context);

}  // namespace kecore::detail
