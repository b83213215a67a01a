// A counting sort of the arcs by their tails would wait for memory at each. So they first go into
// buckets of successive tails, which takes a few hundred streams, and then each bucket is sorted
// within the cache. Both steps keep the order of the edges, and share their work evenly.

#include "graph/builder.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <numeric>
#include <stdexcept>
#include <string>

#include "graph/adjacency.hpp"

namespace kecore::detail {
namespace {

constexpr std::size_t arcs_per_bucket = 1 << 15;
constexpr std::size_t most_buckets = 512;
/// A tail within its bucket.
using Tail = std::uint16_t;

/// Puts each of at most `width` vertices at its rank, which takes no branch that depends on them.
/// Repeats share a rank, and leave no_vertex behind it. Returns whether there were any.
template <std::size_t width>
bool sort_by_ranks(std::span<Vertex> list) {
    using Lanes [[gnu::vector_size(16)]] = std::int32_t;
    std::array<Lanes, width / 4> values;
    std::array<Lanes, width / 4> ranks{};
    std::memcpy(values.data(), list.data(), sizeof values);
    for (const Vertex other : list) {
        for (std::size_t part = 0; part < values.size(); ++part)
            ranks[part] -= values[part] > static_cast<std::int32_t>(other);
    }
    std::array<Vertex, width> sorted;
    sorted.fill(no_vertex);
    for (std::size_t index = 0; index < list.size(); ++index)
        sorted[ranks[index / 4][index % 4]] = values[index / 4][index % 4];
    bool repeats = false;
    for (std::size_t index = 0; index < list.size(); ++index)
        repeats |= (list[index] = sorted[index]) == no_vertex;
    return repeats;
}

/// Overwrites repeats with no_vertex, and returns whether there were any. It may read up to
/// `limit`.
bool sort_list(std::span<Vertex> list, const Vertex* limit) {
    if (std::ranges::adjacent_find(list, std::greater_equal()) == list.end()) return false;
    if (list.size() <= 16 && limit - list.data() >= 16) return sort_by_ranks<16>(list);
    if (list.size() <= 48 && limit - list.data() >= 48) return sort_by_ranks<48>(list);
    std::ranges::sort(list);
    const auto distinct_end = std::unique(list.begin(), list.end());
    std::fill(distinct_end, list.end(), no_vertex);
    return distinct_end != list.end();
}

/// Runs of edges of about equal length, a few for each thread.
std::vector<std::span<const Edge>> split_evenly(EdgeBlocks blocks, std::size_t count,
                                                const Team& team) {
    const std::size_t longest = std::max(count / (8 * team.size()), 2 * Team::light_grain);
    std::vector<std::span<const Edge>> runs;
    for (auto block : blocks) {
        for (; !block.empty(); block = block.subspan(runs.back().size()))
            runs.push_back(block.first(std::min(block.size(), longest)));
    }
    return runs;
}

class Builder {
public:
    Builder(std::size_t order, std::size_t edge_count, Team& team) : order_(order), team_(team) {
        const std::size_t wanted = std::min(1 + 2 * edge_count / arcs_per_bucket, most_buckets);
        shift_ = std::min(static_cast<unsigned>(std::bit_width(order / wanted)),
                          unsigned{8 * sizeof(Tail)});
        bucket_count_ = (order >> shift_) + 1;
    }

    Adjacency build(EdgeBlocks runs) && {
        cursors_.assign(runs.size() * bucket_count_, 0);
        for_runs(runs, [&](auto edges, std::size_t* counts) { count(edges, counts); });
        for (std::size_t bucket = 0; bucket < bucket_count_; ++bucket) {
            std::size_t end = starts_.back();
            for (std::size_t run = 0; run < runs.size(); ++run)
                end += std::exchange(cursors_[run * bucket_count_ + bucket], end);
            starts_.push_back(end);
        }
        lists_.targets.resize(starts_.back());
        tails_.resize(starts_.back());
        for_runs(runs, [&](auto edges, std::size_t* cursors) { distribute(edges, cursors); });

        lists_.offsets.resize(order_ + 1);
        lists_.offsets[0] = 0;
        PerWorker<Array<Vertex>> scratch(team_);
        team_.for_chunks(bucket_count_, 4,
                         [&](std::size_t begin, std::size_t end, unsigned worker) {
                             for (std::size_t bucket = begin; bucket < end; ++bucket)
                                 sort_bucket(bucket, scratch[worker]);
                         });
        join_buckets();
        return std::move(lists_);
    }

private:
    void for_runs(EdgeBlocks runs, const auto& step) {
        // A reader's first blocks are short, and not worth a thread.
        team_.for_chunks(runs.size(), bucket_count_ > 4 ? 1 : runs.size() + 1,
                         [&](std::size_t begin, std::size_t end, unsigned) {
                             for (std::size_t run = begin; run < end; ++run)
                                 step(runs[run], &cursors_[run * bucket_count_]);
                         });
    }

