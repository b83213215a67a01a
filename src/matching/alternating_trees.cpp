#include "matching/alternating_trees.hpp"

#include "graph/traversal.hpp"

namespace kecore::detail {

Vertex AlternatingTrees::base_of(Vertex vertex) {
    while (links_[vertex].base != vertex) {
        vertex = links_[vertex].base = links_[links_[vertex].base].base;
    }
    return vertex;
}

Vertex AlternatingTrees::base_above(Vertex base) {
    const Vertex from = links_[base].from;
    return from == no_vertex ? no_vertex : base_of(from);
}

/// Climbs from both bases in turn, so that the cost is that of the blossom and not of the tree.
Vertex AlternatingTrees::common_base(Vertex first, Vertex second) {
    on_trail_.resize(links_.size(), 0);
    for (; first == no_vertex || on_trail_[first] == 0; std::swap(first, second)) {
        if (first == no_vertex) continue;
        on_trail_[first] = 1;
        trail_.push_back(first);
        first = base_above(first);
    }
    for (const Vertex base : trail_) on_trail_[base] = 0;
    trail_.clear();
    return first;
}

void AlternatingTrees::shrink(Vertex first, Vertex second, Array<Vertex>& now_even) {
    if (base_of(first) == base_of(second)) return;
    const Vertex top = common_base(base_of(first), base_of(second));
    for (const Vertex end : {first, second}) {
        for (Vertex base = base_of(end); base != top; base = base_above(base)) {
            links_[base].base = top;
            links_[mate_[base]] = {first, second, top};
            now_even.push_back(mate_[base]);
        }
    }
}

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
                if (link.across != no_vertex) return join(link.from, link.across);
                mate_[old_mate] = link.from;
                next.push_back({link.from, old_mate});
            });
    }
}

}  // namespace kecore::detail
