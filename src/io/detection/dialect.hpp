#pragma once

#include <string_view>
#include <vector>

#include "io/collector.hpp"
#include "io/formats/fields.hpp"

namespace kecore::io {

/// How many rows may stand above the header of a table.
inline constexpr std::size_t most_titles = 10;

/// The first `most` lines that are not blank and begin with neither # nor %.
[[nodiscard]] std::vector<std::string_view> content_lines(std::string_view sample,
                                                          std::size_t most);

/// The separator that a line such as Excel's "sep=;" names, or '\0'.
[[nodiscard]] char declared_separator(std::string_view line);

/// Tells the separator of a table or edge list, with a note where another would fit as well.
/// `kind` is "csv", "tsv" or "edgelist"; it binds only if --format gave it.
[[nodiscard]] Dialect detect_dialect(std::string_view sample, std::string_view kind,
                                     Collector& graph);

}  // namespace kecore::io
