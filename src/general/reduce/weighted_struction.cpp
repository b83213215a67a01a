// The extended struction of Gellner, Lamm, Schulz, Strash and Zaválnij, "Boosting data reduction
// for the maximum weight independent set problem using increasing transformations", 2021.

#include <array>
#include <bit>
#include <optional>

#include "general/reduce/rules.hpp"

namespace kecore::detail {
namespace {

/// An independent set of the neighbours, with a bit for each, which becomes a vertex.
struct HeavySet {
    unsigned members = 0;
    /// Over the center.
    Weight lead = 0;
    std::vector<Vertex> neighbors;
};

/// All that outweigh `center`, or nothing if they outnumber its neighbours.
std::optional<std::vector<HeavySet>> list_heavy_sets(DynamicGraph& graph, Vertex center) {
    const auto around = graph.neighbors(center);

    // For each neighbour, the later ones that it can be chosen with.
    std::array<unsigned, tuning::struction_degree> compatible{};
    for (std::size_t low = 0; low < around.size(); ++low) {
        for (std::size_t high = low + 1; high < around.size(); ++high)
            compatible[low] |= unsigned{!graph.adjacent(around[low], around[high])} << high;
    }
    struct Partial {
        unsigned members;
        unsigned candidates;
        Weight lead;
    };
    std::vector<HeavySet> sets;
    std::array<Partial, tuning::struction_degree + 1> stack{};
    stack[0] = {0, (1U << around.size()) - 1, -graph.weight(center)};
    for (std::size_t depth = 1; depth > 0;) {
        Partial& top = stack[depth - 1];
        if (top.candidates == 0) {
            --depth;
            continue;
        }
        const int index = std::countr_zero(top.candidates);
        top.candidates &= top.candidates - 1;
        const Partial& larger =
            stack[depth++] = {top.members | 1U << index, top.candidates & compatible[index],
                              top.lead + graph.weight(around[index])};
        graph.effort().spend(4);
        if (larger.lead <= 0) continue;
        if (sets.size() == around.size()) return std::nullopt;
        sets.push_back({larger.members, larger.lead});
    }
    return sets;
}

/// Each gets the neighbours of its members outside that of `center`, and the earlier sets.
void plan_neighbors(DynamicGraph& graph, Vertex center, std::span<HeavySet> sets) {
    const auto around = graph.neighbors(center);
    Marks& seen = graph.scratch().marks;
    for (Vertex number = 0; number < sets.size(); ++number) {
        HeavySet& set = sets[number];
        seen.reset(graph.capacity());
        seen.insert(center);
        for (const Vertex neighbor : around) seen.insert(neighbor);
        for (unsigned left = set.members; left != 0; left &= left - 1) {
            std::ranges::copy_if(graph.neighbors(around[std::countr_zero(left)]),
                                 std::back_inserter(set.neighbors),
                                 [&](Vertex other) { return seen.admit(other); });
        }
        std::ranges::sort(set.neighbors);
        graph.effort().spend(32 + 8 * set.neighbors.size());
        for (Vertex earlier = 0; earlier < number; ++earlier)
            set.neighbors.push_back(graph.capacity() + earlier);
    }
}

void replace_by_sets(DynamicGraph& graph, Vertex center, std::span<const HeavySet> sets) {
    const auto list = graph.neighbors(center);
    const std::vector<Vertex> around(list.begin(), list.end());
    const Vertex first = graph.capacity();
    graph.remove(center);
    for (const Vertex neighbor : around) graph.remove(neighbor);
    for (const HeavySet& set : sets) graph.connect(graph.add_vertex(set.lead), set.neighbors);

    Lifting& lifting = graph.lifting();
    lifting.add_gain(graph.weight(center));
    lifting.add_rule(graph.label(center), Lifting::When::none);
    for (Vertex fresh = first; fresh < graph.capacity(); ++fresh)
        lifting.add_condition(graph.label(fresh));
    for (std::size_t index = 0; index < around.size(); ++index) {
        lifting.add_rule(graph.label(around[index]), Lifting::When::any);
        for (Vertex number = 0; number < sets.size(); ++number) {
            if ((sets[number].members >> index & 1) != 0)
                lifting.add_condition(graph.label(first + number));
        }
    }
}

}  // namespace

bool reduce_weighted_struction(DynamicGraph& graph, Vertex vertex) {
    const std::size_t degree = graph.degree(vertex);
    if (degree > tuning::struction_degree || graph.has_frozen_neighbor(vertex)) return false;
    std::size_t arcs = 0;
    Weight allowance = graph.removed_weight() + graph.weight(vertex);
    for (const Vertex neighbor : graph.neighbors(vertex)) {
        arcs += graph.degree(neighbor);
        allowance += graph.weight(neighbor);
    }
    auto sets = arcs > tuning::copied_edges ? std::nullopt : list_heavy_sets(graph, vertex);
    if (!sets) return false;

    plan_neighbors(graph, vertex, *sets);
    std::size_t new_edges = 0;
    for (const HeavySet& set : *sets) {
        new_edges += set.neighbors.size();
        if ((allowance -= set.lead) < 0) return false;
    }
    if (new_edges > arcs + tuning::struction_new_edges * (degree + 1 - sets->size())) return false;
    replace_by_sets(graph, vertex, *sets);
    return true;
}

}  // namespace kecore::detail
