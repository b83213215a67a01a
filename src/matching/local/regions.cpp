#include "matching/local/regions.hpp"

#include <algorithm>

#include "graph/adjacency.hpp"
#include "support/random_numbers.hpp"

namespace kecore::detail {
namespace {

/// The volume up to which a graph stays in the cache, in whatever order.
constexpr std::size_t cached_volume = std::size_t{1} << 18;
constexpr Vertex smallest_region = 1 << 14;
/// Vertices this close share a few lines of the cache.
constexpr Vertex nearby = 64;
constexpr std::size_t sampled_vertices = 256;
constexpr std::size_t sampled_neighbors = 8;
/// Of the sampled edges, at most one in so many may be scattered, or join two regions.
constexpr std::size_t scattered_one_in = 5;
constexpr std::size_t crossing_one_in = 16;

std::vector<Edge> sample_edges(const Graph& graph) {
    std::vector<Edge> edges;
    RandomNumbers random;
    for (std::size_t sample = 0; sample < sampled_vertices; ++sample) {
        const auto vertex = static_cast<Vertex>(random.below(graph.vertex_count()));
        const auto neighbors = graph.neighbors(vertex);
        const std::size_t stride = neighbors.size() / sampled_neighbors + 1;
        for (std::size_t index = 0; index < neighbors.size(); index += stride)
            edges.emplace_back(vertex, neighbors[index]);
    }
    return edges;
}

/// Whether its second end lies far from the first, and from the neighbours of those next to that.
bool is_scattered(const Graph& graph, Edge edge) {
    const auto [from, to] = edge;
    const Region around{to - std::min(to, nearby), to + nearby};
    const auto leads_there = [&](Vertex vertex) {
        if (vertex >= graph.vertex_count()) return false;
        const auto neighbors = graph.neighbors(vertex);
        const auto found = std::ranges::lower_bound(neighbors, around.begin);
        return found != neighbors.end() && around.contains(*found);
    };
    return !around.contains(from) && !leads_there(from - 1) && !leads_there(from + 1);
}

}  // namespace

Regions split_vertices(const Graph& graph, unsigned count) {
    const auto border = [&](std::size_t index) {
        return static_cast<Vertex>(index * graph.vertex_count() / count);
    };
    Regions regions;
    for (unsigned index = 0; index < count; ++index)
        regions.push_back({border(index), border(index + 1)});
    return regions;
}

Regions choose_regions(const Graph& graph, unsigned threads) {
    if (volume(graph) <= cached_volume) return split_vertices(graph, 1);
    const std::vector<Edge> sample = sample_edges(graph);
    const auto are_rare = [&](std::size_t one_in, const auto& test) {
        return one_in * std::ranges::count_if(sample, test) < sample.size();
    };
    if (!are_rare(scattered_one_in, [&](Edge edge) { return is_scattered(graph, edge); }))
        return {};
    unsigned count = std::clamp(graph.vertex_count() / smallest_region, 1U, threads);
    const auto region_of = [&](std::size_t vertex) {
        return vertex * count / graph.vertex_count();
    };
    const auto crosses = [&](Edge edge) { return region_of(edge.first) != region_of(edge.second); };
    while (!are_rare(crossing_one_in, crosses)) count /= 2;
    return split_vertices(graph, count);
}

}  // namespace kecore::detail
