#include "graph/complement.hpp"

#include <functional>
#include <stdexcept>

#include "graph/weights.hpp"
#include "support/memory.hpp"

namespace kecore {
namespace {

/// The search keeps several copies of a graph, and its double cover.
constexpr std::uint64_t bytes_per_arc = 64;

std::uint64_t missing_arcs(const Graph& graph) {
    const std::uint64_t order = graph.vertex_count();
    return order * (order - 1) - 2 * graph.edge_count();
}

std::uint64_t needed_mebibytes(const Graph& graph) {
    return missing_arcs(graph) / ((1 << 20) / bytes_per_arc);
}

}  // namespace

bool detail::complement_fits(const Graph& graph) {
    return needed_mebibytes(graph) < 16 || needed_mebibytes(graph) <= usable_memory() >> 20;
}

void detail::require_room_for_complement(const Graph& graph) {
    if (complement_fits(graph)) return;
    throw std::length_error(
        "the complement has " + std::to_string(missing_arcs(graph) / 2) +
        " edges, which would need about " + std::to_string(needed_mebibytes(graph)) +
        " MiB of memory, and this process may use " + std::to_string(usable_memory() >> 20) +
        " MiB; `kecore cliques`, or the call cliques(), needs no complement");
}

Graph detail::complement(const Graph& graph, const Context& context) {
    const std::uint64_t order = graph.vertex_count();
    detail::Adjacency lists;
    lists.offsets.push_back(0);
    lists.targets.reserve(missing_arcs(graph));
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        context.checkpoint({"building the complement", vertex, order});
        std::span<const Vertex> skipped = graph.neighbors(vertex);
        for (Vertex other = 0; other < order; ++other) {
            if (!skipped.empty() && skipped.front() == other) {
                skipped = skipped.subspan(1);
            } else if (other != vertex) {
                lists.targets.push_back(other);
            }
        }
        lists.offsets.push_back(lists.targets.size());
    }
    return detail::weighed_as(graph, std::move(lists).into_graph(), std::identity());
}

Graph complement(const Graph& graph) {
    detail::require_room_for_complement(graph);
    return detail::complement(graph, detail::Context({.threads = 1}));
}

}  // namespace kecore