    void count(std::span<const Edge> edges, std::size_t* counts) const {
        const unsigned shift = shift_;
        const std::size_t order = order_;
        for (auto [first, second] : edges) {
            if (std::max(first, second) >= order) {
                throw std::out_of_range(
                    "an edge ends at " + std::to_string(std::max(first, second)) +
                    ", but the graph has " + std::to_string(order) + " vertices, numbered from 0");
            }
            counts[first >> shift] += first != second;
            counts[second >> shift] += first != second;
        }
    }

    void distribute(std::span<const Edge> edges, std::size_t* cursors) {
        const unsigned shift = shift_;
        Vertex* const targets = lists_.targets.data();
        Tail* const tails = tails_.data();
        const auto add = [&](Vertex tail, Vertex head) {
            const std::size_t place = cursors[tail >> shift]++;
            targets[place] = head;
            tails[place] = static_cast<Tail>(tail & ((1U << shift) - 1));
        };
        for (auto [first, second] : edges) {
            if (first == second) continue;
            add(first, second);
            add(second, first);
        }
    }

    [[nodiscard]] std::span<std::size_t> list_ends(std::size_t bucket) {
        const std::size_t first = bucket << shift_;
        return std::span(lists_.offsets)
            .subspan(first + 1, std::min(std::size_t{1} << shift_, order_ - first));
    }

    /// Leaves the lists, without repeats, at the front of the bucket.
    void sort_bucket(std::size_t bucket, Array<Vertex>& heads) {
        const std::size_t begin = starts_[bucket];
        const std::size_t size = starts_[bucket + 1] - begin;
        // Each is in turn the degree of a vertex, the start of its list, and the end of its list.
        const auto cursors = list_ends(bucket);
        const auto tails = std::span(tails_).subspan(begin, size);
        std::ranges::fill(cursors, 0);
        for (const Tail tail : tails) ++cursors[tail];
        std::exclusive_scan(cursors.begin(), cursors.end(), cursors.begin(), begin);

        Vertex* const targets = lists_.targets.data();
        heads.resize(size);
        std::copy_n(targets + begin, size, heads.data());
        for (std::size_t index = 0; index < size; ++index)
            targets[cursors[tails[index]]++] = heads[index];
        Vertex* written = targets + begin;
        for (std::size_t start = begin; std::size_t & end : cursors) {
            const std::span list(targets + std::exchange(start, end), targets + end);
            if (sort_list(list, targets + begin + size) || written != list.data()) {
                for (const Vertex target : list) {
                    *written = target;
                    written += target != no_vertex;
                }
            } else {
                written += list.size();
            }
            end = written - targets;
        }
    }

    /// Closes the gaps that repeats have left between buckets.
    void join_buckets() {
        Vertex* const targets = lists_.targets.data();
        for (std::size_t bucket = 0; bucket < bucket_count_; ++bucket) {
            const auto ends = list_ends(bucket);
            const std::size_t begin = starts_[bucket];
            const std::size_t gap = begin - lists_.offsets[bucket << shift_];
            if (gap == 0 || ends.empty()) continue;
            std::copy(targets + begin, targets + ends.back(), targets + begin - gap);
            for (std::size_t& end : ends) end -= gap;
        }
        lists_.targets.resize(lists_.offsets.back());
    }

    std::size_t order_;
    Team& team_;
    unsigned shift_;
    std::size_t bucket_count_;
    /// For each run and bucket, where its next arc goes.
    std::vector<std::size_t> cursors_;
    std::vector<std::size_t> starts_{0};
    Array<Tail> tails_;
    Adjacency lists_;
};

}  // namespace

Graph build_graph(std::size_t vertex_count, EdgeBlocks blocks, Team& team) {
    if (vertex_count > max_vertices) {
        throw std::length_error("a graph may have at most " + std::to_string(max_vertices) +
                                " vertices, not " + std::to_string(vertex_count));
    }
    std::size_t count = 0;
    for (const auto block : blocks) count += block.size();
    return Builder(vertex_count, count, team).build(split_evenly(blocks, count, team)).into_graph();
}

}  // namespace kecore::detail
