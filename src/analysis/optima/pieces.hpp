#pragma once

// The optima of a graph are its core, joined to one optimum of each piece: each component of the
// vertices that are `sometimes`. That holds under assumptions too. So a piece that is too hard as
// it stands is split into cases, whose statuses give smaller pieces.
//
//   pieces.hpp   from statuses to pieces
//   cases.hpp    the ways to split a piece
//   tally.hpp    the count, the shares and fair draws of a piece that has a diagram
//   census.hpp   the same for a whole graph
//   listing.hpp  every optimum in turn, without a count
//
// All of these throw Interrupted once the context has expired.

#include "general/assumptions.hpp"
#include "general/dense/bit_set_search.hpp"
#include "graph/lists.hpp"
#include "graph/status.hpp"
#include "kecore/analysis.hpp"

namespace kecore::detail {

/// Its labels are vertices of the whole graph, and ascending.
struct Piece : LabeledGraph {
    /// Cliques are kept only where the complement would be much larger.
    Sets sets = Sets::independent;
    /// Any one, by its own vertices.
    VertexSet optimum;

    [[nodiscard]] Weight alpha() const { return weight_of(graph, optimum); }
    [[nodiscard]] std::size_t bytes() const {
        return sizeof(Piece) + sizeof(Vertex) * (volume(graph) + 6 * label.size());
    }
};

/// Some optima of a piece: those made of its vertices `taken`, and an optimum of each smaller
/// piece.
struct Case {
    VertexSet taken;
    /// The smallest first.
    std::vector<Piece> pieces;
};

[[nodiscard]] std::vector<Status> statuses_of(const Graph& graph, const Analysis& result);

/// All optima of `whole`, given its exact statuses.
[[nodiscard]] Case take_apart(const Piece& whole, std::span<const Status> status, Effort& effort);

inline void throw_if_expired(Effort& effort) {
    if (effort.expired()) throw Interrupted();
}

/// The bit sets meet only maximal sets, which are all the optima if every weight is positive.
[[nodiscard]] bool has_zero_weight(const Graph& graph);

/// Nothing unless the piece is dense enough for the bit sets to meet its optima one by one.
[[nodiscard]] std::optional<BitSetSearch> start_enumeration(const Piece& piece, Effort& effort);

/// All sets of this `weight` that `search` meets, if that takes at most `budget`.
[[nodiscard]] std::optional<Lists> enumerate_within(BitSetSearch search, Weight weight, Work budget,
                                                    Effort& effort);

}  // namespace kecore::detail
