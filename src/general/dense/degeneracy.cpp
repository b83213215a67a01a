#include "general/dense/degeneracy.hpp"

#include <numeric>

#include "graph/adjacency.hpp"

namespace kecore::detail {

std::vector<Vertex> smallest_last_order(const Graph& graph, const VertexSet& kept,
                                        const Context& context) {
    struct Record {
        Vertex degree = 0;
        Vertex place = 0;
    };
    std::vector<Record> record(graph.vertex_count());
    // Small enough for the cache, which the records are not.
    std::vector<bool> is_left(graph.vertex_count());
    for (const Vertex vertex : kept) is_left[vertex] = true;

    // The vertices that are left stay sorted by degree. Those of degree d begin at start[d].
    std::vector<Vertex> start(kept.size() + 1);
    for (const Vertex vertex : kept) {
        for (const Vertex other : graph.neighbors(vertex)) record[vertex].degree += is_left[other];
        ++start[record[vertex].degree];
    }
    std::partial_sum(start.begin(), start.end(), start.begin());
    std::vector<Vertex> order(kept.size());
    for (const Vertex vertex : kept) {
        record[vertex].place = --start[record[vertex].degree];
        order[record[vertex].place] = vertex;
    }

    for (Vertex next = 0; next < order.size(); ++next) {
        if (next % 4096 == 0) context.checkpoint({"ordering the vertices", next, order.size()});
        // The order ahead may still change, but mostly it does not.
        if (constexpr Vertex lead = 8; next + 2 * lead < order.size()) {
            __builtin_prefetch(Adjacency::bounds_of(graph, order[next + 2 * lead]));
            __builtin_prefetch(graph.neighbors(order[next + lead]).data());
        }
        is_left[order[next]] = false;
        for (const Vertex other : graph.neighbors(order[next])) {
            if (!is_left[other]) continue;
            Vertex& first = start[record[other].degree--];
            first = std::max(first, next + 1);
            const Vertex displaced = order[first];
            std::swap(order[first++], order[record[other].place]);
            std::swap(record[displaced].place, record[other].place);
        }
    }
    std::ranges::reverse(order);
    return order;
}

}  // namespace kecore::detail
