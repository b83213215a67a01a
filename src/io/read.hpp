#pragma once

// Reading beyond the public call: with directions, as a matrix, and from bytes that the caller
// supplies, such as a stream that Python decompresses.

#include "io/bytes/source.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

/// As read_graph for a path. `name` is for messages, and hints at the format. What `read` throws
/// is passed on.
[[nodiscard]] NamedGraph read_graph(ReadFunction read, const std::string& name,
                                    const ReadOptions& options);

/// What was merged and dropped to make a graph simple. Not for a graph that was simple.
[[nodiscard]] std::string simplification_note(std::size_t repeats, std::size_t loops,
                                              std::size_t covered);

struct DirectedNetwork {
    /// Isolated nodes included. They are numbered in the file's order.
    Vertex node_count = 0;
    /// From first to second, with the file's loops and repeats. An edge that the format declares
    /// undirected is here once in each direction.
    std::vector<Edge> arcs;
    Names names;
    std::vector<std::string> notes;
    std::vector<std::string> warnings;
};

/// As read_graph, but keeps directions. Ignores `options.loops`.
[[nodiscard]] DirectedNetwork read_directed(const std::string& path,
                                            const ReadOptions& options = {});
[[nodiscard]] DirectedNetwork read_directed(ReadFunction read, const std::string& name,
                                            const ReadOptions& options);

struct NamedMatrix {
    /// The rows, and then the columns.
    Graph graph;
    Vertex rows = 0;
    Names row_names;
    Names column_names;
    std::vector<std::string> notes;
    std::vector<std::string> warnings;
};

/// As read_graph with `options.bipartite`: the first end of an edge is a row, the second a column.
[[nodiscard]] NamedMatrix read_entries(const std::string& path, const ReadOptions& options);
[[nodiscard]] NamedMatrix read_entries(ReadFunction read, const std::string& name,
                                       ReadOptions options);

}  // namespace kecore::io
