#include "konig/solve.hpp"

#include "konig/backbone.hpp"
#include "support/collect.hpp"

namespace kecore::detail {
namespace {

/// In a König-Egerváry graph the corona is all but the core's neighbours, which are its mates.
Array<Status> statuses_from(const Sides& backbone, Team& team) {
    return tabulate<Array<Status>>(
        backbone.size(), team, [side = backbone.data()](std::size_t vertex) {
            const Status decided = side[vertex] == Side::in ? Status::always : Status::never;
            return side[vertex] == Side::open ? Status::sometimes : decided;
        });
}

Sides outside_of(const Barrier& cover, Team& team) {
    return tabulate<Sides>(cover.size(), team, [covers = cover.data()](std::size_t vertex) {
        return covers[vertex] != 0 ? Side::out : Side::in;
    });
}

/// What the unmatched vertices leave open has a perfect matching, so either colour will do there.
KonigSolution solve_bipartite(const Graph& graph, const Mates& mate, const Coloring& color,
                              Wanted wanted, Team& team) {
    KonigSolution solution{.bipartite = true, .side = Sides(graph.vertex_count(), Side::open)};
    Sides& side = solution.side;
    force_without_contradiction(graph, mate, unmatched_vertices(mate, team), side, team);
    if (wanted == Wanted::statuses) solution.status = statuses_from(side, team);
    team.for_each(graph.vertex_count(), [&](Vertex vertex) {
        const Side by_color = color[vertex] == 0 ? Side::in : Side::out;
        side[vertex] = side[vertex] == Side::open ? by_color : side[vertex];
    });
    return solution;
}

}  // namespace

std::variant<KonigSolution, Obstruction> solve_konig(const Graph& graph,
                                                     const MaximumMatching& matching, Wanted wanted,
                                                     Context& context) {
    Team& team = context.team();
    if (matching.coloring) {
        if (wanted == Wanted::one_set && !matching.handed_over)
            return KonigSolution{.bipartite = true, .side = outside_of(matching.barrier, team)};
        return solve_bipartite(graph, matching.mate, *matching.coloring, wanted, team);
    }
    auto outcome = choose_sides(graph, matching, team);
    if (auto* obstruction = std::get_if<Obstruction>(&outcome)) return std::move(*obstruction);
    KonigSolution solution{.side = std::get<Sides>(std::move(outcome))};
    if (wanted == Wanted::statuses) {
        solution.status =
            statuses_from(find_backbone(graph, matching, solution.side, context), team);
    }
    return solution;
}

}  // namespace kecore::detail
