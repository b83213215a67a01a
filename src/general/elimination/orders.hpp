#pragma once

// Orders in which to decide the vertices. The separator of a vertex is those earlier ones that are
// adjacent to its component of the undecided graph, and a good order keeps all separators small.

#include "general/bound/clique_cover.hpp"
#include "support/marks.hpp"

namespace kecore::detail {

using Order = std::vector<Vertex>;

/// An estimate of their number, which is exact for disjoint cliques. `marks` is working space.
[[nodiscard]] double independent_subsets(const Graph& graph, std::span<const Vertex> vertices,
                                         Marks& marks, Effort& effort);

/// Which subsets of a separator count against a greedy order.
enum class Care : std::uint8_t {
    quick,     ///< All, so that it soon gives up on a dense graph.
    thorough,  ///< The independent ones, which are few where the graph is made of cliques.
};

/// Removes a vertex and joins its neighbours, always so that few edges are added, and gives the
/// reverse of that. It suits graphs that are like trees. Once the separators have more than
/// `most_subsets` subsets in all it gives up, and has only the last part of an order. Each
/// `variant` but 0 blurs its choices in its own way.
[[nodiscard]] Order greedy_order(const Graph& graph, double most_subsets, unsigned variant,
                                 Care care, Effort& effort);

/// A few orders that move a front across a connected graph, from a corner or a side. They suit
/// lattices. The members of each of the `cliques` stay together as far as they can.
[[nodiscard]] std::vector<Order> frontal_orders(const Graph& graph,
                                                std::span<const CliqueCover::Clique> cliques,
                                                Effort& effort);

}  // namespace kecore::detail
