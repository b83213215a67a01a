// The extended struction of Gellner, Lamm, Schulz, Strash and Zaválnij, "Boosting data reduction
// for the maximum weight independent set problem using increasing transformations", 2021.

#include <array>
#include <bit>
#include <optional>

#include "general/reduce/rules.hpp"

namespace kecore::detail {
namespace {

/// An independent set of the neighbours, with a bit for each, which becomes a vertex.
struct Rival {
    unsigned members = 0;
    /// Over the center.
    Weight lead = 0;
    std::vector<Vertex> neighbors;
};

/// All that outweigh `center`, or nothing if they outnumber its neighbours.
std::optional<std::vector<Rival>> list_rivals(DynamicGraph& graph, Vertex center) {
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
    std::vector<Rival> rivals;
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
        if (rivals.size() == around.size()) return std::nullopt;
        rivals.push_back({larger.members, larger.lead});
    }
    return rivals;
}

/// Each gets the neighbours of its members outside that of `center`, and the earlier rivals.
void plan_rivals(DynamicGraph& graph, Vertex center, std::span<Rival> rivals) {
    const auto around = graph.neighbors(center);
    Marks& seen = graph.scratch().marks;
    for (Vertex number = 0; number < rivals.size(); ++number) {
        Rival& rival = rivals[number];
        seen.reset(graph.capacity());
        seen.insert(center);
        for (const Vertex neighbor : around) seen.insert(neighbor);
        for (unsigned left = rival.members; left != 0; left &= left - 1) {
            std::ranges::copy_if(graph.neighbors(around[std::countr_zero(left)]),
                                 std::back_inserter(rival.neighbors),
                                 [&](Vertex other) { return seen.admit(other); });
        }
        std::ranges::sort(rival.neighbors);
        graph.effort().spend(32 + 8 * rival.neighbors.size());
        for (Vertex earlier = 0; earlier < number; ++earlier)
            rival.neighbors.push_back(graph.capacity() + earlier);
    }
}

void replace_by_rivals(DynamicGraph& graph, Vertex center, std::span<const Rival> rivals) {
    const auto list = graph.neighbors(center);
    const std::vector<Vertex> around(list.begin(), list.end());
    const Vertex first = graph.capacity();
    graph.remove(center);
    for (const Vertex neighbor : around) graph.remove(neighbor);
    for (const Rival& rival : rivals) graph.connect(graph.add_vertex(rival.lead), rival.neighbors);

    Lifting& lifting = graph.lifting();
    lifting.add_gain(graph.weight(center));
    lifting.add_rule(graph.label(center), Lifting::When::none);
    for (Vertex fresh = first; fresh < graph.capacity(); ++fresh)
        lifting.add_condition(graph.label(fresh));
    for (std::size_t index = 0; index < around.size(); ++index) {
        lifting.add_rule(graph.label(around[index]), Lifting::When::any);
        for (Vertex number = 0; number < rivals.size(); ++number) {
            if ((rivals[number].members >> index & 1) != 0)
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
    auto rivals = arcs > tuning::struction_arcs ? std::nullopt : list_rivals(graph, vertex);
    if (!rivals) return false;

    plan_rivals(graph, vertex, *rivals);
    std::size_t new_edges = 0;
    for (const Rival& rival : *rivals) {
        new_edges += rival.neighbors.size();
        if ((allowance -= rival.lead) < 0) return false;
    }
    if (new_edges > arcs + tuning::struction_new_edges * (degree + 1 - rivals->size()))
        return false;
    replace_by_rivals(graph, vertex, *rivals);
    return true;
}

}  // namespace kecore::detail
