// Biere, Froleyks and Wang, "CadiBack: extracting backbones with CaDiCaL", 2023.

#include "general/status/sat_backbone.hpp"

#include "general/status/plateau.hpp"

namespace kecore::detail {

SatBackbone::SatBackbone(const LabeledGraph& component, MaxSat finished, std::span<Status> status)
    : problem_{component, all_vertices(component.graph)},
      max_sat_(std::move(finished)),
      status_(status) {}

// Trades what is proved with the solver, and gives for each open vertex the side not yet seen.
std::vector<Literal> SatBackbone::review(Effort& effort) {
    SatSolver& solver = max_sat_.formula();
    std::vector<Literal> unseen;
    effort.spend(8 * problem_.candidates.size());
    std::erase_if(problem_.candidates, [&](Vertex vertex) {
        Status& status = status_[problem_.part.label[vertex]];
        if (status == Status::always) solver.add_clause({chosen(vertex)}, effort);
        if (status == Status::never) solver.add_clause({-chosen(vertex)}, effort);
        if (!is_open(status)) return true;
        const bool was_in = status == Status::in_corona;
        const Literal seen = was_in ? chosen(vertex) : -chosen(vertex);
        if (solver.is_fixed(seen)) {
            status = was_in ? Status::always : Status::never;
            return true;
        }
        unseen.push_back(-seen);
        return false;
    });
    // Its own share first, if it has peers.
    const auto is_foreign = [&](Literal literal) {
        return !effort.context().owns(std::abs(literal));
    };
    if (!std::ranges::all_of(unseen, is_foreign)) std::erase_if(unseen, is_foreign);
    return unseen;
}

// Each call asks for a model with any news at all, so a single refutation settles all the rest.
void SatBackbone::advance(Work end, Effort& effort) {
    SatSolver& solver = max_sat_.formula();
    while (effort.lasts_until(end)) {
        const std::vector<Literal> unseen = review(effort);
        if (done()) return;
        const Work before = effort.spent();
        // For a short while, it goes for as much news as it can get.
        const bool greedy = searching_ == 0 && effort.uses(Technique::phases);
        const Work limit = before + tuning::greedy_passes * volume(problem_.part.graph);
        if (greedy) effort.count(Technique::phases);
        const SatSolver::Answer answer =
            greedy ? solver.solve({.any = unseen, .preferred = unseen}, limit, effort)
                   : solver.solve({.any = unseen}, end, effort);
        searching_ += effort.spent() - before;
        if (answer == SatSolver::Answer::unknown) continue;
        if (answer == SatSolver::Answer::unsatisfiable) {
            for (const Literal literal : unseen) solver.add_clause({-literal}, effort);
        } else if (const auto optimum = max_sat_.optimum_in_model(effort)) {
            explore_plateau(problem_, *optimum, searching_, status_, effort);
        }
        searching_ = 0;
    }
}

}  // namespace kecore::detail
