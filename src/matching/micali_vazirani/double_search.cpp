// The higher of the two searches always moves, so no vertex below the lower tip has been expanded.
// Hence the only vertex that they can contend for is a tip without children, and it can change
// color without harm to either tree.

#include <utility>

#include "matching/micali_vazirani/petals.hpp"

namespace kecore::detail::micali_vazirani {

Petals::Petals(Levels& levels) : levels_(levels) {
    const Vertex order = levels.graph.vertex_count();
    nodes_.reserve(order);
    for (Vertex vertex = 0; vertex < order; ++vertex) nodes_.push_back({vertex, vertex});
}

void Petals::clear() {
    for (const Vertex vertex : visited_) nodes_[vertex] = {vertex, vertex};
    visited_.clear();
    petals_.clear();
}

bool Petals::search(Edge bridge, Array<Vertex>& enclosed) {
    const Array<Label>& label = levels_.label;
    if (label[bridge.first].erased() || label[bridge.second].erased()) return false;
    const std::array roots{lowest_bud(bridge.first), lowest_bud(bridge.second)};
    if (roots[0] == roots[1]) return false;

    const std::size_t first_visit = visited_.size();
    for (const Color color : {Color{0}, Color{1}}) {
        stacks_[color].clear();
        visited_.push_back(roots[color]);
        claim(roots[color], color, {no_vertex, color == 0 ? bridge.first : bridge.second});
    }

    while (label[tip(0)].least > 0 || label[tip(1)].least > 0) {
        const Color mover = label[tip(0)].least >= label[tip(1)].least ? 0 : 1;
        if (advance(mover)) continue;
        stacks_[mover].pop_back();
        if (!stacks_[mover].empty()) continue;

        // The mover has no way but through the other's tip. The other must give it up if it can.
        const Color other = mover ^ 1;
        if (stacks_[other].size() == 1) {
            close_petal(bridge, mover, std::span(visited_).subspan(first_visit), enclosed);
            return false;
        }
        const Vertex contested = tip(other);
        stacks_[other].pop_back();
        meeting_[other] = nodes_[contested].link;
        claim(contested, mover, meeting_[mover]);
    }
    augment(bridge);
    return true;
}

Vertex Petals::leader_of(Vertex vertex) {
    while (nodes_[vertex].leader != vertex) {
        Vertex& leader = nodes_[vertex].leader;
        leader = nodes_[leader].leader;
        vertex = leader;
    }
    return vertex;
}

void Petals::claim(Vertex vertex, Color color, Link link) {
    Node& node = nodes_[vertex];
    node.petal = static_cast<std::uint32_t>(petals_.size());
    node.color = color;
    node.link = link;
    stacks_[color].push_back({vertex, 0});
}

/// Moves the tip down to a vertex that neither search has visited, if there is one.
bool Petals::advance(Color color) {
    Frame& frame = stacks_[color].back();
    while (true) {
        const Link link{frame.vertex, levels_.next_predecessor(frame.vertex, frame.cursor)};
        if (link.entry == no_vertex) return false;
        const Vertex next = lowest_bud(link.entry);
        if (nodes_[next].petal == no_petal) {
            visited_.push_back(next);
            claim(next, color, link);
            return true;
        }
        if (next == tip(color ^ 1)) meeting_[color] = link;
    }
}

void Petals::close_petal(Edge bridge, Color exhausted, std::span<const Vertex> visited,
                         Array<Vertex>& enclosed) {
    const Color holder = exhausted ^ 1;
    Petal petal{bridge, tip(holder)};
    petal.link_to_bud[holder] = nodes_[petal.bud].link;
    petal.link_to_bud[exhausted] = meeting_[exhausted];
    petals_.push_back(petal);
    nodes_[petal.bud].petal = no_petal;

    Vertex leader = leader_of(petal.bud);
    for (const Vertex vertex : visited) {
        if (vertex == petal.bud) continue;
        if (levels_.label[vertex].inner()) enclosed.push_back(vertex);
        Vertex follower = leader_of(vertex);
        if (nodes_[follower].rank > nodes_[leader].rank) std::swap(leader, follower);
        if (nodes_[follower].rank == nodes_[leader].rank) ++nodes_[leader].rank;
        nodes_[follower].leader = leader;
    }
    nodes_[leader].bud = petal.bud;
}

}  // namespace kecore::detail::micali_vazirani
