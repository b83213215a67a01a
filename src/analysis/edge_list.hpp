#pragma once

#include <stdexcept>
#include <string>

#include "kecore/graph.hpp"
#include "support/array.hpp"
#include "support/collect.hpp"
#include "support/relaxed.hpp"

namespace kecore::detail {

/// Edges or arcs, before they become a graph.
struct EdgeList {
    std::size_t order = 0;
    Array<Edge> edges;
    /// After drop_unmentioned: the former number of each vertex.
    VertexSet ids;
};

template <class Column>
[[nodiscard]] EdgeList copy_edges(const Column& first, const Column& second, std::size_t count,
                                  std::size_t order, unsigned threads) {
    if (order > max_vertices) {
        throw std::length_error("a graph may have at most " + std::to_string(max_vertices) +
                                " vertices");
    }
    const auto checked = [order](auto id) {
        if (static_cast<std::size_t>(id) < order) return static_cast<Vertex>(id);
        throw std::invalid_argument("the index " + std::to_string(id) + " is out of range");
    };
    const auto edge = [&](std::size_t index) {
        return Edge{checked(first(index)), checked(second(index))};
    };
    Team team(threads);
    return {order, tabulate<Array<Edge>>(count, team, edge)};
}

/// Ids in an edge list are names: a number that no edge mentions is no vertex.
inline void drop_unmentioned(EdgeList& list, unsigned threads) {
    Team team(threads);
    Array<std::uint8_t> mentioned(list.order, 0);
    team.for_each(list.edges.size(), [&](std::size_t index) {
        for (const Vertex end : {list.edges[index].first, list.edges[index].second}) {
            if (load(mentioned[end]) == 0) store(mentioned[end], 1);
        }
    });
    list.ids = collect<VertexSet>(static_cast<Vertex>(list.order), team,
                                  [&](Vertex id) { return mentioned[id] != 0; });
    if (list.ids.size() == list.order) return;

    Array<Vertex> rank(list.order);
    list.order = list.ids.size();
    team.for_each(static_cast<Vertex>(list.order),
                  [&](Vertex vertex) { rank[list.ids[vertex]] = vertex; });
    team.for_each(list.edges.size(), [&](std::size_t index) {
        list.edges[index] = {rank[list.edges[index].first], rank[list.edges[index].second]};
    });
}

}  // namespace kecore::detail
