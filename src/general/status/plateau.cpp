#include "general/status/plateau.hpp"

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

/// Keeps the statuses of a problem's candidates.
class Sightings {
public:
    Sightings(const Subproblem& problem, std::span<Status> status)
        : label_(problem.part.label), status_(status) {
        for (const Vertex candidate : problem.candidates)
            open_ += is_open(status[label_[candidate]]);
    }

    [[nodiscard]] std::size_t open() const { return open_; }

    /// Whether it would decide `vertex` to see it in, or out of, an optimum.
    [[nodiscard]] bool is_news(Vertex vertex, bool member) const {
        return label_[vertex] != no_vertex &&
               status_[label_[vertex]] == (member ? Status::undecided : Status::in_corona);
    }

    void see(Vertex vertex, bool member) {
        if (!is_news(vertex, member)) return;
        status_[label_[vertex]] = Status::sometimes;
        --open_;
    }

private:
    std::span<const Vertex> label_;
    std::span<Status> status_;
    std::size_t open_ = 0;
};

/// Makes the swap that became possible last among those that are news. False if there is none.
/// A random walk would take quadratic time to follow a long chain of swaps.
bool follow_lead(RandomWalk& walk, std::vector<Vertex>& leads, const Sightings& seen,
                 Effort& effort) {
    for (; !leads.empty(); leads.pop_back()) {
        if (walk.move_of(leads.back()) != Move::swap || !seen.is_news(leads.back(), true)) continue;
        walk.force(leads.back(), effort);
        return true;
    }
    return false;
}

}  // namespace

void explore_plateau(const Subproblem& problem, const VertexSet& optimum, Work searching,
                     std::span<Status> status, Effort& effort) {
    const Graph& graph = problem.part.graph;
    Sightings seen(problem, status);
    for (const Vertex candidate : problem.candidates) {
        seen.see(candidate, std::ranges::binary_search(optimum, candidate));
    }
    if (seen.open() <= tuning::few_candidates || !effort.uses(Technique::plateau)) return;

    RandomWalk walk(graph, optimum, effort);
    assert(walk.weight() == weight_of(graph, optimum));
    // It has added what weighs nothing and was free.
    for (const Vertex candidate : problem.candidates) seen.see(candidate, walk.contains(candidate));
    std::vector<Vertex> leads = problem.candidates;
    const Work patience =
        volume(graph) + std::min(searching / tuning::plateau_one_in, tuning::plateau_patience);
    Work end = effort.spent() + patience;
    while (seen.open() != 0 && effort.lasts_until(end)) {
        const bool stale = effort.spent() + patience / 2 > end;
        if (!follow_lead(walk, leads, seen, effort) && !wander(walk, stale, effort)) return;
        const std::size_t open = seen.open();
        for (const Vertex vertex : walk.moved()) {
            seen.see(vertex, walk.contains(vertex));
            if (walk.contains(vertex)) continue;
            for (const Vertex other : graph.neighbors(vertex)) {
                if (walk.move_of(other) == Move::swap && seen.is_news(other, true))
                    leads.push_back(other);
            }
        }
        // Where many are open, witness searches share their cost, and so one is worth less.
        const Work worth = tuning::least_news_worth + patience * tuning::dear_candidates / open;
        end = std::min(effort.spent() + patience, end + worth * (open - seen.open()));
        effort.count(Technique::plateau, open - seen.open());
        walk.keep();
    }
}

void explore_first_plateau(const LabeledGraph& component, const VertexSet& optimum, Work searching,
                           std::span<Status> status, Effort& effort) {
    for (const Vertex vertex : optimum) {
        Status& known = status[component.label[vertex]];
        if (known != Status::undecided) continue;
        known = component.graph.weight(vertex) == 0 ? Status::sometimes : Status::in_corona;
    }
    explore_plateau(open_part(component, status), optimum, searching, status, effort);
}

// The certain part is an optimum of what lies away from the others, and so any optimum of that is.
void explore_certain_plateau(const LabeledGraph& component, const Lifting::Partial& certain,
                             Work searching, std::span<Status> status, Effort& effort) {
    const Graph& graph = component.graph;
    const auto is_chosen = [&](Vertex vertex) {
        return std::ranges::binary_search(certain.chosen, vertex);
    };
    std::vector<bool> near(graph.vertex_count(), false);
    for (const Vertex vertex : certain.open) {
        if (std::ranges::any_of(graph.neighbors(vertex), is_chosen)) continue;
        near[vertex] = true;
        for (const Vertex neighbor : graph.neighbors(vertex)) near[neighbor] = true;
    }
    LabeledGraph away = LabeledGraph::induced(graph, [&](Vertex vertex) { return !near[vertex]; });
    const VertexSet optimum = vertices_where(
        away.label.size(), [&](Vertex vertex) { return is_chosen(away.label[vertex]); });
    away.label = component.labels_of(std::move(away.label));
    effort.spend(4 * volume(graph));
    explore_first_plateau(away, optimum, searching, status, effort);
}

}  // namespace kecore::detail
