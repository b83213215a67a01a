// Cuthill and McKee, "Reducing the bandwidth of sparse symmetric matrices", 1969.

#include "general/elimination/orders.hpp"

#include <queue>

#include "graph/adjacency.hpp"

namespace kecore::detail {
namespace {

/// All that `front` reaches, level by level. Returns where the last level begins.
std::size_t spread(const Graph& graph, Order& front) {
    std::vector<bool> reached(graph.vertex_count(), false);
    for (const Vertex vertex : front) reached[vertex] = true;
    std::size_t level = 0;
    for (std::size_t next = 0, end = front.size(); next < front.size(); ++next) {
        if (next == end) level = std::exchange(end, front.size());
        for (const Vertex neighbor : graph.neighbors(front[next])) {
            if (!reached[neighbor]) front.push_back(neighbor);
            reached[neighbor] = true;
        }
    }
    return level;
}

Order far_side(const Graph& graph, Order front) {
    const auto level = static_cast<std::ptrdiff_t>(spread(graph, front));
    return {front.begin() + level, front.end()};
}

Vertex corner_among(const Graph& graph, const Order& vertices) {
    return std::ranges::min(vertices, {}, [&](Vertex vertex) { return graph.degree(vertex); });
}

/// The path with the least sum of degrees, which in a lattice runs along the boundary.
Order side_between(const Graph& graph, Vertex from, Vertex to) {
    using Reached = std::pair<Work, Vertex>;
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> queue;
    std::vector<Vertex> before(graph.vertex_count(), no_vertex);
    before[from] = from;
    for (queue.emplace(0, from); before[to] == no_vertex;) {
        const auto [cost, vertex] = queue.top();
        queue.pop();
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            if (before[neighbor] != no_vertex) continue;
            before[neighbor] = vertex;
            queue.emplace(cost + graph.degree(neighbor), neighbor);
        }
    }
    Order path{to};
    while (path.back() != from) path.push_back(before[path.back()]);
    return path;
}

Order with_cliques_together(const Order& order, std::span<const CliqueCover::Clique> cliques,
                            std::span<const CliqueCover::Clique* const> home) {
    if (cliques.empty()) return order;
    Order result;
    std::vector<bool> is_placed(home.size(), false);
    const auto place = [&](Vertex vertex) {
        if (!is_placed[vertex]) result.push_back(vertex);
        is_placed[vertex] = true;
    };
    for (const Vertex vertex : order) {
        if (is_placed[vertex]) continue;
        place(vertex);
        if (home[vertex] != nullptr) std::ranges::for_each(home[vertex]->members, place);
    }
    return result;
}

}  // namespace

std::vector<Order> frontal_orders(const Graph& graph, std::span<const CliqueCover::Clique> cliques,
                                  Effort& effort) {
    const Vertex first = corner_among(graph, far_side(graph, {0}));
    const Order opposite = far_side(graph, {first});
    const Vertex second = corner_among(graph, opposite);
    const Vertex third = corner_among(graph, far_side(graph, {first, second}));
    std::vector<Order> orders{{first},
                              opposite,
                              side_between(graph, first, second),
                              side_between(graph, first, third),
                              side_between(graph, second, third)};

    std::vector<const CliqueCover::Clique*> home(graph.vertex_count(), nullptr);
    for (const CliqueCover::Clique& clique : cliques) {
        for (const Vertex member : clique.members) home[member] = &clique;
    }
    for (Order& order : orders) {
        spread(graph, order);
        order = with_cliques_together(order, cliques, home);
    }
    effort.spend(tuning::short_passes * volume(graph));
    return orders;
}

}  // namespace kecore::detail
