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

/// Two names of one stem that is no attribute: "chem1" and "chem2", "start_stop" and "end_stop".
[[nodiscard]] std::optional<EndColumns> twin_columns(const Cells& cells);

/// Whether two of the cells are words that often head a column, such as "drug" and "gene".
[[nodiscard]] bool has_column_words(const Cells& cells);

/// The first two columns that are neither an index nor an attribute.
[[nodiscard]] EndColumns first_plausible(const Cells& header);

/// As in "name, friend 1, friend 2".
[[nodiscard]] bool numbers_neighbors(const Cells& cells);

/// As "id" and "label" do.
[[nodiscard]] bool describes_vertices(const std::string& first, const std::string& second);

/// As "Edges" and "END", which head or close a section in many formats.
[[nodiscard]] bool is_keyword(std::string_view cell);

/// As NA, NULL and "-", which programs write for an absent value.
[[nodiscard]] bool is_missing_word(std::string_view cell);

/// Among these, NA is Namibia.
[[nodiscard]] bool is_country_code(std::string_view cell);

/// In Gephi's column "Type".
[[nodiscard]] bool is_undirected_word(std::string_view cell);

[[nodiscard]] bool is_total_word(std::string_view cell);

/// In lower case too: what "Node1" and "node2" have in common.
[[nodiscard]] std::string without_digits(std::string_view cell);

}  // namespace kecore::io
