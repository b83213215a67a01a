#include "matching/maximum_matching.hpp"

#include <cmath>

#include "matching/forest.hpp"
#include "matching/greedy.hpp"
#include "matching/micali_vazirani.hpp"

namespace kecore::detail {
namespace {

std::size_t size_of(const Mates& mate) {
    return (mate.size() - std::count(mate.begin(), mate.end(), no_vertex)) / 2;
}

std::size_t root_n(const Graph& graph) {
    return static_cast<std::size_t>(std::sqrt(graph.vertex_count())) + 2;
}

MaximumMatching hand_over(const Graph& graph, Mates mate, Context& context) {
    Phases phases = finish_with_micali_vazirani(graph, mate, root_n(graph), context);
    return {.mate = std::move(mate), .barrier = std::move(phases.barrier), .handed_over = true};
}

/// None for the scattered start and forest.
Regions regions_for(const Graph& graph, Context& context) {
    Regions regions;
    if (context.uses(Technique::local_matching))
        regions = choose_regions(graph, context.team().size());
    if (regions.empty() && !context.uses(Technique::scattered_matching))
        regions = split_vertices(graph, 1);
    context.count(regions.empty() ? Technique::scattered_matching : Technique::local_matching, 1);
    return regions;
}

MaximumMatching search_from_greedy(const Graph& graph, std::span<const std::uint8_t> color,
                                   const MatchingPlan& plan, Context& context) {
    const Regions regions = plan.regions ? *plan.regions : regions_for(graph, context);
    GreedyStart start =
        regions.empty() ? start_scattered(graph, context) : start_local(graph, regions, context);
    const ForestTask task{start.mate, start.peeled, color,
                          plan.forest_budget.value_or(root_n(graph) * volume(graph))};
    auto barrier = regions.empty() ? grow_scattered(graph, task, context)
                                   : grow_local(graph, regions, task, context);
    if (!barrier) return hand_over(graph, std::move(start.mate), context);
    // Without the supports, every other peeled vertex is an odd component.
    for (const Pendant& pendant : start.pendants) (*barrier)[pendant.support] = 1;
    return {.mate = std::move(start.mate),
            .pendants = std::move(start.pendants),
            .barrier = std::move(*barrier)};
}

}  // namespace

MaximumMatching find_maximum_matching(const Graph& graph, Context& context,
                                      std::optional<Coloring> coloring, const MatchingPlan& plan) {
    if (!coloring) coloring = two_coloring(graph, context.team());
    const auto color = coloring ? std::span(*coloring) : std::span<std::uint8_t>();
    MaximumMatching matching =
        context.options().matcher == Matcher::micali_vazirani
            ? hand_over(graph, Mates(graph.vertex_count(), no_vertex), context)
            : search_from_greedy(graph, color, plan, context);
    matching.size = size_of(matching.mate);
    matching.coloring = std::move(coloring);
    return matching;
}

}  // namespace kecore::detail
