#pragma once

#include "analysis/optima/cases.hpp"

namespace kecore::detail {

/// Every optimum of a graph once. It is an odometer with a wheel for each piece, which starts at
/// the optimum that the piece knows. A wheel is looked into only when it must turn: an easy piece
/// then gets a diagram or a list, and a hard one turns through its cases, whose pieces are new
/// wheels.
class Listing {
public:
    /// It stands at the first optimum of `all`, the one case of a whole graph.
    explicit Listing(Case all);
    Listing(Listing&&) noexcept;
    ~Listing();

    /// In no order.
    [[nodiscard]] std::vector<Vertex> optimum() const;

    /// Moves to the next optimum, or returns false after the last.
    [[nodiscard]] bool advance(Effort& effort);

private:
    class Wheel;

    /// Puts wheels for `pieces` after the one at `place`, in the stead of those that it had.
    void replace_inner(std::size_t place, std::vector<Piece> pieces);

    VertexSet core_;
    /// The last turns fastest. Those of the pieces of a case follow the wheel that has the case.
    std::vector<std::unique_ptr<Wheel>> wheels_;
};

}  // namespace kecore::detail
