#pragma once

// On a large graph each step of a search waits for memory three times: for the bounds of a list,
// for the list, and for the neighbours' records. These helpers overlap the waits of many steps.

#include <algorithm>
#include <functional>
#include <span>

#include "graph/adjacency.hpp"
#include "support/team.hpp"

namespace kecore::detail {

/// Calls each stage on each item, every stage running some items ahead of the next. Earlier stages
/// prefetch what later ones read.
template <class Item, class... Stages>
[[gnu::always_inline]] inline void pipeline(std::span<Item> items, const Stages&... stages) {
    constexpr std::size_t lead = 8;
    if (items.size() <= lead) {
        (std::for_each(items.begin(), items.end(), stages), ...);
        return;
    }
    for (std::size_t step = 0; step < items.size() + lead * (sizeof...(stages) - 1); ++step) {
        std::size_t index = step + lead;
        // An index before the first item wraps around, and fails the test too.
        (((index -= lead) < items.size() ? stages(items[index]) : void()), ...);
    }
}

/// Calls `visit(item, neighbors)` in order for the vertex of each item, having prefetched the
/// entries of `records` for its neighbours. Returns the number of items and neighbours.
template <class Item, class Record, class Visit, class VertexOf = std::identity>
[[gnu::always_inline]] inline std::size_t scan_neighbors(const Graph& graph, std::span<Item> items,
                                                         const Record* records, const Visit& visit,
                                                         VertexOf vertex_of = {}) {
    // A longer list overlaps its own misses.
    constexpr std::size_t most_prefetched = 16;
    const auto list = [&](Item& item) { return graph.neighbors(std::invoke(vertex_of, item)); };
    std::size_t steps = items.size();
    pipeline(
        items,
        [&](Item& item) {
            __builtin_prefetch(Adjacency::bounds_of(graph, std::invoke(vertex_of, item)));
        },
        [&](Item& item) {
            __builtin_prefetch(list(item).data());
            __builtin_prefetch(list(item).data() + list(item).size());
        },
        [&](Item& item) {
            const auto neighbors = list(item);
            for (const Vertex neighbor :
                 neighbors.first(std::min(neighbors.size(), most_prefetched))) {
                __builtin_prefetch(records + neighbor);
            }
        },
        [&](Item& item) {
            steps += list(item).size();
            visit(item, list(item));
        });
    return steps;
}

/// A run of search steps that repays handing it to another thread.
inline constexpr std::size_t search_grain = 128;

/// A list that the workers of a loop append to, each to its own part.
template <class Item>
class SharedList {
public:
    explicit SharedList(const Team& team) : others_(team) {}

    [[nodiscard]] Array<Item>& part(unsigned worker) {
        if (worker == 0) return all_;
        if (!scattered_.load(std::memory_order_relaxed)) scattered_ = true;
        return others_[worker];
    }

    /// The whole list. Only between loops.
    [[nodiscard]] Array<Item>& all() {
        if (scattered_.load(std::memory_order_relaxed)) {
            others_.drain_into(all_);
            scattered_ = false;
        }
        return all_;
    }

    /// Empties the list, and calls `body(items, worker)` on runs of what it held. The body may
    /// append to it again: that makes the next level of a breadth-first search.
    template <class Body>
    void consume(Team& team, const Body& body) {
        taken_.clear();
        taken_.swap(all());
        team.for_chunks(taken_.size(), search_grain,
                        [&](std::size_t begin, std::size_t end, unsigned worker) {
                            body(std::span(taken_).subspan(begin, end - begin), worker);
                        });
    }

private:
    alignas(64) Array<Item> all_;
    alignas(64) Array<Item> taken_;
    PerWorker<Array<Item>> others_;
    std::atomic<bool> scattered_ = false;
};

}  // namespace kecore::detail
