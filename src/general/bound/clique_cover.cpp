#include "general/bound/clique_cover.hpp"

#include <cmath>
#include <limits>

#include "general/bound/linear_bound.hpp"

namespace kecore::detail {

CliqueCover cover_from_dual(const Graph& graph, Weight alpha, Effort& effort) {
    // As fine as the steps of the method, which are floats.
    constexpr int unit = 1 << std::numeric_limits<float>::digits;
    CliqueCover cover{.unit = unit};
    const DualSolution dual = LinearBound(effort).solve_with_cliques(graph, alpha);
    std::vector<Weight> lacking(graph.vertex_count(), cover.unit);
    for (const DualSolution::Row& row : dual.rows) {
        const Weight weight = std::llround(row.weight * unit);
        if (weight == 0) continue;
        const auto members = dual.members_of(row);
        cover.cliques.push_back({{members.begin(), members.end()}, weight});
        for (const Vertex member : members) lacking[member] -= weight;
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (lacking[vertex] > 0) cover.cliques.push_back({{vertex}, lacking[vertex]});
    }
    return cover;
}

}  // namespace kecore::detail
