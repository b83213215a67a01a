#pragma once

#include "io/remarks.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {

struct Header {
    /// How many rows stand above the edges: titles, and then the header if it is one of them.
    std::size_t rows_above = 0;
    /// Null if there is none.
    const Row* row = nullptr;
};

/// `options.header` and the names in --columns and --where overrule the evidence.
[[nodiscard]] Header find_header(const TableSample& sample, const ReadOptions& options);

/// Above rows of any length, only its words can show a header.
[[nodiscard]] Header find_header_of_lists(const TableSample& sample, const ReadOptions& options);

/// For the first row of `data`, which nothing showed to be a header: whether it is unlike an edge
/// all the same.
[[nodiscard]] Likeness likeness_to_header(const TableSample& sample, Rows data, EndColumns ends);

}  // namespace kecore::io
