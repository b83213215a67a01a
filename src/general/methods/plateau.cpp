#include "general/methods/plateau.hpp"

#include "general/local/random_walk.hpp"

namespace kecore::detail {
namespace {

using Move = RandomWalk::Move;

/// Gives up a vertex and looks for another, to reach optima that swaps alone do not.
void dip(RandomWalk& walk, Effort& effort) {
    const Weight optimum = walk.weight();
    walk.step(Move::loss, effort);
    for (int step = 0;
         step < tuning::longest_dip && walk.weight() < optimum && walk.choices(Move::swap) != 0;
         ++step) {
        walk.step(Move::swap, effort);
    }
    if (walk.weight() < optimum) walk.revert(effort);
}

/// One swap or dip at random, dips only where the swaps have gone `stale`. False if there is none.
bool wander(RandomWalk& walk, bool stale, Effort& effort) {
    const bool stuck = walk.choices(Move::swap) == 0;
    if (walk.choices(Move::loss) != 0 &&
        (stuck || (stale && walk.random().below(tuning::longest_dip) == 0))) {
        dip(walk, effort);
        return true;
    }
    if (!stuck) walk.step(Move::swap, effort);
    return !stuck;
}

/// Makes the swap that became possible last among those that `is_lead` accepts. False if there is
/// none. A random walk would take quadratic time to follow a long chain of swaps.
bool follow_lead(RandomWalk& walk, std::vector<Vertex>& leads, const auto& is_lead,
                 Effort& effort) {
    while (!leads.empty() && !is_lead(leads.back())) leads.pop_back();
    if (!leads.empty()) walk.force(leads.back(), effort);
    return !leads.empty();
}

}  // namespace

void explore_plateau(const Subproblem& problem, const VertexSet& optimum, Work searching,
                     Findings& findings, Effort& effort) {
    const Graph& graph = problem.graph;
    const std::vector<Vertex>& label = problem.label;
    std::vector<Vertex> leads = candidates_among(all_vertices(graph), problem, findings);
    const std::size_t open_elsewhere = findings.open_count() - leads.size();
    const auto open_here = [&] { return findings.open_count() - open_elsewhere; };
    for (const Vertex vertex : leads)
        findings.see(label[vertex], side_of(std::ranges::binary_search(optimum, vertex)));
    if (open_here() == 0 || !effort.uses(Technique::plateau)) return;

    RandomWalk walk(graph, optimum, effort);
    assert(walk.weight() == weight_of(graph, optimum));
    const auto report = [&](Vertex vertex) {
        if (label[vertex] != no_vertex) findings.see(label[vertex], side_of(walk.contains(vertex)));
    };
    const auto is_lead = [&](Vertex vertex) {
        return walk.move_of(vertex) == Move::swap && label[vertex] != no_vertex &&
               findings.is_unknown(label[vertex], Side::in);
    };
    // The walk has added what weighs nothing and was free.
    std::ranges::for_each(leads, report);
    const Work patience =
        volume(graph) + std::min(searching / tuning::share_ratio, tuning::round_length);
    Work end = effort.spent() + patience;
    while (open_here() != 0 && effort.lasts_until(end)) {
        const bool stale = effort.spent() + patience / 2 > end;
        if (!follow_lead(walk, leads, is_lead, effort) && !wander(walk, stale, effort)) return;
        const std::size_t open = open_here();
        std::ranges::for_each(walk.moved(), report);
        for (const Vertex vertex : walk.moved()) {
            if (!walk.contains(vertex))
                std::ranges::copy_if(graph.neighbors(vertex), std::back_inserter(leads), is_lead);
        }
        // Where many are open, witness searches share their cost, and so one is worth less.
        const Work worth = tuning::least_renewal + patience * tuning::dear_candidates / open;
        end = std::min(effort.spent() + patience, end + worth * (open - open_here()));
        effort.count(Technique::plateau, open - open_here());
        walk.keep();
    }
}

// Any optimum of the region away from the unsolved kernels is part of an optimum of the whole.
void explore_certain_plateau(const Lifting::Partial& certain, Work searching, Findings& findings,
                             Effort& effort) {
    const Graph& graph = findings.graph();
    const auto is_chosen = [&](Vertex vertex) {
        return std::ranges::binary_search(certain.chosen, vertex);
    };
    std::vector<bool> near(graph.vertex_count(), false);
    for (const Vertex vertex : certain.open) {
        if (std::ranges::any_of(graph.neighbors(vertex), is_chosen)) continue;
        near[vertex] = true;
        for (const Vertex neighbor : graph.neighbors(vertex)) near[neighbor] = true;
    }
    const LabeledGraph away =
        LabeledGraph::induced(graph, [&](Vertex vertex) { return !near[vertex]; });
    const VertexSet optimum = vertices_where(
        away.label.size(), [&](Vertex vertex) { return is_chosen(away.label[vertex]); });
    effort.spend(4 * volume(graph));
    explore_plateau(away, optimum, searching, findings, effort);
}

}  // namespace kecore::detail
