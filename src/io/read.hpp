#pragma once

// Reading from bytes that the caller supplies, such as a stream that Python decompresses.

#include "io/bytes/source.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

/// As read_graph for a path. `name` is for messages, and hints at the format. What `read` throws
/// is passed on.
[[nodiscard]] NamedGraph read_graph(ReadFunction read, const std::string& name,
                                    const ReadOptions& options);

}  // namespace kecore::io
