// The theorem of Gallai (1964) and Edmonds (1965), and the status of each edge.

#include "graph/edge_lists.hpp"
#include "structure/alternating_cycles.hpp"
#include "structure/bipartite_blocks.hpp"
#include "structure/structure.hpp"

namespace kecore {
namespace detail {
namespace {

GallaiEdmonds sets_of(const Sides& side, Team& team) {
    const auto having = [&](Side wanted) {
        return collect<VertexSet>(static_cast<Vertex>(side.size()), team,
                                  [&](Vertex vertex) { return side[vertex] == wanted; });
    };
    return {having(Side::in), having(Side::out), having(Side::open)};
}

/// D is what even alternating paths reach from the unmatched vertices.
Sides gallai_edmonds(const Graph& graph, Mates mate, const EdgeUses& uses, Team& team) {
    const Array<Vertex> roots = unmatched_vertices(mate, team);
    Sides side(mate.size(), Side::open);
    // That is far quicker, and contradicts itself just if it meets a blossom.
    if (force(graph, mate, roots, side, team)) return side;
    BlossomSearch search(graph, mate, uses);
    for (const Vertex root : roots) search.add_root(root, 0);
    search.complete(0);
    std::ranges::fill(side, Side::open);
    for (const Vertex vertex : search.reached())
        side[vertex] = search.is_even(vertex, 0) ? Side::in : Side::out;
    return side;
}

void fill_bipartite(const Graph& graph, const MaximumMatching& matching, MatchingStructure& result,
                    Team& team) {
    const BipartiteBlocks blocks = find_blocks(graph, matching, team);
    result.gallai_edmonds = sets_of(blocks.side, team);
    result.always =
        matched_edges(matching.mate, team, [&](Vertex end) { return blocks.fixes(end); });
    result.never = edges_where(
        graph, team, [&](Vertex first, Vertex second) { return !blocks.allows(first, second); });
}

void fill_general(const Graph& graph, const Mates& mate, MatchingStructure& result,
                  Context& context) {
    Team& team = context.team();
    EdgeUses uses(graph);
    const Sides side = gallai_edmonds(graph, mate, uses, team);
    result.gallai_edmonds = sets_of(side, team);
    decide_uses(graph, mate, side, uses, context);

    // For a vertex of C, whether it can have another mate.
    Array<Use> choice(mate.size(), Use::some);
    team.for_each(graph.vertex_count(), [&](Vertex vertex) {
        if (side[vertex] != Side::open) return;
        choice[vertex] = Use::none;
        for (const Vertex& neighbor : graph.neighbors(vertex)) {
            if (neighbor != mate[vertex] && uses.at(neighbor) != Use::none &&
                choice[vertex] != Use::some)
                choice[vertex] = uses.at(neighbor);
        }
    });
    result.always = matched_edges(mate, team, [&](Vertex end) {
        return choice[end] == Use::none || choice[mate[end]] == Use::none;
    });
    result.never = edges_where(
        graph, team, [&](Vertex, const Vertex& second) { return uses.at(second) == Use::none; });
    result.undecided = edges_where(graph, team, [&](Vertex first, const Vertex& second) {
        if (mate[first] != second) return uses.at(second) == Use::open;
        return choice[first] == Use::open && choice[second] == Use::open;
    });
}

}  // namespace

MatchingStructure matching_structure(const Graph& graph, Context& context) {
    Context& fast = context.for_passes_over(graph);
    const MaximumMatching matching = find_maximum_matching(graph, fast);
    MatchingStructure result{matched_edges(matching.mate, fast.team())};
    if (matching.coloring) {
        fill_bipartite(graph, matching, result, fast.team());
    } else {
        fill_general(graph, matching.mate, result, fast);
    }
    return result;
}

}  // namespace detail

MatchingStructure matching_structure(const Graph& graph, const Options& options) {
    detail::Context context(options);
    return detail::matching_structure(graph, context);
}

}  // namespace kecore
