#pragma once

// An edge list is recognised, never assumed.

#include "io/remarks.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {

/// Warns, or throws Malformed, unless the rows have one shape and none is a heading or a keyword.
/// `header` is empty if there is none.
void check_rows(const TableSample& sample, const Cells& header, Rows data, Remarks& remarks);

/// The same, unless each end holds one kind of value, and that is a single name.
void check_ends(const Cells& header, Rows data, EndColumns ends, Remarks& remarks);

}  // namespace kecore::io
