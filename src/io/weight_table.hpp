#pragma once

#include "io/bytes/source.hpp"
#include "io/weights/weight_list.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

/// Reads a table that has a vertex of `names` and its weight on each row.
/// Throws InputError.
void read_weight_table(ReadFunction source, const std::string& name, const ReadOptions& options,
                       const Names& names, WeightList& weights, Remarks& remarks);

}  // namespace kecore::io
