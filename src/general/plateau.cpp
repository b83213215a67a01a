#include "general/plateau.hpp"

#include "general/walk.hpp"
#include "graph/adjacency.hpp"

namespace kecore::detail {
namespace {

/// The swaps that may follow the loss of a vertex, before the walk is taken back.
constexpr int longest_dip = 200;
constexpr Work most_patience = Work{1} << 24;

/// Gives up a vertex and looks for another, to reach optima that swaps alone do not.
void dip(Walk& walk, Effort& effort) {
    const std::size_t optimum = walk.size();
    walk.step(2, effort);
    for (int step = 0; step < longest_dip && walk.size() < optimum && walk.choices(1) != 0;
         ++step) {
        walk.step(1, effort);
    }
    if (walk.size() < optimum) walk.revert(effort);
}

}  // namespace

void explore_plateau(const Region& region, const VertexSet& optimum, Work searching,
                     std::span<Status> status, Effort& effort) {
    const Part& part = region.part;
    const auto is_news = [&](Vertex vertex, bool member) {
        if (part.label[vertex] == no_vertex) return false;
        Status& known = status[part.label[vertex]];
        if (known != (member ? Status::undecided : Status::in_corona)) return false;
        known = Status::sometimes;
        return true;
    };
    std::size_t open = 0;
    for (const Vertex subject : region.subjects) {
        is_news(subject, std::ranges::binary_search(optimum, subject));
        open += is_open(status[part.label[subject]]);
    }
    if (open <= 2) return;

    Walk walk(part.graph, optimum, effort);
    assert(walk.size() == optimum.size());

    const Work patience = volume(part.graph) + std::min(searching / 8, most_patience);
    for (Work last_news = effort.spent(); open != 0 && effort.lasts_until(last_news + patience);) {
        const bool stale = effort.spent() > last_news + patience / 2;
        const bool stuck = walk.choices(1) == 0;
        if (walk.choices(2) != 0 && (stuck || (stale && walk.dice().below(longest_dip) == 0))) {
            dip(walk, effort);
        } else if (stuck) {
            return;
        } else {
            walk.step(1, effort);
        }
        for (const Vertex vertex : walk.moved()) {
            if (!is_news(vertex, walk.contains(vertex))) continue;
            last_news = effort.spent();
            --open;
        }
        walk.keep();
    }
}

}  // namespace kecore::detail
