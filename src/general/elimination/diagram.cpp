#include "general/elimination/diagram.hpp"

#include <bitset>

namespace kecore::detail {

std::size_t Diagram::bytes() const {
    std::size_t sum = tree.members.bytes() + tree.separator.bytes() + tree.children.bytes();
    for (const Layer& layer : layers) sum += layer.bytes();
    return sum;
}

std::vector<Status> Diagram::statuses() const {
    std::vector<Status> status(tree.members.total());
    for (Step step = 0; step < tree.size(); ++step) {
        std::bitset<UINT8_MAX + 1> chosen;
        for (const std::uint8_t choice : layers[step].choice) chosen[choice] = true;
        const Status if_chosen = chosen.count() == 1 ? Status::always : Status::sometimes;
        for (std::size_t choice = 1; const Vertex member : tree.members[step])
            status[member] = chosen[choice++] ? if_chosen : Status::never;
    }
    return status;
}

Walk::Walk(const Diagram& diagram)
    : Walk(diagram, [&](Step step, State state) { return diagram.first_arc(step, state); }) {}

void Walk::follow(Step step, Arc arc) {
    arc_[step] = arc;
    const State* target = diagram_->targets(step, arc).data();
    for (const Step child : diagram_->tree.children[step]) state_[child] = *target++;
}

// As an odometer does. A parent comes before its children, so their states are known in time.
bool Walk::advance() {
    for (auto step = static_cast<Step>(arc_.size()); step-- > 0;) {
        if (arc_[step] + 1 == diagram_->end_arc(step, state_[step])) continue;
        follow(step, arc_[step] + 1);
        while (++step < arc_.size()) follow(step, diagram_->first_arc(step, state_[step]));
        return true;
    }
    return false;
}

std::vector<Vertex> Walk::optimum() const {
    std::vector<Vertex> set;
    set.reserve(arc_.size());
    for (Step step = 0; step < arc_.size(); ++step) {
        const Vertex vertex = diagram_->taken(step, arc_[step]);
        if (vertex != no_vertex) set.push_back(vertex);
    }
    return set;
}

}  // namespace kecore::detail
