#pragma once

// A flow is tight if some independent set misses just its total. The heaviest sets are then those
// that hold one end of each edge with flow, and each vertex with weight to spare. So vertices that
// the flow joins can only move together, as the two ends of a matched edge do.

#include "kecore/analysis.hpp"
#include "konig/solve.hpp"

namespace kecore::detail {

/// A König-Egerváry graph without weights, whose maximum independent sets stand for the heaviest
/// ones of another graph.
struct Contraction {
    Graph graph;
    /// For each vertex of the other, the one that is in just when it is. It is odd for colour 1.
    Array<Vertex> node;
};

/// `flow` is tight, and goes from colour 0 to colour 1. O(n + m). A stop throws Interrupted.
[[nodiscard]] Contraction contract(const Graph& graph, const Flow& flow, const Coloring& color,
                                   Context& context);

/// The fast path for weights, under the same conditions.
[[nodiscard]] KonigSolution solve_by_flow(const Graph& graph, const Flow& flow,
                                          const Coloring& color, Context& context);

}  // namespace kecore::detail
