// Larson, "The critical independence number and an independence decomposition", 2011.
// Iwata, Oka and Yoshida, "Linear-time FPT algorithms via network flow", 2014.

#include "general/critical/relaxation.hpp"

#include "graph/vertex_lists.hpp"
#include "konig/strong_components.hpp"
#include "matching/maximum_matching.hpp"

namespace kecore::detail {
namespace {

/// Each vertex v stands for itself on the left, and has the copy n + v on the right.
Graph double_cover(const Graph& graph) {
    const Vertex order = graph.vertex_count();
    if (order > max_vertices / 2) {
        throw std::length_error("the double cover of the graph would have too many vertices");
    }
    Adjacency cover{.targets = Array<Vertex>(4 * graph.edge_count())};
    cover.offsets.reserve(2 * std::size_t{order} + 1);
    cover.offsets.push_back(0);
    std::size_t written = 0;
    for (const Vertex shift : {order, Vertex{0}}) {
        for (Vertex vertex = 0; vertex < order; ++vertex) {
            for (const Vertex neighbor : graph.neighbors(vertex)) {
                cover.targets[written++] = neighbor + shift;
            }
            cover.offsets.push_back(written);
        }
    }
    return std::move(cover).into_graph();
}

}  // namespace

Array<LpValue> solve_relaxation(const Graph& graph, Context& context) {
    const Vertex order = graph.vertex_count();
    const Graph cover = double_cover(graph);
    const Mates mate = find_maximum_matching(cover, context, color_sides(order, order)).mate;

    // What the unmatched vertices on the left force is ker, and the copies of its neighbours.
    Sides side(cover.vertex_count(), Side::open);
    const auto unmatched = [&](Vertex vertex) { return mate[vertex] == no_vertex; };
    force_without_contradiction(cover, mate, vertices_where(order, unmatched), side,
                                context.team());
    Array<LpValue> value(order, LpValue::half);
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (side[vertex] == Side::in) value[vertex] = LpValue::one_in_all;
        if (side[order + vertex] == Side::out) value[vertex] = LpValue::zero;
    }

    // The matching is perfect on the rest, and "v is one" and "the mate of its copy is one" are
    // opposite literals of a 2-SAT formula. Only those that force each other must stay at a half.
    const VertexSet rest =
        vertices_where(order, [&](Vertex vertex) { return value[vertex] == LpValue::half; });
    const auto [members, first] = find_strong_components(cover, mate, side, Side::open, rest);
    Array<Vertex> component(order);
    for (Vertex number = 0; number + 1 < first.size(); ++number) {
        for (Vertex index = first[number]; index < first[number + 1]; ++index)
            component[members[index]] = number;
    }
    for (const Vertex vertex : rest) {
        const Vertex opposite = component[mate[order + vertex]];
        if (component[vertex] < opposite) value[vertex] = LpValue::one;
        if (component[vertex] > opposite) value[vertex] = LpValue::zero;
    }
    return value;
}

}  // namespace kecore::detail
