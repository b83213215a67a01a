#pragma once

#include "io/collector.hpp"
#include "io/vertices/rows.hpp"

namespace kecore::io {

/// Reads the table of --vertices, after the edges. Its vertices come first and in its order, and
/// get the attributes that the options ask for. Throws InputError.
void read_vertex_table(const TableSource& source, Collector& graph);

}  // namespace kecore::io
