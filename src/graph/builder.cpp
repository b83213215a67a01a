#include "graph/builder.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#include "graph/adjacency.hpp"

namespace kecore::detail {
namespace {

/// Every thread reads all the edges, so beyond this many they only compete for memory.
constexpr std::size_t most_owners = 8;
constexpr std::size_t batch_size = 128;

/// Checks the ends, and counts the edges.
std::size_t count_edges(std::size_t vertex_count, EdgeBlocks blocks) {
    std::size_t count = 0;
    for (const auto block : blocks) {
        Vertex highest = 0;
        for (const auto& [first, second] : block) highest = std::max({highest, first, second});
        if (!block.empty() && highest >= vertex_count) {
            throw std::out_of_range("an edge ends at " + std::to_string(highest) +
                                    ", but the graph has " + std::to_string(vertex_count) +
                                    " vertices, numbered from 0");
        }
        count += block.size();
    }
    return count;
}

/// Visits, a batch at a time, the directed copies of the edges that leave a range of vertices.
template <class Visit>
void for_arcs_from(std::size_t begin, std::size_t end, EdgeBlocks blocks, const Visit& visit) {
    std::array<Edge, 2 * batch_size> arcs;
    for (auto block : blocks) {
        while (!block.empty()) {
            const auto batch = block.first(std::min(batch_size, block.size()));
            block = block.subspan(batch.size());
            std::size_t kept = 0;
            for (const auto& [first, second] : batch) {
                if (first == second) continue;
                // Without branches, since which thread owns an end cannot be predicted.
                arcs[kept] = {first, second};
                kept += first - begin < end - begin;
                arcs[kept] = {second, first};
                kept += second - begin < end - begin;
            }
            visit(std::span(arcs).first(kept));
        }
    }
}

/// A counting sort of the arcs by their tails. Each thread owns a range of tails.
Adjacency group_by_tail(std::size_t vertex_count, EdgeBlocks blocks, Team& team) {
    const std::size_t owners =
        std::clamp<std::size_t>(count_edges(vertex_count, blocks) / Team::light_grain, 1,
                                std::min<std::size_t>(team.size(), most_owners));
    const auto for_arcs = [&](const auto& visit) {
        team.for_chunks(vertex_count, vertex_count / owners + 1,
                        [&](std::size_t begin, std::size_t end, unsigned) {
                            for_arcs_from(begin, end, blocks, visit);
                        });
    };

    Adjacency lists{.offsets = Array<std::size_t>(vertex_count + 1, 0)};
    // cursor[v] is in turn the degree of v, the start of its list, and the end of its list.
    std::size_t* const cursor = lists.offsets.data() + 1;
    for_arcs([&](std::span<const Edge> arcs) {
        for (const Edge& arc : arcs) ++cursor[arc.first];
    });
    std::size_t arc_count = 0;
    for (std::size_t vertex = 0; vertex < vertex_count; ++vertex) {
        arc_count += std::exchange(cursor[vertex], arc_count);
    }
    lists.targets.resize(arc_count);
    Vertex* const targets = lists.targets.data();
    for_arcs([&](std::span<const Edge> arcs) {
        for (const Edge& arc : arcs) __builtin_prefetch(targets + cursor[arc.first], 1);
        for (const Edge& arc : arcs) targets[cursor[arc.first]++] = arc.second;
    });
    return lists;
}

/// Sorts each list, and overwrites repeats with no_vertex. Returns whether there were any.
bool sort_lists(Adjacency& lists, Team& team) {
    std::atomic<bool> repeats = false;
    team.for_each(lists.offsets.size() - 1, [&](std::size_t vertex) {
        Vertex* const begin = lists.targets.data() + lists.offsets[vertex];
        Vertex* const end = lists.targets.data() + lists.offsets[vertex + 1];
        if (std::adjacent_find(begin, end, std::greater_equal()) == end) return;
        std::sort(begin, end);
        Vertex* const distinct_end = std::unique(begin, end);
        std::fill(distinct_end, end, no_vertex);
        if (distinct_end != end && !repeats) repeats = true;
    });
    return repeats;
}

void close_gaps(Adjacency& lists) {
    std::size_t read = 0;
    std::size_t written = 0;
    for (std::size_t& end : std::span(lists.offsets).subspan(1)) {
        for (; read < end; ++read) {
            lists.targets[written] = lists.targets[read];
            written += lists.targets[read] != no_vertex;
        }
        end = written;
    }
    lists.targets.resize(written);
}

}  // namespace

Graph build_graph(std::size_t vertex_count, EdgeBlocks blocks, Team& team) {
    if (vertex_count > max_vertices) {
        throw std::length_error("a graph may have at most " + std::to_string(max_vertices) +
                                " vertices, not " + std::to_string(vertex_count));
    }
    Adjacency lists = group_by_tail(vertex_count, blocks, team);
    if (sort_lists(lists, team)) close_gaps(lists);
    return std::move(lists).into_graph();
}

}  // namespace kecore::detail
