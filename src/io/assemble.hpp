#pragma once

// From all that a collector holds to what the caller asked for. These throw Malformed.

#include "io/collector.hpp"

namespace kecore::io {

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

struct NamedMatrix {
    /// The rows, and then the columns.
    Graph graph;
    Vertex rows = 0;
    Names row_names;
    Names column_names;
    std::vector<std::string> notes;
    std::vector<std::string> warnings;
};

[[nodiscard]] NamedGraph into_graph(Collector& collector);
[[nodiscard]] DirectedNetwork into_network(Collector& collector);
[[nodiscard]] NamedMatrix into_matrix(Collector& collector);

}  // namespace kecore::io
