#pragma once

// In a graph without weights each vertex weighs 1, and these count.

#include <algorithm>
#include <numeric>

#include "graph/adjacency.hpp"

namespace kecore::detail {

[[nodiscard]] inline Weight weight_of(const Graph& graph, std::span<const Vertex> vertices) {
    if (!graph.is_weighted()) return std::ssize(vertices);
    Weight sum = 0;
    for (const Vertex vertex : vertices) sum += graph.weight(vertex);
    return sum;
}

/// Of the vertices that pass `test`.
template <class Test>
[[nodiscard]] Weight weight_where(const Graph& graph, const Test& test) {
    Weight sum = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        sum += test(vertex) ? graph.weight(vertex) : 0;
    return sum;
}

[[nodiscard]] inline Weight total_weight(const Graph& graph) {
    return weight_where(graph, [](Vertex) { return true; });
}

/// At least 1.
[[nodiscard]] inline Weight mean_weight(const Graph& graph) {
    if (!graph.is_weighted() || graph.vertex_count() == 0) return 1;
    return std::max<Weight>(total_weight(graph) / graph.vertex_count(), 1);
}

/// `graph`, with `weight(vertex)` for each vertex.
template <class Weigh>
[[nodiscard]] Graph weighed(const Graph& graph, const Weigh& weight) {
    std::vector<Weight> weights(graph.vertex_count());
    for (Vertex vertex = 0; vertex < weights.size(); ++vertex) weights[vertex] = weight(vertex);
    return Adjacency::weighted(graph, std::move(weights));
}

/// A common factor would keep bounds from being rounded, and equal weights need not be weights.
struct LowestTerms {
    explicit LowestTerms(const Graph& given) : graph(given) {
        if (!given.is_weighted()) return;
        Weight common = 0;
        for (Vertex vertex = 0; vertex < given.vertex_count(); ++vertex)
            common = std::gcd(common, given.weight(vertex));
        factor = std::max<Weight>(common, 1);
        bool are_equal = true;
        graph = weighed(given, [&](Vertex vertex) {
            are_equal = are_equal && given.weight(vertex) == factor;
            return given.weight(vertex) / factor;
        });
        if (are_equal) graph = Adjacency::unweighted(graph);
    }

    Graph graph;
    Weight factor = 1;
};

/// `graph`, whose vertex v weighs what `origin(v)` does in `source`, if that has weights.
template <class Origin>
[[nodiscard]] Graph weighed_as(const Graph& source, const Graph& graph, const Origin& origin) {
    if (!source.is_weighted()) return graph;
    return weighed(graph, [&](Vertex vertex) { return source.weight(origin(vertex)); });
}

}  // namespace kecore::detail
