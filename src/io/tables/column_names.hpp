#pragma once

// The words that mean something in a table: in its header, and in place of a name.

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kecore::io {

using Cells = std::vector<std::string>;

/// The columns of the first and the second end, from 0.
using EndColumns = std::array<std::size_t, 2>;

/// Where the cells name the ends beyond doubt: "source" and "target", "Gene A" and "Gene B".
[[nodiscard]] std::vector<EndColumns> named_pairs(const Cells& cells);

/// The first of those.
[[nodiscard]] std::optional<EndColumns> named_ends(const Cells& cells);

/// Pairs of one stem that is no attribute: "chem1" and "chem2", "start_stop" and "end_stop".
[[nodiscard]] std::vector<EndColumns> twin_columns(const Cells& cells);

/// As "col" and "row" are. The row is the first end, wherever it stands.
[[nodiscard]] bool are_column_and_row(std::string_view first, std::string_view second);

/// Whether two of the cells are words that often head a column, such as "drug" and "gene".
[[nodiscard]] bool has_column_words(const Cells& cells);

/// The first two columns that are neither an index nor an attribute.
[[nodiscard]] EndColumns first_plausible(const Cells& header);

/// As in "name, friend 1, friend 2".
[[nodiscard]] bool numbers_neighbors(const Cells& cells);

/// As "id" and "label", above the names in a table of vertices.
[[nodiscard]] bool is_name_title(std::string_view title);

/// As "weight" and "year".
[[nodiscard]] bool is_attribute_title(std::string_view title);

/// As "FID" and "chromosome", within which ids may start anew.
[[nodiscard]] bool is_group_title(std::string_view title);

/// As "sample" is of the end "Sample 1".
[[nodiscard]] bool is_title_of_end(std::string_view title, std::string_view end);

/// As "Edges" and "END", which head or close a section in many formats.
[[nodiscard]] bool is_keyword(std::string_view cell);

/// Among these, NA is Namibia.
[[nodiscard]] bool is_country_code(std::string_view cell);

/// In Gephi's column "Type".
[[nodiscard]] bool is_undirected_word(std::string_view cell);

[[nodiscard]] bool is_total_word(std::string_view cell);

/// In lower case too: what "Node1" and "node2" have in common.
[[nodiscard]] std::string without_digits(std::string_view cell);

}  // namespace kecore::io
