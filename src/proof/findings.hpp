#pragma once

// What the verifier finds out by itself, to compare the claims with.

#include <optional>

#include "proof/claims.hpp"

namespace kecore::proof {

/// Whether a vertex is in all maximum independent sets, and in any. Empty where that is unknown.
struct Fact {
    std::optional<bool> in_all;
    std::optional<bool> in_some;
};

struct Findings {
    std::vector<Fact> facts;
    WeightBounds alpha;
};

/// Components of up to this order are always searched to the end.
inline constexpr std::size_t always_searched = 64;
/// The larger ones share this many looks at a vertex or an edge, the smallest first.
inline constexpr std::size_t search_allowance = 300'000'000;

/// Settles each component where the independent set `chosen` and the matching prove each other
/// optimal, and searches the others.
[[nodiscard]] Findings examine(const Graph& graph, const std::vector<Vertex>& mate,
                               const std::vector<bool>& chosen, const Components& components,
                               const Checkpoint& checkpoint);

/// The same for a graph with weights, by a flow.
[[nodiscard]] Findings examine(const Graph& graph, const Flow& flow,
                               const std::vector<bool>& chosen, const Components& components,
                               const Checkpoint& checkpoint);

/// The same for the cliques of a graph, of which `clique` is one. `alpha` is about those. There are
/// facts only `with_statuses`.
[[nodiscard]] Findings examine_cliques(const Graph& graph, const VertexSet& clique,
                                       bool with_statuses, const Checkpoint& checkpoint);

/// The facts in the components that `tight` marks, where `chosen` misses no more than the flow.
[[nodiscard]] std::vector<Fact> facts_by_flow(const Graph& graph, const Flow& flow,
                                              const std::vector<bool>& chosen,
                                              const std::vector<bool>& tight,
                                              const Checkpoint& checkpoint);

/// The core of the components that `tight` marks. In those, the independent set `chosen` must hold
/// each unmatched vertex and one end of each matched edge. O(n m / 64) at worst.
[[nodiscard]] std::vector<bool> tight_core(const Graph& graph, const std::vector<Vertex>& mate,
                                           const std::vector<bool>& chosen,
                                           const std::vector<bool>& tight,
                                           const Checkpoint& checkpoint);

/// `matching` is any, to start from. O(n m) at worst.
[[nodiscard]] CriticalSets find_critical_sets(const Graph& graph, const Matching& matching,
                                              const Checkpoint& checkpoint);

}  // namespace kecore::proof
