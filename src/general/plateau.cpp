#include "general/plateau.hpp"

namespace kecore::detail {

void explore_plateau(const Graph& graph, const VertexSet& optimum, Work patience,
                     const Witness& witness, Effort& effort) {
    Walk walk(graph, optimum, effort);
    assert(walk.size() == optimum.size());
    Work last_news = effort.spent();
    // Swaps alone come first. Later, dips below the optimum lead to sets that they do not reach.
    constexpr int dip = 200;
    while (effort.lasts_until(last_news + patience)) {
        const bool stale = effort.spent() > last_news + patience / 2;
        if (walk.choices(2) != 0 &&
            (walk.choices(1) == 0 || (stale && walk.chance() < 1.0 / dip))) {
            walk.step(2, effort);
            for (int step = 0; step < dip && walk.size() < optimum.size() && walk.choices(1) != 0;
                 ++step)
                walk.step(1, effort);
            if (walk.size() < optimum.size()) walk.revert(effort);
        } else if (walk.choices(1) != 0) {
            walk.step(1, effort);
        } else {
            return;
        }
        for (const Vertex vertex : walk.moved()) {
            if (witness(vertex, walk.contains(vertex))) last_news = effort.spent();
        }
        walk.keep();
    }
}

}  // namespace kecore::detail
