#include "general/search/optimum_search.hpp"

#include "general/local/initial_set.hpp"
#include "general/search/elimination.hpp"
#include "general/search/tactics.hpp"

namespace kecore::detail {

std::vector<LabeledGraph> kernelize(const LabeledGraph& part, Lifting& lifting, Effort& effort) {
    Reducer reducer(effort);
    DynamicGraph& graph = reducer.graph();
    graph.load(part, lifting);
    reducer.reduce_all(Stage::unconfined);
    const auto finish = [&] {
        reducer.reduce_anew(Stage::struction);
        return graph.components();
    };
    if (graph.vertex_count() < tuning::no_struction_order || graph.is_weighted()) return finish();

    std::vector<LabeledGraph> kernel;
    for (LabeledGraph& rest : graph.components()) {
        if (rest.label.size() >= tuning::no_struction_order &&
            struction_harms(rest.graph, std::ssize(initial_set(rest.graph, effort)))) {
            kernel.push_back(std::move(rest));
        } else {
            graph.load(rest, lifting);
            std::ranges::move(finish(), std::back_inserter(kernel));
        }
    }
    sort_by_order(kernel);
    return kernel;
}

OptimumSearch::OptimumSearch(const Graph& graph, std::optional<WeightBounds> demand, Effort& effort)
    : lifting_(graph.vertex_count()), demand_(demand) {
    std::vector<LabeledGraph> kernel = kernelize(LabeledGraph::whole(graph), lifting_, effort);
    const Work before = effort.spent();
    for (; !kernel.empty(); kernel.pop_back()) {
        const Graph& part = kernel.back().graph;
        if (const auto thin = is_tiny(part) ? std::nullopt : solve_by_elimination(part, effort)) {
            settle(kernel.back(), thin->optimum);
            continue;
        }
        KernelSearch search(part, effort);
        unfinished_.push_back({std::move(kernel.back()), std::move(search)});
    }
    spent_searching_ = effort.spent() - before;
    review();
}

void OptimumSearch::settle(const LabeledGraph& part, const VertexSet& optimum) {
    for (const Vertex vertex : optimum) settled_.push_back(part.label[vertex]);
    settled_weight_ += weight_of(part.graph, optimum);
}

void OptimumSearch::review() {
    std::erase_if(unfinished_, [&](const Kernel& component) {
        if (component.search.done()) settle(component.part, component.search.best());
        return component.search.done();
    });
    const Weight certain = lifting_.gain() + settled_weight_;
    bounds_ = {certain, certain};
    for (const Kernel& component : unfinished_) {
        bounds_.low += component.search.best_weight();
        bounds_.high += component.search.upper_bound();
    }
    if (demand_ && bounds_.high < demand_->low) unfinished_.clear();
    if (demand_ && unfinished_.size() == 1)
        unfinished_[0].search.demand({demand_->low - certain, demand_->high - certain});
}

void OptimumSearch::raise_demand(Weight weight) {
    if (!demand_ || weight <= demand_->low || done()) return;
    demand_->low = weight;
    review();
}

void OptimumSearch::take_turn(Effort& effort, Team& team) {
    assert(!done());
    const Work before = effort.spent();
    // A demand can be put to the largest component only when the others are known.
    const std::size_t first = demand_ && unfinished_.size() > 1 ? 1 : 0;
    for (std::size_t index = first; index < unfinished_.size(); ++index) {
        KernelSearch& search = unfinished_[index].search;
        if (!search.done() && !effort.expired()) search.take_turn(effort, team);
    }
    spent_searching_ += effort.spent() - before;
    review();
}

Lifting::Partial OptimumSearch::certain_part() const {
    std::vector<Vertex> open;
    for (const Kernel& component : unfinished_)
        std::ranges::copy(component.part.label, std::back_inserter(open));
    return lifting_.lift_partly(settled_, open);
}

VertexSet OptimumSearch::best() const {
    std::vector<Vertex> labels = settled_;
    for (const Kernel& component : unfinished_) {
        for (const Vertex vertex : component.search.best()) {
            labels.push_back(component.part.label[vertex]);
        }
    }
    return lifting_.lift(labels);
}

}  // namespace kecore::detail
