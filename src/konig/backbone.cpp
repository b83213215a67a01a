// The methods go from cheap to thorough, and each gets only what the last one left open.

#include "konig/backbone.hpp"

#include <cmath>

#include "konig/exchanges.hpp"
#include "konig/lanes.hpp"

namespace kecore::detail {
namespace {

/// How many passes over the implications the exchanges may cost.
constexpr std::size_t exchange_passes = 16;

/// Where implications are dense, most of the core follows from any one of its vertices, and a
/// search for a contradiction finds one after about √m steps, by the birthday effect.
void probe_sample(const Graph& graph, const Mates& mate, const Sides& side, Sides& forced,
                  Team& team) {
    constexpr Vertex samples = 16;
    const Vertex stride = graph.vertex_count() / samples;
    const auto budget = static_cast<std::size_t>(8 * std::sqrt(graph.edge_count()));
    if (samples * budget > graph.edge_count()) return;
    Trial trial(graph, mate, forced);
    for (Vertex sample = 0; sample < samples; ++sample) {
        const Vertex end = sample * stride;
        if (forced[end] != Side::open) continue;
        const Vertex vertex = side[end] == Side::in ? end : mate[end];
        trial.assume_out(vertex);
        if (trial.advance(budget) == Trial::Outcome::contradictory) {
            force_without_contradiction(graph, mate, {&vertex, 1}, forced, team);
        }
    }
}

Verdicts judge(const Implications& implications, Context& context) {
    Verdicts verdicts(implications.node_count(), Verdict::open);
    const Array<Rivalry> rivalries = list_rivalries(implications);
    if (2 * rivalries.size() > lane_count) {
        const std::size_t size = implications.node_count() + implications.links.size();
        try_exchanges(implications, exchange_passes * size, verdicts, context);
    }
    const std::size_t open = std::count(verdicts.begin(), verdicts.end(), Verdict::open);
    if (2 * rivalries.size() < std::max(open, lane_count)) {
        settle_by_rivalries(implications, rivalries, widest_instruction_set(), verdicts, context);
    } else {
        settle_by_nodes(implications, widest_instruction_set(), verdicts, context);
    }
    return verdicts;
}

}  // namespace

Sides find_backbone(const Graph& graph, const MaximumMatching& matching, const Sides& side,
                    Context& context) {
    Team& team = context.team();
    Sides forced(graph.vertex_count(), Side::open);
    force_without_contradiction(graph, matching.mate, unmatched_vertices(matching.mate, team),
                                forced, team);
    probe_sample(graph, matching.mate, side, forced, team);

    const Implications implications = condense(graph, matching, side, forced, team);
    const Verdicts verdicts = judge(implications, context);
    team.for_each(graph.vertex_count(), [&](Vertex vertex) {
        const Node node = implications.link_to[vertex].node();
        if (node != Implications::decided && verdicts[node] == Verdict::core) {
            forced[vertex] = side[vertex];
        }
    });
    return forced;
}

}  // namespace kecore::detail
