#pragma once

#include <string>
#include <vector>

#include "io/bytes/source.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

struct DirectedNetwork {
    /// Isolated nodes included. They are numbered in the file's order.
    Vertex node_count = 0;
    /// From first to second, with the file's loops and repeats. An edge that the format declares
    /// undirected is here once in each direction.
    std::vector<Edge> arcs;
    Names names;
    std::vector<std::string> notes;
};

/// As read_graph, but keeps directions. Ignores `options.loops`.
[[nodiscard]] DirectedNetwork read_directed(const std::string& path,
                                            const ReadOptions& options = {});
[[nodiscard]] DirectedNetwork read_directed(ReadFunction read, const std::string& name,
                                            const ReadOptions& options);

}  // namespace kecore::io
