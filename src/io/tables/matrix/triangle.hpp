#pragma once

// The lower triangle of a symmetric matrix, in rows that each have one cell more than the last.

#include "io/remarks.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {

struct Triangle {
    /// A size may stand above it, as in PHYLIP's files.
    std::size_t titles = 0;
    bool labels_on_top = false;
    bool labels_on_side = false;
    bool has_corner = false;
    bool has_diagonal = false;
    /// Without a diagonal the first vertex has no entries, and may have no row.
    bool lacks_first_row = false;
    /// Whether only the values tell if there is a diagonal.
    Likeness doubt = Likeness::none;
};

[[nodiscard]] std::optional<Triangle> find_triangle(const TableSample& sample);

void settle_diagonal(const Triangle& triangle, Remarks& remarks);

}  // namespace kecore::io
