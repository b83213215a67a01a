// Each process runs one task and ends, so nothing of igraph's is freed. Its errors abort.

#include <igraph.h>

#include <cstdio>
#include <stdexcept>

#include "peers.hpp"

namespace kecore::bench {

Task igraph_matcher(const std::vector<Edge>& edges, std::span<const std::uint8_t> color) {
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, 0);
    for (const auto& [first, second] : edges) {
        igraph_vector_int_push_back(&ends, first);
        igraph_vector_int_push_back(&ends, second);
    }
    igraph_t graph;
    igraph_create(&graph, &ends, std::ssize(color), IGRAPH_UNDIRECTED);
    igraph_vector_bool_t types;
    igraph_vector_bool_init(&types, 0);
    for (const std::uint8_t side : color) igraph_vector_bool_push_back(&types, side != 0);
    return [graph, types] {
        igraph_integer_t size = 0;
        igraph_maximum_bipartite_matching(&graph, &types, &size, nullptr, nullptr, nullptr, 0);
        return static_cast<std::size_t>(size);
    };
}

Task igraph_reader(const std::string& path, bool dimacs) {
    return [path, dimacs] {
        FILE* const file = std::fopen(path.c_str(), "r");
        if (file == nullptr) throw std::runtime_error("cannot open " + path);
        igraph_t graph;
        if (dimacs) {
            igraph_read_graph_dimacs_flow(&graph, file, nullptr, nullptr, nullptr, nullptr, nullptr,
                                          IGRAPH_UNDIRECTED);
        } else {
            igraph_read_graph_edgelist(&graph, file, 0, IGRAPH_UNDIRECTED);
        }
        std::fclose(file);
        return static_cast<std::size_t>(igraph_ecount(&graph));
    };
}

}  // namespace kecore::bench
