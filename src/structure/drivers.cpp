// Liu, Slotine and Barabási, "Controllability of complex networks", 2011: split each node into an
// out-copy and an in-copy; the drivers are the nodes whose in-copy a maximum matching misses.
// Jia and others, "Emergence of bimodality in controlling complex networks", 2013, for the classes.

#include <numeric>
#include <string>

#include "graph/builder.hpp"
#include "graph/vertex_lists.hpp"
#include "structure/bipartite_blocks.hpp"
#include "structure/structure.hpp"

namespace kecore {
namespace detail {
namespace {

/// The in-copy of a node is its row, and so keeps its number.
Graph split_nodes(std::size_t node_count, std::span<const Edge> arcs, Team& team) {
    if (node_count > max_vertices / 2)
        throw std::length_error("a network may have at most " + std::to_string(max_vertices / 2) +
                                " nodes");
    Array<Edge> edges;
    edges.reserve(arcs.size());
    for (const auto& [from, to] : arcs) {
        if (std::max(from, to) >= node_count) {
            throw std::out_of_range("an arc ends at " + std::to_string(std::max(from, to)) +
                                    ", but the network has " + std::to_string(node_count) +
                                    " nodes, numbered from 0");
        }
        edges.emplace_back(to, node_count + from);
    }
    const std::span<const Edge> block = edges;
    return build_graph(2 * node_count, {&block, 1}, team);
}

Drivers classify_nodes(const Graph& split, const Mates& mate, Team& team) {
    const Vertex node_count = split.vertex_count() / 2;
    Drivers result{
        vertices_where(node_count, [&](Vertex node) { return mate[node] == no_vertex; })};
    if (result.drivers.empty() && node_count != 0) {
        VertexSet& candidates = node_count == 1 ? result.always : result.sometimes;
        candidates.resize(node_count);
        std::iota(candidates.begin(), candidates.end(), 0);
        result.drivers = {0};
        return result;
    }

    // In a bipartite graph the unmatched vertices force the whole core.
    Sides core(split.vertex_count(), Side::open);
    force_without_contradiction(split, mate, result.drivers, core, team);
    for (Vertex node = 0; node < node_count; ++node) {
        VertexSet& possible = split.degree(node) == 0 ? result.always : result.sometimes;
        (core[node] == Side::in ? possible : result.never).push_back(node);
    }
    return result;
}

LinkClasses classify_links(const Graph& split, const BipartiteBlocks& blocks) {
    const Vertex node_count = split.vertex_count() / 2;
    LinkClasses links;
    for (Vertex from = 0; from < node_count; ++from) {
        for (const Vertex to : split.neighbors(node_count + from)) {
            std::vector<Edge>& allowed = blocks.fixes(to) ? links.critical : links.ordinary;
            (blocks.allows(node_count + from, to) ? allowed : links.redundant)
                .emplace_back(from, to);
        }
    }
    return links;
}

}  // namespace

Control find_drivers(std::size_t node_count, std::span<const Edge> arcs, bool with_links,
                     Context& context) {
    Team& team = context.team();
    const Graph split = split_nodes(node_count, arcs, team);
    const MaximumMatching matching =
        find_maximum_matching(split, context, color_sides(node_count, node_count));
    Control result{classify_nodes(split, matching.mate, team)};
    if (with_links) result.links = classify_links(split, find_blocks(split, matching, team));
    return result;
}

}  // namespace detail

Drivers find_drivers(std::size_t node_count, std::span<const Edge> arcs, const Options& options) {
    detail::Context context(options);
    return detail::find_drivers(node_count, arcs, false, context);
}

}  // namespace kecore
