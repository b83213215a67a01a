// Ebenegger, Hammer and de Werra, "Pseudo-Boolean functions and stability of graphs", 1984.

#include <iterator>

#include "general/rules.hpp"

namespace kecore::detail {
namespace {

/// The new vertices of one `low` stand together for it and their `high`s.
struct Pair {
    Vertex low;
    Vertex high;
    Vertex replacement = 0;
    std::vector<Vertex> neighbors;
};

/// The missing edges among `around`, unless there are more than `most`.
bool list_missing_edges(const Reducible& graph, std::span<const Vertex> around, std::size_t most,
                        std::vector<Vertex>& ends) {
    ends.clear();
    for (std::size_t low = 0; low < around.size(); ++low) {
        for (const Vertex high : around.subspan(low + 1)) {
            if (graph.adjacent(around[low], high)) continue;
            if (ends.size() == 2 * most) return false;
            ends.insert(ends.end(), {around[low], high});
        }
    }
    return true;
}

void record(Reducible& graph, Vertex vertex, std::span<const Vertex> around,
            std::span<const Pair> pairs) {
    Lifting& lifting = graph.lifting();
    lifting.add_rule(graph.label(vertex), Lifting::When::none);
    for (const Pair& pair : pairs) lifting.add_condition(graph.label(pair.replacement));
    for (const Vertex neighbor : around) {
        lifting.add_rule(graph.label(neighbor), Lifting::When::any);
        for (const Pair& pair : pairs) {
            if (pair.low != neighbor && pair.high != neighbor) continue;
            lifting.add_condition(graph.label(pair.replacement));
        }
    }
    lifting.add_gain();
}

}  // namespace

bool reduce_struction(Reducible& graph, Vertex vertex) {
    constexpr std::size_t most_degree = 12;

    constexpr long slack = 20;
    if (graph.degree(vertex) > most_degree) return false;
    const auto view = graph.neighbors(vertex);
    if (std::ranges::any_of(view, [&](Vertex other) { return graph.frozen(other); })) return false;
    std::vector<Vertex>& ends = graph.scratch().list;
    if (!list_missing_edges(graph, view, view.size(), ends)) return false;
    const std::vector<Vertex> around(view.begin(), view.end());

    Marks& inside = graph.scratch().marks;
    inside.reset(graph.capacity());
    inside.insert(vertex);
    for (const Vertex neighbor : around) inside.insert(neighbor);
    long old_edges = 0;
    for (const Vertex neighbor : around) old_edges += graph.degree(neighbor);
    if (old_edges > 2000) return false;
    old_edges -= static_cast<long>(around.size() * (around.size() - 1) / 2 - ends.size() / 2);

    std::vector<Pair> pairs;
    long new_edges = 0;
    const auto conflict = [&](const Pair& first, const Pair& second) {
        return first.low != second.low || graph.adjacent(first.high, second.high);
    };
    for (std::size_t end = 0; end < ends.size(); end += 2) {
        Pair pair{ends[end], ends[end + 1]};
        std::ranges::set_union(graph.neighbors(pair.low), graph.neighbors(pair.high),
                               std::back_inserter(pair.neighbors));
        graph.effort().spend(32 + 4 * pair.neighbors.size());
        std::erase_if(pair.neighbors, [&](Vertex other) { return inside.contains(other); });
        pair.replacement = graph.capacity() + static_cast<Vertex>(pairs.size());
        for (const Pair& earlier : pairs) {
            if (conflict(earlier, pair)) pair.neighbors.push_back(earlier.replacement);
        }
        new_edges += static_cast<long>(pair.neighbors.size());
        pairs.push_back(std::move(pair));
    }
    if (new_edges - old_edges > slack * static_cast<long>(around.size() + 1 - pairs.size()))
        return false;

    graph.remove(vertex);
    for (const Vertex neighbor : around) graph.remove(neighbor);
    for (const Pair& pair : pairs) graph.connect(graph.add_vertex(), pair.neighbors);
    record(graph, vertex, around, pairs);
    return true;
}

}  // namespace kecore::detail
