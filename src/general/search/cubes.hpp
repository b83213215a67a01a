#pragma once

#include "general/search/optimum_search.hpp"

namespace kecore::detail {

/// The search for α as cases that peers can deal out without a word. In case i the first pivot
/// that the set holds is pivot i, and in the last case it holds none.
class Cubes {
public:
    /// Every peer that has just started this `search` in `graph` gets the same cases.
    Cubes(const Graph& graph, const OptimumSearch& search, unsigned peer_count);

    /// A bit for each case that holds no set above the best that is known.
    [[nodiscard]] std::uint64_t closed() const { return closed_; }
    void close(std::uint64_t cases) { closed_ |= cases; }
    [[nodiscard]] bool done() const { return closed_ + 1 == std::uint64_t{2} << pivots_.size(); }

    /// Returns a set above `alpha.low`, if it finds one.
    [[nodiscard]] std::optional<VertexSet> take_turn(WeightBounds alpha, Effort& effort,
                                                     Team& team);

private:
    [[nodiscard]] bool is_closed(std::size_t index) const { return (closed_ >> index & 1) != 0; }
    void start_case(WeightBounds alpha, Effort& effort);

    Graph graph_;
    std::vector<Vertex> pivots_;
    std::uint64_t closed_ = 0;

    std::size_t current_ = 0;
    VertexSet taken_;
    VertexSet free_;
    std::optional<OptimumSearch> search_;
};

}  // namespace kecore::detail
