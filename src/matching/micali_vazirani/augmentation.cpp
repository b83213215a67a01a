// Augmenting needs only the path's unmatched edges, in any order. So the stretches through nested
// petals wait on a stack, and none is ever reversed or joined to another.

#include <cassert>

#include "matching/micali_vazirani/petals.hpp"

namespace kecore::detail::micali_vazirani {

void Petals::augment(Edge bridge) {
    path_.clear();
    climb(tip(0), nodes_[tip(0)].link);
    take(bridge);
    climb(tip(1), nodes_[tip(1)].link);
    while (!stretches_.empty()) {
        const Stretch stretch = stretches_.back();
        stretches_.pop_back();
        spell_out(stretch);
    }

    // Erasing follows the old matching. It takes with it all that the two searches visited.
    doomed_ = path_;
    levels_.erase(doomed_);
    for (std::size_t index = 0; index < path_.size(); ++index) {
        levels_.mate[path_[index]] = path_[index ^ 1];
    }
}

/// Puts an edge on the path.
void Petals::take(Edge edge) {
    if (levels_.mate[edge.first] == edge.second) return;
    path_.push_back(edge.first);
    path_.push_back(edge.second);
}

/// Follows one search's tree from `vertex`, which `link` leads to, up to the bridge.
void Petals::climb(Vertex vertex, Link link) {
    while (true) {
        if (link.entry != vertex) stretches_.push_back({link.entry, vertex});
        if (link.parent == no_vertex) return;
        take({link.parent, link.entry});
        vertex = link.parent;
        link = nodes_[vertex].link;
    }
}

void Petals::spell_out(Stretch stretch) {
    for (Vertex vertex = stretch.from; vertex != stretch.bud;) {
        const Node& node = nodes_[vertex];
        assert(node.petal < petals_.size());
        if (levels_.label[vertex].inner()) {
            // Its even path goes around: up its own tree, over the bridge and down the other.
            const Petal& petal = petals_[node.petal];
            climb(vertex, node.link);
            take(petal.bridge);
            climb(petal.bud, petal.link_to_bud[node.color ^ 1]);
            vertex = petal.bud;
        } else {
            // Every way down leads through the bud, so any predecessor will do.
            const Vertex mate = levels_.mate[vertex];
            std::uint32_t cursor = 0;
            vertex = levels_.next_predecessor(mate, cursor);
            take({mate, vertex});
        }
    }
}

}  // namespace kecore::detail::micali_vazirani
