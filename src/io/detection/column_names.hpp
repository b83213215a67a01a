#pragma once

// What the words of a header say about its columns.

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace kecore::io {

using Cells = std::vector<std::string>;

/// The columns of the first and the second end, from 0.
using EndColumns = std::array<std::size_t, 2>;

/// Where the cells name the ends beyond doubt: "source" and "target", "Gene A" and "Gene B".
[[nodiscard]] std::optional<EndColumns> named_ends(const Cells& cells);

/// Whether two of the cells are words that often head a column, such as "drug" and "gene".
[[nodiscard]] bool has_column_words(const Cells& cells);

/// The likeliest ends, for a row that is known to be a header.
[[nodiscard]] EndColumns likely_ends(const Cells& header);

}  // namespace kecore::io
