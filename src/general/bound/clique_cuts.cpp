#include "general/bound/clique_cuts.hpp"

#include <algorithm>

namespace kecore::detail {

std::span<const Vertex> CliqueCuts::extend(std::span<const Vertex> members) {
    const Graph& graph = edges_.graph();
    const Vertex sparsest =
        std::ranges::min(members, {}, [&](Vertex member) { return graph.degree(member); });
    const auto around = graph.neighbors(sparsest);
    clique_.assign(members.begin(), members.end());
    candidates_.assign(around.begin(), around.end());
    Work work = 16;
    for (const Vertex member : members) {
        work += 2 + candidates_.size();
        if (member != sparsest) edges_.keep_neighbors(member, candidates_);
    }
    while (!candidates_.empty()) {
        work += 8 + 2 * candidates_.size();
        clique_.push_back(
            std::ranges::max(candidates_, {}, [&](Vertex other) { return appeal_[other]; }));
        edges_.keep_neighbors(clique_.back(), candidates_);
    }
    effort_.spend(work);
    return clique_;
}

void CliqueCuts::separate(const DualSolution& dual, RowCollector& rows) {
    const Graph& graph = edges_.graph();
    for (Vertex vertex = 0; vertex < graph.vertex_count() && !effort_.expired(); ++vertex) {
        if (dual.value[vertex] <= 0) continue;
        const auto clique = extend({&vertex, 1});
        float fill = 0;
        for (const Vertex member : clique) fill += dual.value[member];
        if (fill > 1 - tuning::negligible) rows.add(clique, 1, 0);
    }
}

}  // namespace kecore::detail
