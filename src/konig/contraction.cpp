#include "konig/contraction.hpp"

#include <numeric>

#include "graph/builder.hpp"
#include "support/collect.hpp"

namespace kecore::detail {
namespace {

/// The groups 0 and 1 hold all that must have that colour in. Node c is matched to none, and puts
/// its neighbours out.
constexpr Vertex fixed_groups = 2;
constexpr Vertex first_matched = 2;

/// For the two fixed groups and then each vertex, the number of its group.
Array<Vertex> number_groups(const Graph& graph, const Flow& flow, const Coloring& color) {
    // Union-find, in which a parent is never higher than its child.
    Array<Vertex> parent(fixed_groups + graph.vertex_count());
    std::iota(parent.begin(), parent.end(), 0);
    const auto root_of = [&](Vertex item) {
        while (parent[item] != item) item = parent[item] = parent[parent[item]];
        return item;
    };
    Array<Weight> carried(graph.vertex_count(), 0);
    for (const auto& [from, to, amount] : flow) {
        carried[from] += amount;
        carried[to] += amount;
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (carried[vertex] < graph.weight(vertex)) parent[fixed_groups + vertex] = color[vertex];
    }
    for (const FlowEdge& edge : flow) {
        const Vertex one = root_of(fixed_groups + edge.from);
        const Vertex other = root_of(fixed_groups + edge.to);
        parent[std::max(one, other)] = std::min(one, other);
    }
    assert(parent[1] == 1);
    for (Vertex item = 0, count = 0; item < parent.size(); ++item)
        parent[item] = parent[item] == item ? count++ : parent[parent[item]];
    return parent;
}

}  // namespace

Contraction contract(const Graph& graph, const Flow& flow, const Coloring& color,
                     Context& context) {
    constexpr Progress contracting{"contracting the flow"};
    Team& team = context.team();
    const Array<Vertex> group = number_groups(graph, flow, color);
    const std::size_t order = first_matched + 2 * (std::size_t{std::ranges::max(group)} + 1);
    auto node = tabulate<Array<Vertex>>(graph.vertex_count(), team, [&](Vertex vertex) {
        return first_matched + 2 * group[fixed_groups + vertex] + color[vertex];
    });

    Array<Edge> edges{{0, first_matched + 1}, {1, first_matched + 2}};
    for (Vertex even = first_matched; even < order; even += 2) edges.emplace_back(even, even + 1);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (vertex % Team::light_grain == 0) context.checkpoint(contracting);
        const Vertex own = node[vertex];
        if (own < first_matched + 2 * fixed_groups) continue;
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            const Vertex other = node[neighbor];
            if (other == own) edges.emplace_back(own, 0);
            if (other / 2 < own / 2) edges.emplace_back(own, other);
        }
    }
    const std::span<const Edge> block = edges;
    return {build_graph(order, {&block, 1}, team), std::move(node)};
}

KonigSolution solve_by_flow(const Graph& graph, const Flow& flow, const Coloring& color,
                            Context& context) {
    const Contraction pairs = contract(graph, flow, color, context);
    const auto found = std::get<KonigSolution>(solve_konig(
        pairs.graph, find_maximum_matching(pairs.graph, context), Wanted::statuses, context));
    KonigSolution solution{.side = Sides(color.size()), .status = Array<Status>(color.size())};
    context.team().for_each(color.size(), [&](std::size_t vertex) {
        solution.side[vertex] = found.side[pairs.node[vertex]];
        solution.status[vertex] = found.status[pairs.node[vertex]];
    });
    return solution;
}

}  // namespace kecore::detail
