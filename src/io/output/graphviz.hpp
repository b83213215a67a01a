#pragma once

#include <string>
#include <string_view>

namespace kecore::io {

/// Lays out DOT text, and renders it as "svg", "png" or "pdf". This runs Graphviz's `dot`, so that
/// only those who draw need it. Throws std::runtime_error if it is missing or fails.
[[nodiscard]] std::string render(std::string_view dot, const std::string& format);

}  // namespace kecore::io
