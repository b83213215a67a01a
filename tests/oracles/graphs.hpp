#pragma once

#include <functional>
#include <random>
#include <string>
#include <vector>

#include "kecore/graph.hpp"

namespace kecore::testing {

using Random = std::mt19937_64;

/// Sanitizers slow the tests several times over, so exhaustive ones stop an order earlier.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
inline constexpr bool sanitized = true;
#else
inline constexpr bool sanitized = false;
#endif

/// Uniform below `bound`, and the same with every standard library.
[[nodiscard]] Vertex below(std::size_t bound, Random& random);

/// Visits one graph of each isomorphism class on `order` vertices, from nauty's geng.
void for_each_graph(Vertex order, const std::function<void(const Graph&)>& visit);

[[nodiscard]] std::vector<Edge> edges_of(const Graph& graph);

/// μ according to LEMON.
[[nodiscard]] std::size_t lemon_matching_number(const Graph& graph);

/// The order, the edges and the weights, for failure messages.
[[nodiscard]] std::string describe(const Graph& graph);

/// A random renaming of the vertices below `order`.
[[nodiscard]] std::vector<Vertex> permutation(Vertex order, Random& random);
[[nodiscard]] Graph renamed(const Graph& graph, const std::vector<Vertex>& name);
[[nodiscard]] Graph shuffled(const Graph& graph, Random& random);

/// `edge_count` edges drawn with replacement.
[[nodiscard]] Graph random_graph(Vertex order, std::size_t edge_count, Random& random);
[[nodiscard]] Graph random_bipartite(Vertex left, Vertex right, std::size_t edge_count,
                                     Random& random);

struct KonigShape {
    Vertex pairs = 0;             ///< The size of a minimum vertex cover.
    Vertex surplus = 0;           ///< How many more vertices the independent set has.
    std::size_t cross_edges = 0;  ///< Between the two, besides a matching.
    std::size_t cover_edges = 0;  ///< Inside the cover.
};

/// A König-Egerváry graph, shuffled. Every such graph can arise.
[[nodiscard]] Graph random_konig(const KonigShape& shape, Random& random);

}  // namespace kecore::testing
