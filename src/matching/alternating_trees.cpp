#include "matching/alternating_trees.hpp"

#include "graph/traversal.hpp"

namespace kecore::detail {

void AlternatingTrees::augment(std::span<const Edge> bridges) {
    // A step gives an even vertex a new mate. The steps of a round are on disjoint stretches of
    // the paths, so their order is free and their waits for memory overlap.
    struct Step {
        Vertex vertex;
        Vertex new_mate;
    };
    Array<Step> round;
    Array<Step> next;
    const auto join = [&](Vertex first, Vertex second) {
        next.push_back({first, second});
        next.push_back({second, first});
    };
    for (const auto& [first, second] : bridges) join(first, second);
    while (!next.empty()) {
        round.swap(next);
        next.clear();
        pipeline(
            std::span(round),
            [&](Step step) {
                __builtin_prefetch(&mate_[step.vertex]);
                prefetch(step.vertex);
            },
            [&](Step step) {
                if (mate_[step.vertex] != no_vertex) __builtin_prefetch(&mate_[mate_[step.vertex]]);
            },
            [&](Step step) {
                const Vertex old_mate = std::exchange(mate_[step.vertex], step.new_mate);
                // The stretch ends at the root, or where the path entered a blossom.
                if (old_mate == no_vertex || mate_[old_mate] != step.vertex) return;
                const Link link = links_[step.vertex];
                if (link.was_odd()) return join(link.from, link.across);
                mate_[old_mate] = link.from;
                next.push_back({link.from, old_mate});
            });
    }
}

}  // namespace kecore::detail
