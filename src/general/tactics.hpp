#pragma once

#include "general/dense_search.hpp"

/// Which technique suits a node of the search. No answer depends on these, only the time.
/// `ceiling` bounds α from above, and `need` is the size of the set that is wanted.
namespace kecore::detail {

/// Bit sets solve it sooner than a linear program would bound it.
[[nodiscard]] inline bool is_tiny(const Graph& graph) {
    return graph.vertex_count() <= 64;
}

/// Whether it fits bit sets, and has at least this share of all possible edges.
[[nodiscard]] inline bool has_density(const Graph& graph, std::size_t percent) {
    const std::size_t order = graph.vertex_count();
    return order <= DenseSearch::largest_order &&
           200 * graph.edge_count() >= percent * order * order;
}

/// Its independent sets are so small that bit sets need no help.
[[nodiscard]] inline bool is_very_dense(const Graph& graph) {
    return has_density(graph, 45);
}

/// Too dense for reductions to pay, and the linear bound is too far off to be of much use.
[[nodiscard]] inline bool suits_bit_sets(const Graph& graph, std::size_t ceiling,
                                         std::size_t need) {
    return has_density(graph, 4) && 25 * (ceiling - need) >= need;
}

inline constexpr Vertex least_nearly_konig = 1000;

/// Each branch lowers the bound of the matching by at least a half, so a few levels will do. The
/// error of the linear program, which grows with the order, would be larger than that gap.
[[nodiscard]] inline bool is_nearly_konig(const Graph& graph, std::size_t need) {
    return graph.vertex_count() >= least_nearly_konig && need + 8 >= graph.vertex_count() / 2;
}

/// Struction lowers α faster than the order, and so moves a graph away from König-Egerváry.
[[nodiscard]] inline bool struction_harms(const Graph& graph, std::size_t independent) {
    const std::size_t order = graph.vertex_count();
    return order >= least_nearly_konig && 100 * independent >= 49 * order;
}

[[nodiscard]] inline bool may_have_critical_set(const Graph& graph, std::size_t ceiling) {
    return 100 * ceiling >= 47 * std::size_t{graph.vertex_count()};
}

}  // namespace kecore::detail
