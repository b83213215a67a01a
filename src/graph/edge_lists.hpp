#pragma once

// Lists of edges, ascending and with the lower end first.

#include <algorithm>

#include "graph/adjacency.hpp"
#include "support/collect.hpp"

namespace kecore::detail {

/// Those that pass `test(first, second)`, whose `second` refers into the list of `first`.
template <class Test>
[[nodiscard]] std::vector<Edge> edges_where(const Graph& graph, Team& team, const Test& test) {
    constexpr std::size_t grain = Team::light_grain / 4;
    std::vector<std::vector<Edge>> runs(graph.vertex_count() / grain + 1);
    team.for_chunks(graph.vertex_count(), grain, [&](std::size_t begin, std::size_t end, unsigned) {
        std::vector<Edge> run;
        std::size_t count = 0;
        for (auto first = static_cast<Vertex>(begin); first < end; ++first) {
            const auto neighbors = graph.neighbors(first);
            if (run.size() < count + neighbors.size()) run.resize(2 * (count + neighbors.size()));
            const auto lower =
                std::ranges::count_if(neighbors, [&](Vertex other) { return other < first; });
            for (const Vertex& second : neighbors.subspan(lower)) {
                run[count] = {first, second};
                count += test(first, second);
            }
        }
        runs[begin / grain].assign(run.data(), run.data() + count);
    });
    std::size_t total = 0;
    for (const auto& run : runs) total += run.size();
    std::vector<Edge> edges;
    edges.reserve(total);
    for (const auto& run : runs) edges.insert(edges.end(), run.begin(), run.end());
    return edges;
}

/// Those of a matching whose lower end passes `test`. `mate` has no_vertex for an unmatched vertex.
template <class Test>
[[nodiscard]] std::vector<Edge> matched_edges(std::span<const Vertex> mate, Team& team,
                                              const Test& test) {
    return collect<std::vector<Edge>>(
        static_cast<Vertex>(mate.size()), team,
        [&](Vertex vertex) {
            return ((vertex < mate[vertex]) & (mate[vertex] != no_vertex)) && test(vertex);
        },
        [&](Vertex vertex) { return Edge(vertex, mate[vertex]); });
}

[[nodiscard]] inline std::vector<Edge> matched_edges(std::span<const Vertex> mate, Team& team) {
    return matched_edges(mate, team, [](Vertex) { return true; });
}

}  // namespace kecore::detail
