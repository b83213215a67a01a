#pragma once

#include "io/vertices/rows.hpp"

namespace kecore::io {

/// The column with the names, or the columns that make them as --columns A+B does.
using Key = std::vector<std::size_t>;

/// The one that knows the vertices. Throws Malformed if two are alike.
[[nodiscard]] Key choose_key(const VertexRows& rows, const Expectation& expected);

/// Throws Malformed if the header is short because each row has an unquoted decimal comma.
void check_decimal_commas(const VertexRows& rows, const Key& key, Remarks& remarks);

/// What pandas, R and spreadsheets call the numbers of their rows.
[[nodiscard]] bool is_index_title(std::string_view title);

/// As in `"FID"+"IID"`, or `2` for a column without a title.
[[nodiscard]] std::string titles_in(const VertexRows& rows, const Key& columns);

}  // namespace kecore::io
