#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "kecore/graph.hpp"
#include "kecore/options.hpp"

namespace kecore {

/// Disjoint edges, each with its lower end first, in ascending order.
using Matching = std::vector<Edge>;

/// Why no independent set holds every unmatched vertex and one end of each matched edge.
///
/// Each walk is closed, and alternates between unmatched and matched edges, beginning and ending
/// with an unmatched one. Along it "in" and "out" force each other in turn, so its first vertex
/// cannot be in. There is one walk, from an unmatched vertex, or two, from both ends of a matched
/// edge.
using Obstruction = std::vector<std::vector<Vertex>>;

/// Whether α + μ = n, with the proof.
struct Recognition {
    bool bipartite = false;
    bool konig_egervary = false;
    Matching matching;
    /// If König-Egerváry: an independent set of n - μ vertices.
    VertexSet independent_set;
    /// If not: the reason.
    Obstruction obstruction;
    /// If not: a set U that proves the matching maximum, as 2μ = n + |U| - odd components of G - U.
    VertexSet tutte_berge;
};

/// An independent set A is critical when it maximises |A| - |N(A)|.
struct CriticalSets {
    VertexSet ker;      ///< The intersection of all critical sets.
    VertexSet nucleus;  ///< The intersection of the largest ones.
    VertexSet diadem;   ///< The union of the largest ones.
};

/// What one of the paper's algorithms computed for a vertex v. What it does not need is empty.
struct TraceRow {
    Vertex vertex = 0;
    std::optional<std::size_t> mu;  ///< μ(G - v).
    std::optional<bool> ke;         ///< Whether G - v is König-Egerváry.
    bool c = false;                 ///< Whether v is in the core.

    bool operator==(const TraceRow&) const = default;
};

struct Bounds {
    std::size_t low = 0;
    std::size_t high = 0;

    bool operator==(const Bounds&) const = default;
};

struct WeightBounds {
    Weight low = 0;
    Weight high = 0;

    bool operator==(const WeightBounds&) const = default;
};

/// A positive amount on an edge.
struct FlowEdge {
    Vertex from = 0;
    Vertex to = 0;
    Weight amount = 0;

    bool operator==(const FlowEdge&) const = default;
};

/// What takes the place of a matching in a graph with weights. The amounts at a vertex add up to
/// its weight at most, so an independent set misses at least the total of all amounts.
using Flow = std::vector<FlowEdge>;

/// For a graph with weights, in the place of α and of all that concerns matchings.
struct WeightedOptimum {
    /// The greatest total of an independent set, once the bounds have met.
    std::optional<Weight> weight;
    WeightBounds bounds;
    /// Proves `weight` wherever the linear program has an integral optimum: there each vertex
    /// outside the independent set sends all its weight into it.
    Flow flow;
};

/// The fraction of all optima that hold a vertex.
struct Share {
    Vertex vertex = 0;
    double fraction = 0;

    bool operator==(const Share&) const = default;
};

/// By how much the best total falls when a vertex is put on its other side: out of the set if it is
/// in every optimum, and into the set if it is in none.
struct Loss {
    Vertex vertex = 0;
    /// Empty if it was not proved in time.
    std::optional<Weight> amount;

    bool operator==(const Loss&) const = default;
};

/// The whole answer. Where `exact` is false, `core` and `corona` hold only proved members, and
/// `independent_set` is the largest that was found.
struct Analysis : Recognition {
    bool exact = true;
    std::size_t matching_number = 0;
    std::optional<std::size_t> independence_number;
    Bounds independence_bounds;
    /// Whether there is only one maximum independent set.
    std::optional<bool> unique;
    VertexSet core;    ///< In every maximum independent set.
    VertexSet corona;  ///< In at least one.
    /// Not yet known to be always, sometimes or never in one. May overlap `corona`.
    VertexSet undecided;
    /// With Options::critical.
    std::optional<CriticalSets> critical;
    /// With Algorithm::a, b or c: a row for each vertex that was decided.
    std::vector<TraceRow> trace;
    /// A partition of the vertices into α cliques, which proves α, if the search found one.
    std::vector<VertexSet> clique_partition;
    /// If the graph has weights. Then the members about α, μ and the test keep their defaults.
    std::optional<WeightedOptimum> weighted;
    /// With Options::count, unless time or memory ran out: the number of optima in decimal digits,
    /// and the share of each vertex that is in some but not all, by ascending vertex.
    std::optional<std::string> count;
    std::vector<Share> share;
    /// As in Options. If either has a vertex, the members about μ, the test and the flow keep their
    /// defaults.
    std::vector<Vertex> include;
    std::vector<Vertex> exclude;
    /// With Options::losses: for each vertex that is in all optima or in none, by ascending vertex.
    /// Those that `include` and `exclude` leave no choice are not listed.
    std::optional<std::vector<Loss>> loss;
    /// False if the time ran out before Options::prefer and Options::canonical had chosen the set.
    bool ties_broken = true;
};

/// One maximum independent set; where `exact` is false, the largest that was found.
struct Optimum {
    bool exact = true;
    std::optional<std::size_t> independence_number;
    Bounds independence_bounds;
    VertexSet independent_set;
    /// These as in Analysis.
    std::vector<VertexSet> clique_partition;
    std::optional<WeightedOptimum> weighted;
    std::vector<Vertex> include;
    std::vector<Vertex> exclude;
    bool ties_broken = true;
};

/// O(m √n).
[[nodiscard]] Matching maximum_matching(const Graph& graph, const Options& options = {});

/// The König-Egerváry test: a maximum matching, then O(n + m).
[[nodiscard]] Recognition recognize(const Graph& graph, const Options& options = {});

/// Core and corona. Polynomial for König-Egerváry graphs, exponential at worst for others.
/// Throws std::domain_error for a graph outside the class that Options::algorithm needs, and if
/// Options::algorithm or Options::critical is set together with weights or forced vertices.
[[nodiscard]] Analysis analyze(const Graph& graph, const Options& options = {});

/// Stops at α unless it has ties to break, and so is often much sooner done than analyze().
/// Options::algorithm, Options::critical, Options::count and Options::losses play no part.
[[nodiscard]] Optimum find_optimum(const Graph& graph, const Options& options = {});

/// The vertices outside `result.independent_set`: a minimum vertex cover if that set is maximum.
[[nodiscard]] VertexSet vertex_cover(const Graph& graph, const Recognition& result);

}  // namespace kecore
