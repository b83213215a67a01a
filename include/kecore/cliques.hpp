#pragma once

#include <functional>
#include <optional>
#include <string>

#include "kecore/verify.hpp"

namespace kecore {

/// Which vertices are in every maximum clique, and which in some. With weights, those are the
/// heaviest cliques. Where `exact` is false, `core` and `corona` hold only proved members, and
/// `clique` is the best that was found.
struct Cliques {
    bool exact = true;
    /// These two are for a graph without weights. The number is there once the bounds have met.
    std::optional<std::size_t> clique_number;
    Bounds clique_bounds;
    /// These two are for a graph with weights.
    std::optional<Weight> weight;
    WeightBounds weight_bounds;
    /// Whether there is only one maximum clique.
    std::optional<bool> unique;
    VertexSet core;    ///< In every maximum clique.
    VertexSet corona;  ///< In at least one.
    /// Not yet known to be always, sometimes or never in one. May overlap `corona`.
    VertexSet undecided;
    VertexSet clique;
    /// These as in Analysis.
    std::optional<std::string> count;
    std::vector<Share> share;
    std::vector<Vertex> include;
    std::vector<Vertex> exclude;
    std::optional<std::vector<Loss>> loss;
    bool ties_broken = true;
};

/// Exponential at worst in the degeneracy, with memory linear in the graph. Options::algorithm and
/// Options::critical play no part.
[[nodiscard]] Cliques cliques(const Graph& graph, const Options& options = {});

/// As verify(). It proves a graph of up to 64 vertices whole, and searches a larger one for about
/// a second.
[[nodiscard]] Verification verify_cliques(const Graph& graph, const Cliques& result,
                                          const std::function<std::string(Vertex)>& name_of = {});

}  // namespace kecore
