#include "oracles/enumeration.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace kecore::testing {
namespace {

using Mask = std::uint64_t;

Mask bit(Vertex vertex) {
    return Mask{1} << vertex;
}

std::vector<Mask> neighbor_masks(const Graph& graph) {
    assert(graph.vertex_count() <= 64);
    std::vector<Mask> masks(graph.vertex_count());
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        for (const Vertex neighbor : graph.neighbors(vertex)) masks[vertex] |= bit(neighbor);
    }
    return masks;
}

VertexSet members(Mask mask) {
    VertexSet set;
    for (; mask != 0; mask &= mask - 1) set.push_back(std::countr_zero(mask));
    return set;
}

}  // namespace

Enumerated enumerate(const Graph& graph) {
    const std::vector<Mask> neighbors = neighbor_masks(graph);
    const Mask all = graph.vertex_count() == 64 ? ~Mask{0} : bit(graph.vertex_count()) - 1;
    int best = -1;
    std::size_t count = 0;
    Mask in_every = 0;
    Mask in_some = 0;
    std::vector<std::pair<Mask, Mask>> pending{{0, all}};
    while (!pending.empty()) {
        const auto [chosen, open] = pending.back();
        pending.pop_back();
        if (std::popcount(chosen | open) < best) continue;
        if (open != 0) {
            const Vertex vertex = std::countr_zero(open);
            const Mask rest = open & ~bit(vertex);
            // Left out, a vertex without open neighbours could still be added.
            if ((rest & neighbors[vertex]) != 0) pending.emplace_back(chosen, rest);
            pending.emplace_back(chosen | bit(vertex), rest & ~neighbors[vertex]);
        } else if (std::popcount(chosen) > best) {
            best = std::popcount(chosen);
            count = 1;
            in_every = in_some = chosen;
        } else {
            ++count;
            in_every &= chosen;
            in_some |= chosen;
        }
    }
    return {static_cast<std::size_t>(best), count, members(in_every), members(in_some)};
}

Heaviest enumerate_heaviest(const Graph& graph) {
    struct Partial {
        Mask set;
        Mask open;
        Weight weight;
    };
    const std::vector<Mask> around = neighbor_masks(graph);
    Weight best = 0;
    Mask in_every = 0;
    Mask in_some = 0;
    for (std::vector<Partial> pending{{0, bit(graph.vertex_count()) - 1, 0}}; !pending.empty();) {
        auto [set, open, weight] = pending.back();
        pending.pop_back();
        if (weight > best) in_every = in_some = set;
        best = std::max(best, weight);
        if (weight == best) {
            in_every &= set;
            in_some |= set;
        }
        while (open != 0) {
            const Vertex vertex = std::countr_zero(open);
            open ^= bit(vertex);
            pending.push_back(
                {set | bit(vertex), open & ~around[vertex], weight + graph.weight(vertex)});
        }
    }
    return {best, members(in_every), members(in_some)};
}

std::vector<VertexSet> enumerate_optima(const Graph& graph, Sets sets) {
    std::vector<VertexSet> optima{{}};
    Weight best = 0;
    VertexSet set;
    Weight weight = 0;
    for (Vertex next = 0; next < graph.vertex_count() || !set.empty(); ++next) {
        if (next == graph.vertex_count()) {
            next = set.back();
            set.pop_back();
            weight -= graph.weight(next);
            continue;
        }
        const auto fits = [&](Vertex each) {
            return graph.has_edge(each, next) == (sets == Sets::cliques);
        };
        if (!std::ranges::all_of(set, fits)) continue;
        set.push_back(next);
        weight += graph.weight(next);
        if (weight > best) optima.clear();
        best = std::max(best, weight);
        if (weight == best) optima.push_back(set);
    }
    return optima;
}

CriticalSets enumerate_critical_sets(const Graph& graph) {
    struct Partial {
        Mask set;
        Mask neighbors;
        Vertex next;
    };
    const std::vector<Mask> around = neighbor_masks(graph);
    std::pair best{0, 0};  // The difference, and then the size.
    Mask ker = 0;
    Mask nucleus = 0;
    Mask diadem = 0;
    for (std::vector<Partial> pending{{0, 0, 0}}; !pending.empty();) {
        const Partial top = pending.back();
        pending.pop_back();
        const int size = std::popcount(top.set);
        const std::pair value{size - std::popcount(top.neighbors), size};
        if (value.first > best.first) ker = top.set;
        if (value.first == best.first) ker &= top.set;
        if (value > best) nucleus = diadem = top.set;
        best = std::max(best, value);
        if (value == best) {
            nucleus &= top.set;
            diadem |= top.set;
        }
        for (Vertex vertex = top.next; vertex < around.size(); ++vertex) {
            if ((top.neighbors >> vertex & 1) != 0) continue;
            pending.push_back(
                {top.set | Mask{1} << vertex, top.neighbors | around[vertex], vertex + 1});
        }
    }
    return {members(ker), members(nucleus), members(diadem)};
}

std::size_t enumerate_matching_number(const Graph& graph) {
    const std::vector<Mask> neighbors = neighbor_masks(graph);
    std::vector<int> best(bit(graph.vertex_count()), 0);
    for (Mask subset = 1; subset < best.size(); ++subset) {
        const Mask rest = subset & (subset - 1);
        best[subset] = best[rest];
        for (Mask mates = neighbors[std::countr_zero(subset)] & rest; mates != 0;
             mates &= mates - 1) {
            best[subset] = std::max(best[subset], 1 + best[rest ^ bit(std::countr_zero(mates))]);
        }
    }
    return best.back();
}

Heaviest enumerate_heaviest_cliques(const Graph& graph) {
    struct Node {
        VertexSet clique;
        VertexSet open;
        VertexSet closed;
    };
    const auto common = [](std::span<const Vertex> one, std::span<const Vertex> other) {
        VertexSet both;
        std::ranges::set_intersection(one, other, std::back_inserter(both));
        return both;
    };
    Heaviest best{.weight = -1};
    std::vector<Node> stack(1);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
        stack[0].open.push_back(vertex);
    while (!stack.empty()) {
        auto [clique, open, closed] = std::move(stack.back());
        stack.pop_back();
        if (open.empty() && closed.empty()) {
            Weight weight = 0;
            for (const Vertex member : clique) weight += graph.weight(member);
            std::ranges::sort(clique);
            if (weight > best.weight) best = {weight, clique, {}};
            if (weight < best.weight) continue;
            best.core = common(best.core, clique);
            std::ranges::set_union(std::exchange(best.corona, {}), clique,
                                   std::back_inserter(best.corona));
        }
        if (open.empty()) continue;
        const Vertex pivot = open.front();
        for (const Vertex next : VertexSet(open)) {
            if (graph.has_edge(pivot, next)) continue;
            const auto around = graph.neighbors(next);
            stack.push_back({clique, common(open, around), common(closed, around)});
            stack.back().clique.push_back(next);
            std::erase(open, next);
            closed.insert(std::ranges::upper_bound(closed, next), next);
        }
    }
    std::erase_if(best.core, [&](Vertex vertex) { return graph.weight(vertex) == 0; });
    return best;
}

}  // namespace kecore::testing
