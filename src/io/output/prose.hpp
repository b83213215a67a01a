#pragma once

// Pieces of the text that is meant for people.

#include <span>
#include <string>
#include <string_view>

#include "kecore/analysis.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

/// As in 1,234,567.
[[nodiscard]] std::string grouped(std::size_t number);

/// As in "1 vertex" and "2 vertices".
[[nodiscard]] std::string counted(std::size_t number, std::string_view one, std::string_view many);

/// Broken at blanks into lines of at most 80 characters, each after `indent` and with its newline.
[[nodiscard]] std::string paragraph(std::string_view text, std::string_view indent = "");

/// An indented line with as many names as fit, and a pointer to the option that gives the rest.
/// Empty for no vertices.
[[nodiscard]] std::string name_line(std::span<const Vertex> vertices, const Names& names,
                                    std::string_view option);

/// The size and the class of the graph.
[[nodiscard]] std::string describe_graph(const NamedGraph& input, const Recognition& result);

/// Why the graph is not König-Egerváry, in a few lines however long the walks are.
[[nodiscard]] std::string describe_obstruction(const Obstruction& walks, const Names& names);

}  // namespace kecore::io
