#pragma once

#include "io/collector.hpp"
#include "io/vertices/rows.hpp"

namespace kecore::io {

/// Reads a table that has a vertex of `graph` and its weight on each row. Throws InputError.
void read_weight_table(const TableSource& source, Collector& graph);

}  // namespace kecore::io
