// Xiao and Nagamochi, "Confining sets and avoiding bottleneck cases: a simple maximum independent
// set algorithm in degree-3 graphs", 2013.

#include <optional>

#include "general/reduce/rules.hpp"

namespace kecore::detail {
namespace {

/// Two vertices of `list`, other than `skipped`, without an edge between them.
std::optional<Edge> missing_edge(const DynamicGraph& graph, std::span<const Vertex> list,
                                 Vertex skipped) {
    for (std::size_t high = 1; high < list.size(); ++high) {
        if (list[high] == skipped) continue;
        for (const Vertex low : list.first(high)) {
            if (low != skipped && !graph.adjacent(low, list[high])) return Edge{low, list[high]};
        }
    }
    return std::nullopt;
}

/// The neighbour without which the others form a clique, and are no heavier than `vertex`. Of two,
/// the one with fewer edges to copy. It is an end of the `missing` edge.
Vertex find_spout(DynamicGraph& graph, Vertex vertex, Edge missing) {
    const auto around = graph.neighbors(vertex);
    auto [first, second] = missing;
    if (graph.degree(first) > graph.degree(second)) std::swap(first, second);
    for (const Vertex spout : {first, second}) {
        const auto is_heavier = [&](Vertex other) {
            return other != spout && graph.weight(other) > graph.weight(vertex);
        };
        if (!missing_edge(graph, around, spout) && std::ranges::none_of(around, is_heavier))
            return spout;
    }
    return no_vertex;
}

/// The vertex is in unless one of its neighbours is, which form a clique.
void transfer_weight(DynamicGraph& graph, Vertex vertex) {
    const auto around = graph.neighbors(vertex);
    const Weight weight = graph.weight(vertex);
    Lifting& lifting = graph.lifting();
    lifting.add_rule(graph.label(vertex), Lifting::When::none);
    lifting.add_gain(weight);
    graph.remove(vertex);
    for (const Vertex neighbor : around) {
        lifting.add_condition(graph.label(neighbor));
        graph.lighten(neighbor, weight);
    }
}

}  // namespace

// Some optimum holds the vertex or the spout. It can do so unless it meets both the clique and the
// other neighbours of the spout, so new edges forbid that. A member of the clique then stands for
// itself and the spout, and what those two gain over the vertex is all that is left to win.
bool reduce_funnel(DynamicGraph& graph, Vertex vertex) {
    if (graph.has_frozen_neighbor(vertex)) return false;
    const auto missing = missing_edge(graph, graph.neighbors(vertex), no_vertex);
    // With unit weights, domination does the same.
    if (!missing && !graph.is_weighted()) return false;
    if (!missing) {
        transfer_weight(graph, vertex);
        return true;
    }
    const Vertex spout = find_spout(graph, vertex, *missing);
    if (spout == no_vertex) return false;

    std::vector<Vertex>& clique = graph.scratch().list;
    clique.clear();
    for (const Vertex neighbor : graph.neighbors(vertex)) {
        if (neighbor != spout) clique.push_back(neighbor);
    }

    if ((clique.size() - 1) * graph.degree(spout) > tuning::copied_edges) return false;

    graph.remove(vertex);
    std::erase_if(clique, [&](Vertex member) {
        if (!graph.adjacent(member, spout)) return false;
        graph.remove(member);
        return true;
    });
    std::vector<Vertex>& beyond = graph.scratch().other_list;
    const auto around_spout = graph.neighbors(spout);
    beyond.assign(around_spout.begin(), around_spout.end());
    const Weight lead = graph.weight(spout) - graph.weight(vertex);
    lead > 0 ? graph.lighten(spout, graph.weight(vertex)) : graph.remove(spout);

    Lifting& lifting = graph.lifting();
    lifting.add_rule(graph.label(vertex), Lifting::When::none);
    lifting.add_condition(graph.label(spout));
    lifting.add_rule(graph.label(spout), Lifting::When::any);
    lifting.add_condition(graph.label(spout));
    for (const Vertex member : clique) {
        lifting.add_condition(graph.label(member));
        graph.lighten(member, std::max<Weight>(-lead, 0));
        if (graph.contains(member)) graph.connect(member, beyond);
    }
    lifting.add_gain(graph.weight(vertex));
    return true;
}

}  // namespace kecore::detail
