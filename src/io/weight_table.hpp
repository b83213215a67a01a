#pragma once

#include "io/weights/weight_list.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

/// Reads the table `options.weights`, which has a vertex of `names` and its weight on each row.
/// Throws InputError.
void read_weight_table(const ReadOptions& options, const Names& names, WeightList& weights,
                       Remarks& remarks);

}  // namespace kecore::io
