#pragma once

#include "small/small_graph.hpp"

namespace kecore::detail::small {

struct Solution {
    Vertex independence_number = 0;
    Word core = 0;
    Word corona = 0;
    /// One maximum independent set.
    Word independent_set = 0;
};

/// The table doubles with each vertex; past this order branching is faster.
inline constexpr Vertex max_table_order = 14;

/// From a table with a bit for each subset of the vertices. O(2^n / 64), almost free of branches.
[[nodiscard]] Solution solve_by_table(const SmallGraph& graph);

/// The number of independent sets of this `size`, from the same table.
[[nodiscard]] std::uint64_t count_by_table(const SmallGraph& graph, Vertex size);

/// By at most n + 1 branch-and-bound searches.
[[nodiscard]] Solution solve_by_branching(const SmallGraph& graph);

[[nodiscard]] inline Solution solve(const SmallGraph& graph) {
    return graph.order() <= max_table_order ? solve_by_table(graph) : solve_by_branching(graph);
}

/// μ, by Edmonds' algorithm.
[[nodiscard]] Vertex matching_number(const SmallGraph& graph);

/// The number of maximum independent sets, which is below 3^22.
[[nodiscard]] std::uint64_t count_optima(const SmallGraph& graph, const Solution& solution);

/// The number of edges whose removal raises α.
[[nodiscard]] std::size_t count_critical_edges(const SmallGraph& graph, const Solution& solution);

/// The critical independent sets, from one maximum matching of the double cover.
class CriticalWords {
public:
    /// `graph` must outlive it.
    explicit CriticalWords(const SmallGraph& graph);

    [[nodiscard]] Word ker() const { return ker_; }
    [[nodiscard]] Word diadem() const;
    [[nodiscard]] Word nucleus(Word diadem) const { return diadem & ~graph_.neighbors_of(diadem); }

private:
    /// Returns the first copies that it reached if there is no path, and else none.
    Word augment(Vertex root);

    const SmallGraph& graph_;
    /// The second copies that are unmatched, and the mates of the others and of the first copies.
    Word unmatched_ = graph_.vertices();
    std::array<std::uint8_t, max_order> first_mate_{};
    std::array<std::uint8_t, max_order> second_mate_{};
    Word ker_ = 0;
};

}  // namespace kecore::detail::small
