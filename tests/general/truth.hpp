#pragma once

#include <fstream>
#include <sstream>

#include "graph/status.hpp"
#include "graph/subgraph.hpp"
#include "kecore/analysis.hpp"
#include "oracles/enumeration.hpp"
#include "oracles/graphs.hpp"

namespace kecore::testing {

using namespace detail;

struct Truth {
    Weight alpha;
    Array<Status> status;
};

inline Truth by_enumeration(const Graph& graph) {
    const Enumerated plain = graph.is_weighted() ? Enumerated() : enumerate(graph);
    const Heaviest sets =
        graph.is_weighted()
            ? enumerate_heaviest(graph)
            : Heaviest{static_cast<Weight>(plain.independence_number), plain.core, plain.corona};
    Truth truth{sets.weight, Array<Status>(graph.vertex_count(), Status::never)};
    for (const Vertex vertex : sets.corona) truth.status[vertex] = Status::sometimes;
    for (const Vertex vertex : sets.core) truth.status[vertex] = Status::always;
    return truth;
}

struct Solved {
    Graph graph;
    Truth truth;
};

/// Graphs beyond enumeration, with the answers of oracles/solve_with_highs.py.
inline std::vector<Solved> solved_by_highs(const std::string& kind) {
    std::vector<Solved> all;
    std::ifstream file(KECORE_TEST_DATA "/solved.txt");
    for (std::string line, own_kind, letters; std::getline(file, line);) {
        std::istringstream words(line);
        Truth truth{};
        if (!(words >> own_kind >> truth.alpha >> letters) || own_kind != kind) continue;
        for (const char letter : letters) {
            truth.status.push_back(letter == 'a'   ? Status::always
                                   : letter == 's' ? Status::sometimes
                                                   : Status::never);
        }
        std::vector<Edge> edges;
        for (Edge edge; words >> edge.first >> edge.second;) edges.push_back(edge);
        all.push_back({Graph::from_edges(letters.size(), edges), truth});
    }
    if (all.empty()) throw std::runtime_error("no solved graphs of the kind " + kind);
    if (sanitized) all.resize(std::min<std::size_t>(all.size(), 3));
    return all;
}

/// From α(G - v) and α(G - N[v]), where `alpha_within` gives α of the subgraph on some vertices.
template <class Alpha>
Status status_by_definition(const Graph& graph, Vertex vertex, std::size_t alpha,
                            const Alpha& alpha_within) {
    VertexSet kept = all_vertices(graph);
    std::erase(kept, vertex);
    if (alpha_within(kept) < alpha) return Status::always;
    std::erase_if(kept, [&](Vertex other) { return graph.has_edge(vertex, other); });
    return alpha_within(kept) + 1 < alpha ? Status::never : Status::sometimes;
}

}  // namespace kecore::testing
