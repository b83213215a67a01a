#pragma once

#include "io/vertices/rows.hpp"

namespace kecore::io {

/// How many titles, and then a header, stand above the rows of a table of vertices.
[[nodiscard]] std::size_t count_rows_above(const TableSample& sample, const Expectation& expected,
                                           Remarks& remarks);

}  // namespace kecore::io
