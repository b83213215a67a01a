// Ebenegger, Hammer and de Werra, "Pseudo-Boolean functions and stability of graphs", 1984.

#include <iterator>

#include "general/reduce/rules.hpp"

namespace kecore::detail {
namespace {

/// A new vertex. Those of one `low` stand together for it and their `high`s.
struct Pair {
    Vertex low;
    Vertex high;
    Vertex vertex;
    std::vector<Vertex> neighbors;
};

/// The missing edges among `around`, or false if they outnumber its vertices.
bool list_missing_edges(const DynamicGraph& graph, std::span<const Vertex> around,
                        std::vector<Vertex>& ends) {
    ends.clear();
    for (std::size_t low = 0; low < around.size(); ++low) {
        for (const Vertex high : around.subspan(low + 1)) {
            if (graph.adjacent(around[low], high)) continue;
            if (ends.size() == 2 * around.size()) return false;
            ends.insert(ends.end(), {around[low], high});
        }
    }
    return true;
}

/// Each pair has its neighbours outside the neighbourhood of `center`, and among earlier pairs.
std::vector<Pair> plan_pairs(DynamicGraph& graph, Vertex center, std::span<const Vertex> ends) {
    Marks& inside = graph.scratch().marks;
    inside.reset(graph.capacity());
    inside.insert(center);
    for (const Vertex neighbor : graph.neighbors(center)) inside.insert(neighbor);

    std::vector<Pair> pairs;
    for (Vertex index = 0; 2 * index < ends.size(); ++index) {
        Pair pair{ends[2 * index], ends[2 * index + 1], graph.capacity() + index};
        std::ranges::set_union(graph.neighbors(pair.low), graph.neighbors(pair.high),
                               std::back_inserter(pair.neighbors));
        graph.effort().spend(32 + 4 * pair.neighbors.size());
        std::erase_if(pair.neighbors, [&](Vertex other) { return inside.contains(other); });
        for (const Pair& earlier : pairs) {
            if (earlier.low != pair.low || graph.adjacent(earlier.high, pair.high)) {
                pair.neighbors.push_back(earlier.vertex);
            }
        }
        pairs.push_back(std::move(pair));
    }
    return pairs;
}

void record(DynamicGraph& graph, Vertex center, std::span<const Vertex> around,
            std::span<const Pair> pairs) {
    Lifting& lifting = graph.lifting();
    lifting.add_rule(graph.label(center), Lifting::When::none);
    for (const Pair& pair : pairs) lifting.add_condition(graph.label(pair.vertex));
    for (const Vertex neighbor : around) {
        lifting.add_rule(graph.label(neighbor), Lifting::When::any);
        for (const Pair& pair : pairs) {
            if (pair.low != neighbor && pair.high != neighbor) continue;
            lifting.add_condition(graph.label(pair.vertex));
        }
    }
    lifting.add_gain(1);
}

}  // namespace

bool reduce_struction(DynamicGraph& graph, Vertex vertex) {
    const std::size_t degree = graph.degree(vertex);
    if (degree > tuning::struction_degree) return false;
    const auto list = graph.neighbors(vertex);
    std::size_t arcs = 0;
    for (const Vertex neighbor : list) {
        if (graph.frozen(neighbor)) return false;
        arcs += graph.degree(neighbor);
    }
    std::vector<Vertex>& ends = graph.scratch().list;
    if (arcs > tuning::copied_edges || !list_missing_edges(graph, list, ends)) return false;

    const std::vector<Pair> pairs = plan_pairs(graph, vertex, ends);
    const std::size_t old_edges = arcs + pairs.size() - degree * (degree - 1) / 2;
    std::size_t new_edges = 0;
    for (const Pair& pair : pairs) new_edges += pair.neighbors.size();
    if (new_edges > old_edges + tuning::struction_new_edges * (degree + 1 - pairs.size()))
        return false;

    const std::vector<Vertex> around(list.begin(), list.end());
    graph.remove(vertex);
    for (const Vertex neighbor : around) graph.remove(neighbor);
    for (const Pair& pair : pairs) graph.connect(graph.add_vertex(), pair.neighbors);
    record(graph, vertex, around, pairs);
    return true;
}

}  // namespace kecore::detail
