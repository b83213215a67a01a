#include "graph/complement.hpp"

#include <functional>
#include <stdexcept>

#include "graph/weights.hpp"
#include "support/memory.hpp"

namespace kecore {
namespace {

/// The search keeps several copies of a graph, and its double cover.
constexpr double bytes_per_arc = 64;

void require_room(std::uint64_t arcs) {
    constexpr double mebibyte = 1 << 20;
    const double needed = bytes_per_arc * static_cast<double>(arcs) / mebibyte;
    if (needed < 16) return;
    const std::uint64_t usable = detail::usable_memory() >> 20;
    if (needed <= static_cast<double>(usable)) return;
    throw std::length_error(
        "the complement has " + std::to_string(arcs / 2) + " edges, which would need about " +
        std::to_string(static_cast<std::uint64_t>(needed)) +
        " MiB of memory, and this process may use " + std::to_string(usable) + " MiB");
}

}  // namespace

Graph detail::complement(const Graph& graph, const Context& context) {
    const std::uint64_t order = graph.vertex_count();
    const std::uint64_t arcs = order * (order - 1) - 2 * graph.edge_count();
    require_room(arcs);
    detail::Adjacency lists;
    lists.offsets.push_back(0);
    lists.targets.reserve(arcs);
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
    return detail::complement(graph, detail::Context({.threads = 1}));
}

}  // namespace kecore
