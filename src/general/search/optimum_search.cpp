#include "general/search/optimum_search.hpp"

#include "general/elimination/elimination.hpp"

namespace kecore::detail {

std::vector<LabeledGraph> kernelize(const LabeledGraph& part, Lifting& lifting, Effort& effort) {
    Reducer reducer(effort);
    reducer.graph().load(part, lifting);
    reducer.reduce_all(Stage::struction);
    return reducer.graph().components();
}

OptimumSearch::OptimumSearch(const Graph& graph, const Question& question, SolvedKernels& solved,
                             Effort& effort)
    : lifting_(graph.vertex_count()), target_(question.target), solved_(&solved) {
    for (const Vertex vertex : question.assumed.in) lifting_.take(vertex, graph.weight(vertex));
    auto kernels = kernelize(residual(graph, question.assumed), lifting_, effort);
    const Work before = effort.spent();
    for (; !kernels.empty(); kernels.pop_back()) start(std::move(kernels.back()), effort);
    spent_searching_ = effort.spent() - before;
    review();
}

void OptimumSearch::start(LabeledGraph kernel, Effort& effort) {
    const Graph graph = kernel.graph;
    const auto known = is_tiny(graph) ? std::nullopt : solved_->find(graph, effort);
    if (known && recalled_.label.empty()) recalled_ = kernel;
    if (known && weight_of(graph, known->best) == known->upper_bound)
        return settle(kernel, known->best);
    if (!known && !is_tiny(graph)) {
        if (const auto thin = eliminate_if_thin(graph, effort))
            return settle(kernel, Walk(*thin).optimum());
    }
    unfinished_.push_back({std::move(kernel), KernelSearch(graph, effort)});
    if (!known) return;
    unfinished_.back().search.offer(known->best);
    unfinished_.back().search.aim_at({0, known->upper_bound});
}

void OptimumSearch::settle(const LabeledGraph& part, const VertexSet& optimum) {
    for (const Vertex vertex : optimum) settled_.push_back(part.label[vertex]);
    settled_weight_ += weight_of(part.graph, optimum);
}

void OptimumSearch::review() {
    std::erase_if(unfinished_, [&](const Kernel& kernel) {
        const auto& [part, search] = kernel;
        if (!search.done()) return false;
        settle(part, search.best());
        if (!is_tiny(part.graph))
            solved_->remember({part.graph, search.best(), search.upper_bound()});
        return true;
    });
    const Weight certain = lifting_.gain() + settled_weight_;
    bounds_ = {certain, certain};
    for (const Kernel& kernel : unfinished_) {
        bounds_.low += kernel.search.best_weight();
        bounds_.high += kernel.search.upper_bound();
    }
    if (target_ && bounds_.high < target_->low) unfinished_.clear();
    if (target_ && unfinished_.size() == 1)
        unfinished_[0].search.aim_at({target_->low - certain, target_->high - certain});
}

void OptimumSearch::raise_target(Weight weight) {
    if (weight <= target_->low || done()) return;
    target_->low = weight;
    review();
}

void OptimumSearch::advance(Work end, Effort& effort, Team& team) {
    const Work before = effort.spent();
    for (; !done() && effort.lasts_until(end); review()) {
        // The largest kernel can be given a target only when the others are known.
        const std::size_t first = target_ && unfinished_.size() > 1 ? 1 : 0;
        for (Kernel& kernel : std::span(unfinished_).subspan(first)) {
            if (!kernel.search.done() && !effort.expired()) kernel.search.take_turn(effort, team);
        }
    }
    spent_searching_ += effort.spent() - before;
}

Lifting::Partial OptimumSearch::certain_part() const {
    std::vector<Vertex> open;
    for (const Kernel& kernel : unfinished_)
        std::ranges::copy(kernel.part.label, std::back_inserter(open));
    return lifting_.lift_partly(settled_, open);
}

VertexSet OptimumSearch::best() const {
    std::vector<Vertex> labels = settled_;
    for (const Kernel& kernel : unfinished_) {
        for (const Vertex vertex : kernel.search.best()) {
            labels.push_back(kernel.part.label[vertex]);
        }
    }
    return lifting_.lift(labels);
}

}  // namespace kecore::detail
