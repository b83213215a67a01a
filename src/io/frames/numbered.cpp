#include "io/frames/numbered.hpp"

#include "support/relaxed.hpp"

namespace kecore::io {
namespace {

using detail::no_vertex;

/// Calls `change` with each end that is not missing.
template <class Change>
void for_each_end(NumberedEdges& edges, detail::Team& team, const Change& change) {
    team.for_each(edges.rows.size(), [&](std::size_t row) {
        auto& [first, second] = edges.rows[row];
        if (first != no_vertex) change(first, Side::left);
        if (second != no_vertex) change(second, Side::right);
    });
}

/// Ids in an edge list are names: a number that no row mentions is no vertex.
VertexSet drop_unmentioned(NumberedEdges& edges, Vertex order, detail::Team& team) {
    detail::Array<std::uint8_t> mentioned(order, 0);
    for_each_end(edges, team, [&](Vertex end, Side) {
        if (detail::load(mentioned[end]) == 0) detail::store(mentioned[end], 1);
    });
    auto numbers =
        detail::collect<VertexSet>(order, team, [&](Vertex id) { return mentioned[id] != 0; });
    if (numbers.size() == order) return numbers;
    detail::Array<Vertex> rank(order);
    team.for_each(static_cast<Vertex>(numbers.size()),
                  [&](Vertex vertex) { rank[numbers[vertex]] = vertex; });
    for_each_end(edges, team, [&](Vertex& end, Side) { end = rank[end]; });
    return numbers;
}

/// Those of the numbers, before any is dropped.
SharedNames names_of_numbers(NumberedEdges& edges, bool two_sided) {
    const auto some = [&](std::size_t first, Vertex count) {
        if (edges.names.empty()) return numbered_names(count, 0);
        const auto names = std::span(edges.names).subspan(first, count);
        return listed_names({names.begin(), names.end()});
    };
    SharedNames left = some(0, edges.order);
    if (!two_sided) return left;
    return two_sided_names(left, edges.right_order ? some(edges.order, *edges.right_order) : left);
}

void watch_groups(const NumberedEdges& edges, Collector& graph) {
    if (!edges.plan || !edges.plan->edges.groups) return;
    GroupWatch watch;
    for (std::size_t row = 0; row < edges.groups.size(); ++row) {
        const auto [first, second] = edges.rows[row];
        if (first != no_vertex) watch.see(first, edges.groups[row][0]);
        if (second != no_vertex) watch.see(second, edges.groups[row][1]);
    }
    const EdgeLayout::Groups& groups = *edges.plan->edges.groups;
    watch.settle(*graph.names(), groups.title, groups.joined, graph);
}

void add_rows(NumberedEdges& edges, Collector& graph) {
    const bool mirrors = graph.keeps_arcs() && !edges.is_undirected.empty();
    if (edges.is_edge.empty() && !mirrors) return graph.adopt_edges(std::move(edges.rows));
    std::size_t whole = 0;
    std::size_t passed = 0;
    for (std::size_t row = 0; row < edges.rows.size(); ++row) {
        const auto [first, second] = edges.rows[row];
        if (first == no_vertex || second == no_vertex) continue;
        ++whole;
        if (!edges.is_edge.empty() && !edges.is_edge[row]) continue;
        ++passed;
        graph.set_direction(mirrors && edges.is_undirected[row] ? Direction::undirected
                                                                : Direction::directed);
        graph.add_edge(first, second);
    }
    if (!graph.options().where.empty()) graph.note(filter_note(passed, whole));
    if (whole != edges.rows.size() && edges.plan)
        graph.note("Rows with an empty end declared only the other vertex.");
    edges.rows = {};
}

void fill(NumberedEdges& edges, Collector& graph) {
    detail::Team& team = graph.context().team();
    const bool two_sided = edges.right_order || graph.options().bipartite;
    const std::uint64_t order =
        std::uint64_t{edges.order} + (two_sided ? edges.right_order.value_or(edges.order) : 0);
    if (order > max_vertices) throw_too_many_vertices(order);
    if (two_sided)
        for_each_end(edges, team,
                     [&](Vertex& end, Side side) { end += side == Side::right ? edges.order : 0; });
    SharedNames names = names_of_numbers(edges, two_sided);
    if (!edges.declared) {
        edges.numbers = drop_unmentioned(edges, names->size(), team);
        names = chosen_names(names, {edges.numbers.begin(), edges.numbers.end()});
    }
    graph.rename(names, two_sided);
    if (edges.plan) {
        graph.append(*edges.plan);
        graph.clues() = edges.plan->clues;
    }
    watch_groups(edges, graph);
    add_rows(edges, graph);
}

}  // namespace

Source numbered_source(NumberedEdges& edges) {
    return {"the graph", [&edges](Collector& graph) { fill(edges, graph); }};
}

}  // namespace kecore::io
