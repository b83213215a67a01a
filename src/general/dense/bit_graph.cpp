#include "general/dense/bit_graph.hpp"

#include "graph/vertex_lists.hpp"
#include "support/simd.hpp"

namespace kecore::detail {
namespace {

using Block = std::array<Word, 64>;

/// Swaps the quarters beside the diagonal, and goes on so within all four.
template <std::size_t half = 32>
void transpose(Block& block) {
    constexpr Word low_halves = ~Word{0} / ((Word{1} << half) + 1);
    for (std::size_t start = 0; start < block.size(); start += 2 * half) {
        for (std::size_t row = start; row < start + half; ++row) {
            const Word differing = ((block[row] >> half) ^ block[row + half]) & low_halves;
            block[row] ^= differing << half;
            block[row + half] ^= differing;
        }
    }
    if constexpr (half > 1) transpose<half / 2>(block);
}

/// The last place of the greatest value. Unlike std::max_element, these loops are vectorised.
int place_of_greatest(const std::vector<int>& values) {
    const int count = static_cast<int>(values.size());
    int greatest = 0;
    for (const int value : values) greatest = std::max(greatest, value);
    int place = 0;
    for (int index = 0; index < count; ++index)
        place = std::max(place, index & -static_cast<int>(values[index] == greatest));
    return place;
}

std::vector<Vertex> peeling_order(const BitGraph& graph, const Word* members) {
    BitSet<any_width> left(graph.width());
    left |= members;
    std::vector<Vertex> vertices(left.size());
    std::vector<int> degree(vertices.size());
    std::vector<Vertex> place(graph.order());
    Vertex count = 0;
    left.for_each([&](Vertex vertex) {
        place[vertex] = count;
        vertices[count] = vertex;
        degree[count++] = static_cast<int>(left.count_within(graph.neighbors(vertex)));
    });
    std::vector<Vertex> order(count);
    for (BitSet<any_width> touched = left; count > 0;) {
        const int highest = place_of_greatest(degree);
        order[--count] = vertices[highest];
        degree[highest] = -1;
        left.erase(vertices[highest]);
        touched = left;
        touched &= graph.neighbors(vertices[highest]);
        touched.for_each([&](Vertex neighbor) { --degree[place[neighbor]]; });
    }
    return order;
}

}  // namespace

BitGraph::BitGraph(std::vector<Vertex> labels, std::vector<Weight> weights)
    : labels_(std::move(labels)),
      weights_(std::move(weights)),
      width_(width_for(labels_.size())),
      rows_(labels_.size() * width_) {}

BitGraph BitGraph::complete(std::vector<Vertex> labels, std::vector<Weight> weights) {
    BitGraph graph(std::move(labels), std::move(weights));
    const BitSet<any_width> all(graph.width_, graph.order());
    for (Vertex vertex = 0; vertex < graph.order(); ++vertex) {
        std::copy_n(all.words(), graph.width_, &graph.rows_[vertex * graph.width_]);
        graph.separate(vertex, vertex);
    }
    return graph;
}

BitGraph BitGraph::of(const Graph& graph) {
    BitGraph bits(all_vertices(graph), {});
    for (Vertex vertex = 0; vertex < bits.order(); ++vertex) {
        if (graph.is_weighted()) bits.weights_.push_back(graph.weight(vertex));
        for (const Vertex other : graph.neighbors(vertex))
            bits.rows_[vertex * bits.width_ + other / 64] |= Word{1} << (other % 64);
    }
    return bits;
}

// These two are not inlined, or the search would hold a copy for each width.
[[gnu::noinline]] BitGraph BitGraph::narrowed(const Word* members) const {
    std::vector<Vertex> origin;
    origin.reserve(order());
    BitSet<any_width> set(width_);
    set |= members;
    set.for_each([&](Vertex vertex) { origin.push_back(vertex); });
    return on(origin);
}

[[gnu::noinline]] BitGraph BitGraph::peeled(const Word* members) const {
    std::vector<Vertex> origin;
    run_with_bit_instructions([&] { origin = peeling_order(*this, members); });
    return on(origin);
}

BitGraph BitGraph::on(const std::vector<Vertex>& origin) const {
    BitGraph part(origin, std::vector<Weight>(is_weighted() ? origin.size() : 0));
    for (Vertex vertex = 0; vertex < origin.size(); ++vertex) {
        part.labels_[vertex] = labels_[origin[vertex]];
        if (is_weighted()) part.weights_[vertex] = weights_[origin[vertex]];
    }
    run_with_bit_instructions([&] { part.copy_rows(*this, origin); });
    return part;
}

// Picking rows is cheap and picking columns is not. But the matrix is symmetric, so it picks rows,
// transposes them, and picks rows again.
void BitGraph::copy_rows(const BitGraph& source, std::span<const Vertex> origin) {
    std::vector<Vertex> place(64 * source.width_, no_vertex);
    for (Vertex vertex = 0; vertex < origin.size(); ++vertex) place[origin[vertex]] = vertex;
    for (std::size_t first = 0; first < origin.size(); first += 64) {
        const std::size_t height = std::min<std::size_t>(64, origin.size() - first);
        for (std::size_t word = 0; 64 * word < source.order(); ++word) {
            Block block{};
            for (std::size_t row = 0; row < height; ++row)
                block[row] = source.neighbors(origin[first + row])[word];
            transpose(block);
            for (std::size_t column = 0; column < 64; ++column) {
                if (const Vertex vertex = place[64 * word + column]; vertex != no_vertex)
                    rows_[vertex * width_ + first / 64] = block[column];
            }
        }
    }
}

}  // namespace kecore::detail
