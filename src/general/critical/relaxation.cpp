// Larson, "The critical independence number and an independence decomposition", 2011.
// Iwata, Oka and Yoshida, "Linear-time FPT algorithms via network flow", 2014.

#include "general/critical/relaxation.hpp"

#include "graph/double_cover.hpp"
#include "graph/vertex_lists.hpp"
#include "konig/contraction.hpp"
#include "konig/strong_components.hpp"
#include "matching/maximum_flow.hpp"

namespace kecore::detail {
namespace {

/// `cover` is the double cover of a graph of that `order`, or its contraction, in which the vertex
/// v of the double cover is `node(v)`.
template <class NodeOf>
Array<LpValue> values_by_matching(Vertex order, const Graph& cover, const Coloring& color,
                                  const NodeOf& node, Context& context) {
    const Mates mate = find_maximum_matching(cover, context, color).mate;

    // What the unmatched vertices on the left force is ker, and the copies of its neighbours.
    Sides side(cover.vertex_count(), Side::open);
    const auto unmatched = [&](Vertex each) { return mate[each] == no_vertex && color[each] == 0; };
    force_without_contradiction(cover, mate, vertices_where(mate.size(), unmatched), side,
                                context.team());
    Array<LpValue> value(order, LpValue::half);
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (side[node(vertex)] == Side::in) value[vertex] = LpValue::one_in_all;
        if (side[node(order + vertex)] == Side::out) value[vertex] = LpValue::zero;
    }

    // The matching is perfect on the rest, and "v is one" and "the mate of its copy is one" are
    // opposite literals of a 2-SAT formula. Only those that force each other must stay at a half.
    const VertexSet rest =
        vertices_where(order, [&](Vertex vertex) { return value[vertex] == LpValue::half; });
    std::vector<Vertex> literals;
    literals.reserve(2 * rest.size());
    for (const Vertex vertex : rest) literals.push_back(node(vertex));
    for (const Vertex vertex : rest) literals.push_back(mate[node(order + vertex)]);
    const auto [members, first] =
        find_strong_components(cover, mate, side, Side::open, literals, &context);
    Array<Vertex> component(cover.vertex_count());
    for (Vertex number = 0; number + 1 < first.size(); ++number) {
        for (Vertex index = first[number]; index < first[number + 1]; ++index)
            component[members[index]] = number;
    }
    for (std::size_t index = 0; index < rest.size(); ++index) {
        const Vertex own = component[literals[index]];
        const Vertex opposite = component[literals[rest.size() + index]];
        if (own != opposite) value[rest[index]] = own < opposite ? LpValue::one : LpValue::zero;
    }
    return value;
}

}  // namespace

Relaxation solve_relaxation(const Graph& graph, Flow& cover_flow, Context& context) {
    const Vertex order = graph.vertex_count();
    const Graph cover = double_cover(graph);
    const Coloring sides = color_sides(order, order);
    if (!graph.is_weighted())
        return {values_by_matching(order, cover, sides, std::identity(), context)};

    maximize_flow(cover, sides, cover_flow, context);
    const Contraction pairs = contract(cover, cover_flow, sides, context);
    Coloring parity(pairs.graph.vertex_count());
    for (Vertex node = 0; node < parity.size(); ++node) parity[node] = node % 2;
    Relaxation relaxation{values_by_matching(
        order, pairs.graph, parity, [&](Vertex vertex) { return pairs.node[vertex]; }, context)};
    // On the left, each zero sends all its weight, and only to copies of ones.
    for (const auto& [from, to, amount] : cover_flow) {
        if (relaxation.value[from] == LpValue::zero)
            relaxation.flow.push_back({from, to - order, amount});
    }
    return relaxation;
}

Relaxation solve_relaxation(const Graph& graph, Context& context) {
    Flow none;
    return solve_relaxation(graph, none, context);
}

Flow induced_cover_flow(const Flow& cover_flow, Vertex order, VertexSet kept) {
    const std::size_t count = kept.size();
    kept.reserve(2 * count);
    for (std::size_t index = 0; index < count; ++index) kept.push_back(order + kept[index]);
    return induced_flow(cover_flow, 2 * order, kept);
}

}  // namespace kecore::detail
