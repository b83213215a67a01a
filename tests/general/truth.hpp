#pragma once

#include <bit>

#include "general/dense_search.hpp"
#include "general/part.hpp"
#include "graph/status.hpp"
#include "graph/subgraph.hpp"
#include "kecore/analysis.hpp"
#include "oracles/enumeration.hpp"
#include "oracles/graphs.hpp"

namespace kecore::testing {

using namespace detail;

struct Truth {
    std::size_t alpha;
    Array<Status> status;
};

inline Truth by_enumeration(const Graph& graph) {
    const Enumerated sets = enumerate(graph);
    Truth truth{sets.independence_number, Array<Status>(graph.vertex_count(), Status::never)};
    for (const Vertex vertex : sets.corona) truth.status[vertex] = Status::sometimes;
    for (const Vertex vertex : sets.core) truth.status[vertex] = Status::always;
    return truth;
}

/// By the definitions, from all independent sets.
inline CriticalSets enumerate_critical_sets(const Graph& graph) {
    using Mask = std::uint64_t;
    struct Partial {
        Mask set;
        Mask neighbors;
        Vertex next;
    };
    std::vector<Mask> around(graph.vertex_count());
    for (const Edge& edge : edges_of(graph)) {
        around[edge.first] |= Mask{1} << edge.second;
        around[edge.second] |= Mask{1} << edge.first;
    }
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
    const auto members = [](Mask mask) {
        VertexSet set;
        for (; mask != 0; mask &= mask - 1) set.push_back(std::countr_zero(mask));
        return set;
    };
    return {members(ker), members(nucleus), members(diadem)};
}

/// α by bit sets alone: no reduction, linear program or annealing has a part in it.
inline std::size_t alpha_by_bit_sets(const Graph& graph, Work turn = Work{1} << 40) {
    const Context context;
    Effort effort(context);
    std::vector<std::unique_ptr<DenseSearch>> searches;
    searches.push_back(DenseSearch::start(graph, effort));
    std::size_t best = 0;
    while (!searches.empty()) {
        if (const auto found = searches.back()->advance(best + 1, effort.spent() + turn, effort)) {
            best = found->size();
        } else if (searches.back()->done()) {
            searches.pop_back();
        } else if (auto other = searches.back()->split()) {
            searches.push_back(std::move(other));
        }
    }
    return best;
}

/// From α(G - v) and α(G - N[v]), where `alpha_within` gives α of the subgraph on some vertices.
template <class Alpha>
Status status_by_definition(const Graph& graph, Vertex vertex, std::size_t alpha,
                            const Alpha& alpha_within) {
    VertexSet kept = Part::whole(graph).label;
    std::erase(kept, vertex);
    if (alpha_within(kept) < alpha) return Status::always;
    std::erase_if(kept, [&](Vertex other) { return graph.has_edge(vertex, other); });
    return alpha_within(kept) + 1 < alpha ? Status::never : Status::sometimes;
}

inline Truth by_definition(const Graph& graph) {
    Truth truth{alpha_by_bit_sets(graph)};
    const auto alpha_within = [&](const VertexSet& kept) {
        return alpha_by_bit_sets(induced_subgraph(graph, kept));
    };
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        truth.status.push_back(status_by_definition(graph, vertex, truth.alpha, alpha_within));
    }
    return truth;
}

}  // namespace kecore::testing
