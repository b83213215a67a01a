#pragma once

#include "io/remarks.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {

/// The columns of the two ends: those of --columns, those that the header names, or else the first
/// two unless others behave more like ends. `header` is empty if there is none.
[[nodiscard]] EndColumns choose_ends(const Cells& header, Rows data, const ReadOptions& options,
                                     Remarks& remarks);

}  // namespace kecore::io
