#pragma once

#include <fstream>
#include <sstream>

#include "general/assumptions.hpp"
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

inline Truth truth_of(const Heaviest& sets, const Graph& graph) {
    Truth truth{sets.weight, Array<Status>(graph.vertex_count(), Status::never)};
    for (const Vertex vertex : sets.corona) truth.status[vertex] = Status::sometimes;
    for (const Vertex vertex : sets.core) truth.status[vertex] = Status::always;
    return truth;
}

inline Truth of_cliques(const Graph& graph) {
    return truth_of(enumerate_heaviest_cliques(graph), graph);
}

inline Truth by_enumeration(const Graph& graph) {
    const Enumerated plain = graph.is_weighted() ? Enumerated() : enumerate(graph);
    const Heaviest sets =
        graph.is_weighted()
            ? enumerate_heaviest(graph)
            : Heaviest{static_cast<Weight>(plain.independence_number), plain.core, plain.corona};
    return truth_of(sets, graph);
}

/// Some vertices in, which are independent, and some others out.
inline Assumptions sample_assumptions(const Graph& graph, Random& random) {
    Assumptions assumed;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const auto is_beside = [&](Vertex other) { return graph.has_edge(vertex, other); };
        const auto choice = below(10, random);
        if (choice == 0 && std::ranges::none_of(assumed.in, is_beside))
            assumed.in.push_back(vertex);
        if (choice == 1) assumed.out.push_back(vertex);
    }
    return assumed;
}

/// By weights that make each optimum agree with the assumptions. The graph's own must be small.
inline Truth by_enumeration(const Graph& graph, const Assumptions& assumed) {
    constexpr Weight heavy = 1'000'000;
    Truth truth = by_enumeration(weighed(graph, [&](Vertex vertex) {
        if (std::ranges::count(assumed.in, vertex) != 0) return graph.weight(vertex) + heavy;
        return std::ranges::count(assumed.out, vertex) != 0 ? -1 : graph.weight(vertex);
    }));
    truth.alpha -= heavy * std::ssize(assumed.in);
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
        std::vector<Weight> weights(kind == "weighted" ? letters.size() : 0);
        for (Weight& weight : weights) words >> weight;
        std::vector<Edge> edges;
        for (Edge edge; words >> edge.first >> edge.second;) edges.push_back(edge);
        const Graph graph = Graph::from_edges(letters.size(), edges);
        all.push_back({weights.empty() ? graph : graph.with_weights(weights), truth});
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
