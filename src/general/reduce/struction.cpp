// Ebenegger, Hammer and de Werra, "Pseudo-Boolean functions and stability of graphs", 1984. With
// weights, the extended struction of Gellner, Lamm, Schulz, Strash and Zaválnij, "Boosting data
// reduction for the maximum weight independent set problem using increasing transformations", 2021.

#include <array>
#include <bit>
#include <optional>

#include "general/reduce/rules.hpp"

namespace kecore::detail {
namespace {

/// A set of the center's neighbours, with a bit for each.
using Members = unsigned;

/// For each neighbour of the center, the later ones that are not adjacent to it.
using Compatible = std::array<Members, tuning::struction_degree>;

/// A new vertex, which stands for an independent set of the neighbours.
struct StandIn {
    Members members = 0;
    Weight weight = 1;
    std::vector<Vertex> neighbors;
};

/// Nothing if the missing edges among `around` outnumber `most`.
std::optional<Compatible> find_compatible(const DynamicGraph& graph, std::span<const Vertex> around,
                                          std::size_t most) {
    Compatible compatible{};
    for (std::size_t low = 0; low < around.size(); ++low) {
        for (std::size_t high = low + 1; high < around.size(); ++high) {
            if (graph.adjacent(around[low], around[high])) continue;
            if (most-- == 0) return std::nullopt;
            compatible[low] |= 1U << high;
        }
    }
    return compatible;
}

std::vector<StandIn> list_pairs(const Compatible& compatible) {
    std::vector<StandIn> pairs;
    for (std::size_t low = 0; low < compatible.size(); ++low) {
        for (Members left = compatible[low]; left != 0; left &= left - 1)
            pairs.push_back({1U << low | (left & -left)});
    }
    return pairs;
}

/// The sets that outweigh `center`, each with its lead. It stops once they outnumber its
/// neighbours.
std::vector<StandIn> list_heavy_sets(DynamicGraph& graph, Vertex center,
                                     const Compatible& compatible) {
    const auto around = graph.neighbors(center);
    struct Partial {
        Members members;
        Members candidates;
        Weight lead;
    };
    std::vector<StandIn> sets;
    std::array<Partial, tuning::struction_degree + 1> stack{};
    stack[0] = {0, (1U << around.size()) - 1, -graph.weight(center)};
    for (std::size_t depth = 1; depth > 0 && sets.size() <= around.size();) {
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
        if (larger.lead > 0) sets.push_back({larger.members, larger.lead});
    }
    return sets;
}

/// Two pairs may be chosen together if they share their first member and their second ones are not
/// adjacent. The first pair is the earlier in their list.
bool go_together(Members first, Members second, const Compatible& compatible) {
    return std::countr_zero(first) == std::countr_zero(second) &&
           (compatible[std::countr_zero(first & (first - 1))] & second) != 0;
}

/// Each gets the neighbours of its members beyond those of `center`, and the earlier ones that it
/// excludes. Returns the number of those edges.
std::size_t plan_edges(DynamicGraph& graph, Vertex center, const Compatible& compatible,
                       std::span<StandIn> stand_ins) {
    const auto around = graph.neighbors(center);
    Marks& seen = graph.scratch().marks;
    std::size_t edges = 0;
    for (Vertex number = 0; number < stand_ins.size(); ++number) {
        auto& [members, weight, neighbors] = stand_ins[number];
        seen.reset(graph.capacity());
        seen.insert(center);
        for (const Vertex neighbor : around) seen.insert(neighbor);
        for (Members left = members; left != 0; left &= left - 1) {
            std::ranges::copy_if(graph.neighbors(around[std::countr_zero(left)]),
                                 std::back_inserter(neighbors),
                                 [&](Vertex other) { return seen.admit(other); });
        }
        std::ranges::sort(neighbors);
        graph.effort().spend(32 + 8 * neighbors.size());
        for (Vertex earlier = 0; earlier < number; ++earlier) {
            if (graph.is_weighted() ||
                !go_together(stand_ins[earlier].members, members, compatible))
                neighbors.push_back(graph.capacity() + earlier);
        }
        edges += neighbors.size();
    }
    return edges;
}

void replace_by(std::span<const StandIn> stand_ins, DynamicGraph& graph, Vertex center) {
    const auto list = graph.neighbors(center);
    const std::vector<Vertex> around(list.begin(), list.end());
    const Vertex first = graph.capacity();
    graph.remove(center);
    for (const Vertex neighbor : around) graph.remove(neighbor);
    for (const StandIn& each : stand_ins)
        graph.connect(graph.add_vertex(each.weight), each.neighbors);

    Lifting& lifting = graph.lifting();
    lifting.add_gain(graph.weight(center));
    lifting.add_rule(graph.label(center), Lifting::When::none);
    for (Vertex fresh = first; fresh < graph.capacity(); ++fresh)
        lifting.add_condition(graph.label(fresh));
    for (std::size_t index = 0; index < around.size(); ++index) {
        lifting.add_rule(graph.label(around[index]), Lifting::When::any);
        for (Vertex number = 0; number < stand_ins.size(); ++number) {
            if ((stand_ins[number].members >> index & 1) != 0)
                lifting.add_condition(graph.label(first + number));
        }
    }
}

}  // namespace

bool reduce_struction(DynamicGraph& graph, Vertex vertex) {
    const std::size_t degree = graph.degree(vertex);
    if (degree > tuning::struction_degree || graph.has_frozen_neighbor(vertex)) return false;
    std::size_t arcs = 0;
    Weight allowance = graph.removed_weight() + graph.weight(vertex);
    for (const Vertex neighbor : graph.neighbors(vertex)) {
        arcs += graph.degree(neighbor);
        allowance += graph.weight(neighbor);
    }
    if (arcs > tuning::copied_edges) return false;
    const bool weighted = graph.is_weighted();
    const auto compatible =
        find_compatible(graph, graph.neighbors(vertex), weighted ? SIZE_MAX : degree);
    if (!compatible) return false;
    auto stand_ins =
        weighted ? list_heavy_sets(graph, vertex, *compatible) : list_pairs(*compatible);
    const auto is_affordable = [&](const StandIn& each) { return (allowance -= each.weight) >= 0; };
    if (stand_ins.size() > degree || !std::ranges::all_of(stand_ins, is_affordable)) return false;

    // The arcs count each edge among the neighbours twice.
    const std::size_t old_edges =
        weighted ? arcs : arcs + stand_ins.size() - degree * (degree - 1) / 2;
    const std::size_t saved = degree + 1 - stand_ins.size();
    if (plan_edges(graph, vertex, *compatible, stand_ins) >
        old_edges + tuning::struction_new_edges * saved)
        return false;
    replace_by(stand_ins, graph, vertex);
    return true;
}

}  // namespace kecore::detail
