#pragma once

#include <cstddef>

#include "kecore/analysis.hpp"

namespace kecore::testing {

struct Enumerated {
    std::size_t independence_number = 0;
    std::size_t maximum_set_count = 0;
    VertexSet core;
    VertexSet corona;
};

/// Visits every maximum independent set. For up to 64 vertices; quick up to about 40.
[[nodiscard]] Enumerated enumerate(const Graph& graph);

struct Heaviest {
    Weight weight = 0;
    VertexSet core;
    VertexSet corona;
};

/// Visits every independent set. Quick up to about 24 vertices.
[[nodiscard]] Heaviest enumerate_heaviest(const Graph& graph);

/// The same for cliques, by visiting every maximal one (Bron and Kerbosch). No weight may be
/// negative. Quick for sparse graphs, and for some hundred vertices with half of all edges.
[[nodiscard]] Heaviest enumerate_heaviest_cliques(const Graph& graph);

/// All heaviest independent sets or cliques in ascending order, by visiting every one that there
/// is.
[[nodiscard]] std::vector<VertexSet> enumerate_optima(const Graph& graph,
                                                      Sets sets = Sets::independent);

/// By the definitions, from all independent sets.
[[nodiscard]] CriticalSets enumerate_critical_sets(const Graph& graph);

/// μ by trying every matching. For up to about 14 vertices.
[[nodiscard]] std::size_t enumerate_matching_number(const Graph& graph);

}  // namespace kecore::testing
