#include "general/reduce/rules.hpp"

namespace kecore::detail {
namespace {

bool misses(const DynamicGraph& graph, Vertex vertex, Vertex other) {
    return other != vertex && graph.contains(other) && !graph.adjacent(vertex, other);
}

/// The first of the ascending `list` that is outside the closed neighbourhood of `vertex`.
Vertex first_missed(DynamicGraph& graph, Vertex vertex, std::span<const Vertex> list) {
    // Long lists of similar lengths are quicker to merge than to search.
    if (list.size() < 16 || graph.degree(vertex) > 4 * list.size()) {
        const auto found =
            std::ranges::find_if(list, [&](Vertex other) { return misses(graph, vertex, other); });
        return found == list.end() ? no_vertex : *found;
    }
    const auto neighbors = graph.neighbors(vertex);
    std::size_t next = 0;
    Vertex missed = no_vertex;
    for (const Vertex other : list) {
        while (next < neighbors.size() && neighbors[next] < other) ++next;
        const bool listed = next < neighbors.size() && neighbors[next] == other;
        if (listed || other == vertex || !graph.contains(other)) continue;
        missed = other;
        break;
    }
    graph.effort().spend(4 + next);
    return missed;
}

/// Visits the neighbours of `vertex` that `eligible` accepts, and whose closed neighbourhoods hold
/// that of `vertex`. `visit` may remove them.
template <class Eligible, class Visit>
void for_each_dominated(DynamicGraph& graph, Vertex vertex, const Eligible& eligible,
                        const Visit& visit) {
    const auto around = graph.neighbors(vertex);
    graph.effort().spend(around.size());
    // A neighbour that one candidate misses is likely to be missed by the next.
    Vertex missed = no_vertex;
    for (const Vertex candidate : around) {
        if (graph.degree(candidate) < graph.degree(vertex) || !eligible(candidate)) continue;
        if (missed != no_vertex && misses(graph, candidate, missed)) continue;
        missed = first_missed(graph, candidate, around);
        if (missed == no_vertex) visit(candidate);
        if (graph.effort().expired()) return;
    }
}

/// Whether `vertex` weighs as much as all its neighbours together.
bool outweighs_neighbors(DynamicGraph& graph, Vertex vertex) {
    Weight lead = graph.weight(vertex);
    return std::ranges::all_of(graph.neighbors(vertex), [&](Vertex other) {
        graph.effort().spend(1);
        return (lead -= graph.weight(other)) >= 0 && !graph.frozen(other);
    });
}

}  // namespace

bool reduce_domination(DynamicGraph& graph, Vertex vertex) {
    const Vertex order_before = graph.vertex_count();
    if (graph.weight(vertex) == 0) {
        graph.remove(vertex);
        return true;
    }
    for_each_dominated(
        graph, vertex,
        [&](Vertex other) {
            return !graph.frozen(other) && graph.weight(other) <= graph.weight(vertex);
        },
        [&](Vertex other) { graph.remove(other); });
    if (graph.is_weighted() ? outweighs_neighbors(graph, vertex) : graph.degree(vertex) == 0)
        graph.take(vertex);
    return graph.vertex_count() != order_before;
}

std::vector<Edge> find_twice_dominated(const Graph& graph, Effort& effort) {
    std::vector substitutes(graph.vertex_count(), Edge(no_vertex, no_vertex));
    if (!effort.uses(Technique::twice_domination)) return substitutes;
    const Work end = effort.spent() + tuning::short_passes * volume(graph);
    Lifting lifting(graph.vertex_count());
    DynamicGraph rest(effort);
    rest.load(LabeledGraph::whole(graph), lifting);
    std::vector<Vertex> first_found(graph.vertex_count(), no_vertex);
    std::vector<Vertex> queue = by_ascending_degree(graph);
    std::vector<bool> queued(graph.vertex_count(), true);
    for (std::size_t next = 0; next < queue.size() && effort.lasts_until(end); ++next) {
        const Vertex vertex = queue[next];
        queued[vertex] = false;
        if (!rest.contains(vertex)) continue;
        const auto is_lighter = [&](Vertex other) {
            return rest.weight(other) < rest.weight(vertex);
        };
        for_each_dominated(
            rest, vertex,
            [&](Vertex other) {
                return rest.degree(other) > rest.degree(vertex) || is_lighter(other);
            },
            [&](Vertex other) {
                Vertex& first = first_found[other];
                if (first == no_vertex || !rest.contains(first) || is_lighter(other))
                    first = vertex;
                const bool together = first != vertex && !rest.adjacent(first, vertex);
                if (rest.weight(first) + (together ? rest.weight(vertex) : 0) <= rest.weight(other))
                    return;
                substitutes[other] = {first, vertex};
                rest.remove(other);
            });
        for (const Vertex changed : rest.changed()) {
            if (!queued[changed]) queue.push_back(changed);
            queued[changed] = true;
        }
        rest.changed().clear();
    }
    effort.count(Technique::twice_domination, graph.vertex_count() - rest.vertex_count());
    return substitutes;
}

}  // namespace kecore::detail
