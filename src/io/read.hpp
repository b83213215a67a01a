#pragma once

// Reading beyond the public call: with directions, as a matrix, and from what the caller supplies,
// such as a stream that Python decompresses or edges that it has numbered.

#include "io/assemble.hpp"
#include "io/bytes/source.hpp"

namespace kecore::io {

struct Source {
    /// What messages call it.
    std::string name;
    /// Gives the collector all its vertices and edges. It is called once.
    std::function<void(Collector&)> fill;
    /// Tables in memory, as CSV, that stand for the files of the options with these names.
    std::optional<std::string> vertices;
    std::optional<std::string> weights;
};

/// `name` also hints at the format. Without `read` it is a path to open. What `read` throws is
/// passed on.
[[nodiscard]] Source file_source(const std::string& name, ReadFunction read = {});

[[nodiscard]] NamedGraph read_graph(const Source& source, const ReadOptions& options);

/// As read_graph, but keeps directions. Ignores `options.loops`.
[[nodiscard]] DirectedNetwork read_directed(const Source& source, const ReadOptions& options);

/// As read_graph with `options.bipartite`: the first end of an edge is a row, the second a column.
[[nodiscard]] NamedMatrix read_entries(const Source& source, const ReadOptions& options);

}  // namespace kecore::io
