// With weights ties are few, and nearly every search for a witness would fail. So each open vertex
// gets a bonus on its unknown side, too small to make up for any loss. One search then finds the
// optimum that changes the most open vertices. If it changes none, all of them are decided.

#include "general/methods/method.hpp"
#include "general/methods/plateau.hpp"
#include "general/search/optimum_search.hpp"

namespace kecore::detail {
namespace {

class PerturbationMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        if (!findings.graph().is_weighted()) return {Promise::over};
        if (!findings.has_alpha()) return {Promise::not_yet};
        // Optima of a dense graph are small, so one search can change only a few vertices.
        const bool has_many_ties =
            ties_ >= tuning::few_ties && has_density(findings.graph(), tuning::dense_percent);
        return {has_many_ties ? Promise::fair : Promise::high};
    }

    void take_turn(const Turn& turn) override {
        if (!search_) start_search(turn);
        search_->advance(turn.end, turn.effort, turn.team);
        if (!search_->done()) return;
        Findings& findings = turn.findings;
        if (search_->bounds().low <= unchanged_) {
            for (const auto& [vertex, side] : batch_) findings.refute(vertex, side);
        } else if (const VertexSet set = search_->best();
                   weight_of(findings.graph(), set) == findings.bounds().low) {
            ++ties_;
            explore_plateau(LabeledGraph::whole(findings.graph()), set, search_->spent_searching(),
                            findings, turn.effort);
        } else {
            largest_batch_ = batch_.size() / 2;
        }
        search_.reset();
    }

private:
    void start_search(const Turn& turn) {
        const Findings& findings = turn.findings;
        const Graph& graph = findings.graph();
        batch_.clear();
        std::vector<Weight> bonus(graph.vertex_count(), 0);
        for (Vertex vertex = 0; vertex < bonus.size() && batch_.size() < largest_batch_; ++vertex) {
            if (!findings.is_open(vertex)) continue;
            batch_.emplace_back(vertex, findings.unknown_side(vertex));
            bonus[vertex] = batch_.back().second == Side::in ? 1 : -1;
        }
        // All bonuses together stay below one unit of weight, unless the total would grow too
        // large.
        const Weight factor =
            std::min(std::ssize(batch_) + 1, 2 * max_total_weight / (total_weight(graph) + 1) + 1);
        unchanged_ = factor * findings.bounds().low - std::ranges::count(bonus, -1);
        const Question question{findings.fixed_in(LabeledGraph::whole(graph)),
                                WeightBounds{unchanged_ + 1, unchanged_ + std::ssize(batch_)}};
        search_.emplace(
            weighed(graph,
                    [&](Vertex vertex) { return factor * graph.weight(vertex) + bonus[vertex]; }),
            question, turn.kernels, turn.effort);
        turn.effort.count(Technique::perturbation);
    }

    /// The vertices with a bonus, each with the side that earns it.
    std::vector<std::pair<Vertex, Side>> batch_;
    /// Halved when a set that is no optimum wins, as it can if the weights are too large to scale.
    std::size_t largest_batch_ = SIZE_MAX;
    /// What an optimum weighs now if it earns no bonus.
    Weight unchanged_ = 0;
    int ties_ = 0;
    std::optional<OptimumSearch> search_;
};

}  // namespace

std::unique_ptr<Method> by_perturbation() {
    return std::make_unique<PerturbationMethod>();
}

}  // namespace kecore::detail
