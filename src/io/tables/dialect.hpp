#pragma once

#include "io/remarks.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {

/// Tells the separator of a table or edge list, with a warning where another would fit as well.
/// `kind` is "csv", "tsv" or "edgelist": a hint, or with `forced` the value of --format.
[[nodiscard]] Dialect detect_dialect(const Sample& sample, std::string_view kind, bool forced,
                                     Remarks& remarks);

}  // namespace kecore::io
