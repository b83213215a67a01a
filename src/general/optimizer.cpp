#include "general/optimizer.hpp"

#include "general/kernel.hpp"

namespace kecore::detail {

Optimizer::Optimizer(const Graph& graph, std::optional<std::size_t> demand, Effort& effort)
    : lifting_(graph.vertex_count()), demand_(demand) {
    std::vector<Part> kernel = kernelize(Part::whole(graph), lifting_, effort);
    const Work before = effort.spent();
    for (; !kernel.empty(); kernel.pop_back()) {
        Search search(kernel.back().graph, effort);
        unfinished_.push_back({std::move(kernel.back()), std::move(search)});
    }
    spent_searching_ = effort.spent() - before;
    review();
}

void Optimizer::review() {
    std::erase_if(unfinished_, [&](const Component& component) {
        if (!component.search.done()) return false;
        for (const Vertex vertex : component.search.best()) {
            settled_.push_back(component.part.label[vertex]);
        }
        return true;
    });
    const std::size_t certain = lifting_.gain() + settled_.size();
    bounds_ = {certain, certain};
    for (const Component& component : unfinished_) {
        bounds_.low += component.search.best().size();
        bounds_.high += component.search.ceiling();
    }
    if (demand_ && bounds_.high < *demand_) unfinished_.clear();
    if (demand_ && unfinished_.size() == 1) unfinished_[0].search.demand(*demand_ - certain);
}

void Optimizer::take_turn(Effort& effort, Team& team) {
    assert(!done());
    const Work before = effort.spent();
    // A demand can be put to the largest component only when the others are known.
    const std::size_t first = demand_ && unfinished_.size() > 1 ? 1 : 0;
    for (std::size_t index = first; index < unfinished_.size(); ++index) {
        Search& search = unfinished_[index].search;
        if (!search.done() && !effort.expired()) search.take_turn(effort, team);
    }
    spent_searching_ += effort.spent() - before;
    review();
}

VertexSet Optimizer::best() const {
    std::vector<Vertex> labels = settled_;
    for (const Component& component : unfinished_) {
        for (const Vertex vertex : component.search.best()) {
            labels.push_back(component.part.label[vertex]);
        }
    }
    return lifting_.lift(labels);
}

}  // namespace kecore::detail
