#include "konig/implications.hpp"

#include <numeric>

#include "graph/traversal.hpp"
#include "konig/strong_components.hpp"
#include "support/collect.hpp"

namespace kecore::detail {
namespace {

/// The out ends of the undecided matched edges, grouped by node. Pendants lie on no cycle, and
/// imply only earlier ones, so only the rest needs a search.
StrongComponents group_members(const Graph& graph, const MaximumMatching& matching,
                               const Sides& side, const Sides& forced, Team& team) {
    const std::size_t count = matching.pendants.size();
    const auto support = [&](std::size_t back) {
        return matching.pendants[count - 1 - back].support;
    };
    const auto supports = collect<Array<Vertex>>(
        count, team, [&](std::size_t back) { return forced[support(back)] == Side::open; },
        support);

    Sides searched = forced;
    for (const Vertex vertex : supports) searched[vertex] = Side::out;
    const auto roots = collect<Array<Vertex>>(graph.vertex_count(), team, [&](Vertex vertex) {
        return (searched[vertex] == Side::open) & (side[vertex] == Side::out);
    });
    StrongComponents members = find_strong_components(graph, matching.mate, side, Side::in, roots);

    members.vertices.insert(members.vertices.end(), supports.begin(), supports.end());
    members.first.resize(members.first.size() + supports.size());
    const auto singles = std::span(members.first).last(supports.size() + 1);
    std::iota(singles.begin(), singles.end(), singles.front());
    return members;
}

/// The links of a run of nodes. Sets the end of each node's list, counted within the run.
Array<Link> gather_links(const Graph& graph, const StrongComponents& members, Node begin, Node end,
                         Implications& result) {
    Array<Link> links;
    std::size_t count = 0;
    Node node = begin;
    const auto vertices =
        std::span(members.vertices)
            .subspan(members.first[begin], members.first[end] - members.first[begin]);
    scan_neighbors(graph, vertices, result.link_to.data(),
                   [&](const Vertex& vertex, auto neighbors) {
                       if (&vertex == &members.vertices[0] + members.first[node + 1]) ++node;
                       if (links.size() < count + neighbors.size())
                           links.resize(2 * (count + neighbors.size()));
                       for (const Vertex neighbor : neighbors) {
                           const Link link = result.link_to[neighbor];
                           links[count] = link;
                           count += (link.node() != Implications::decided) &
                                    (link.is_rival() | (link.node() != node));
                       }
                       result.first_link[node + 1] = count;
                   });
    links.resize(count);
    return links;
}

}  // namespace

Implications condense(const Graph& graph, const MaximumMatching& matching, const Sides& side,
                      const Sides& forced, Team& team) {
    const StrongComponents members = group_members(graph, matching, side, forced, team);
    const auto node_count = static_cast<Node>(members.size());
    Implications result{
        .first_link = Array<std::size_t>(node_count + 1),
        .link_to = Array<Link>(graph.vertex_count(), Link(Implications::decided, false))};
    team.for_each(node_count, [&](Node node) {
        for (Vertex index = members.first[node]; index < members.first[node + 1]; ++index) {
            const Vertex vertex = members.vertices[index];
            result.link_to[vertex] = Link(node, true);
            result.link_to[matching.mate[vertex]] = Link(node, false);
        }
    });

    constexpr std::size_t grain = 32 * search_grain;
    std::vector<Array<Link>> runs(node_count / grain + 1);
    team.for_chunks(node_count, grain, [&](std::size_t begin, std::size_t end, unsigned) {
        runs[begin / grain] =
            gather_links(graph, members, static_cast<Node>(begin), static_cast<Node>(end), result);
    });
    std::vector<std::size_t> start{0};
    for (const Array<Link>& run : runs) start.push_back(start.back() + run.size());
    result.first_link[0] = 0;
    result.links.resize(start.back());
    team.for_chunks(node_count, grain, [&](std::size_t begin, std::size_t end, unsigned) {
        const std::size_t run = begin / grain;
        std::copy(runs[run].begin(), runs[run].end(), result.links.data() + start[run]);
        for (std::size_t node = begin; node < end; ++node)
            result.first_link[node + 1] += start[run];
    });
    return result;
}

}  // namespace kecore::detail
