#pragma once

// What follows the first two cells of the rows, and whether that makes them lists of neighbours.

#include <set>

#include "io/remarks.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {

/// How many cells stand before NetworkX's dictionary of attributes, or before a remark.
[[nodiscard]] std::size_t plain_width(const Row& row);

/// The plain cells after the first two.
struct Surplus {
    explicit Surplus(Rows data);
    Surplus(const Surplus&) = delete;
    Surplus& operator=(const Surplus&) = delete;

    [[nodiscard]] std::size_t widest() const { return *widths.rbegin(); }
    [[nodiscard]] bool is_mostly_named() const { return 2 * named >= cells.values.size(); }

    /// The rows that have some, cut to their plain width.
    std::vector<Row> rows;
    Column cells;
    /// How many of their values are also among the first two cells.
    std::size_t named;
    /// The plain widths of all rows but lone names.
    std::set<std::size_t> widths;
};

/// How much more the rows look like a vertex and its neighbours than like an edge and its values.
[[nodiscard]] Likeness likeness_to_lists(const TableSample& sample, Rows data);

}  // namespace kecore::io
