#include "general/status/witness_search.hpp"

#include "graph/subgraph.hpp"

namespace kecore::detail {

WitnessSearch::WitnessSearch(const Subproblem& problem, Weight alpha, Vertex candidate,
                             std::span<const Status> status)
    : graph_(problem.part.graph),
      candidate_(candidate),
      include_(status[problem.part.label[candidate]] == Status::undecided),
      choices_(choices_left(problem, status, candidate)),
      needed_(alpha - weight_of(graph_, choices_.taken)) {}

void WitnessSearch::advance(Work work, Effort& effort, Team& team) {
    const Work end = effort.spent() + work;
    if (!search_) {
        effort.count(Technique::witness_searches);
        search_.emplace(induced_subgraph(graph_, choices_.free), WeightBounds{needed_, needed_},
                        effort);
    }
    while (!search_->done() && effort.lasts_until(end)) search_->take_turn(effort, team);
}

std::optional<VertexSet> WitnessSearch::witness() const {
    assert(done());
    if (search_->bounds().low < needed_) return std::nullopt;
    return choices_.with(search_->best());
}

}  // namespace kecore::detail
