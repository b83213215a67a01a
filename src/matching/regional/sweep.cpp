// Karp and Sipser's greedy matching, as in greedy.cpp, in one sweep over each region.

#include <algorithm>
#include <functional>

#include "matching/regional.hpp"

namespace kecore::detail {
namespace {

/// So many vertices are searched for leaves at once, without a branch.
constexpr Vertex sweep_block = 4096;

class Sweep {
public:
    Sweep(const Graph& graph, Region region, GreedyStart& start,
          std::function<void(Region)> on_block)
        : graph_(graph),
          region_(region),
          start_(start),
          on_block_(std::move(on_block)),
          degree_(region.size()),
          queue_(region.size() + 1) {
        for (Vertex vertex = region.begin; vertex < region.end; ++vertex) {
            start.mate[vertex] = no_vertex;
            degree(vertex) = graph.degree(vertex);
        }
    }

    /// Writes the pendants from `pendants` on, and returns their end.
    Pendant* peel_leaves(Pendant* pendants) {
        for_blocks([&](Region block) {
            std::size_t count = 0;
            for (Vertex vertex = block.begin; vertex < block.end; ++vertex) {
                queue_[count] = vertex;
                count += degree(vertex) == 1;
            }
            match_leaves(count, [&](Pendant pendant) { *pendants++ = pendant; });
        });
        std::ranges::transform(degree_, start_.peeled.begin() + region_.begin, std::logical_not());
        return pendants;
    }

    void guess() {
        for_blocks([&](Region block) {
            for (Vertex vertex = block.begin; vertex < block.end; ++vertex) {
                const Vertex mate = match(vertex);
                if (mate != no_vertex)
                    match_leaves(withdraw(mate, withdraw(vertex, 0)), [](Pendant) {});
            }
        });
    }

private:
    /// How many unmatched neighbours an unmatched vertex has, and 0 for a matched one. Those in
    /// other regions always count.
    [[nodiscard]] Vertex& degree(Vertex vertex) { return degree_[vertex - region_.begin]; }

    template <class Body>
    void for_blocks(const Body& body) {
        for (Vertex begin = region_.begin; begin < region_.end; begin += sweep_block) {
            const Region block{begin, std::min(begin + sweep_block, region_.end)};
            on_block_(block);
            body(block);
        }
    }

    /// The first `count` of the queue, and the leaves that this makes.
    template <class Record>
    void match_leaves(std::size_t count, const Record& record) {
        for (std::size_t next = 0; next < count; ++next) {
            const Vertex leaf = queue_[next];
            const Vertex support = match(leaf);
            if (support == no_vertex) continue;
            record({leaf, support});
            count = withdraw(support, count);
        }
    }

    /// Gives `vertex` a mate of least degree, if it can still have one.
    [[gnu::always_inline]] Vertex match(Vertex vertex) {
        if (degree(vertex) == 0) return no_vertex;
        LeastDegree least;
        for (const Vertex neighbor : graph_.neighbors(vertex)) {
            if (region_.contains(neighbor)) least.offer(neighbor, degree(neighbor));
        }
        const Vertex mate = least.choice();
        if (mate == no_vertex) return mate;
        degree(vertex) = degree(mate) = 0;
        start_.mate[mate] = vertex;
        return start_.mate[vertex] = mate;
    }

    /// Takes `vertex` off its neighbours' degrees. Queues the new leaves after the first `count`,
    /// and returns their end.
    [[gnu::always_inline]] std::size_t withdraw(Vertex vertex, std::size_t count) {
        for (const Vertex neighbor : graph_.neighbors(vertex)) {
            if (!region_.contains(neighbor)) continue;
            const Vertex old = degree(neighbor);
            degree(neighbor) = old - (old != 0);
            queue_[count] = neighbor;
            count += old == 2;
        }
        return count;
    }

    const Graph& graph_;
    const Region region_;
    GreedyStart& start_;
    std::function<void(Region)> on_block_;
    Array<Vertex> degree_;
    Array<Vertex> queue_;
};

}  // namespace

GreedyStart sweep_regions(const Graph& graph, const Regions& regions, Context& context) {
    const Vertex order = graph.vertex_count();
    GreedyStart start{Mates(order), Array<Pendant>(order / 2), Array<std::uint8_t>(order)};
    std::vector<std::span<Pendant>> found(regions.size());
    std::atomic<std::size_t> swept = 0;
    context.team().for_chunks(regions.size(), 1, [&](std::size_t index, std::size_t, unsigned) {
        Sweep sweep(graph, regions[index], start, [&](Region block) {
            context.checkpoint({"matching greedily", (swept += block.size()) / 2, order});
        });
        Pendant* const first = start.pendants.data() + regions[index].begin / 2;
        found[index] = {first, sweep.peel_leaves(first)};
        sweep.guess();
    });
    Pendant* end = start.pendants.data();
    for (const auto part : found)
        end = end == part.data() ? end + part.size() : std::ranges::copy(part, end).out;
    start.pendants.resize(end - start.pendants.data());
    // A list is read once to be matched and once to be withdrawn, but for a few at the borders.
    context.count(Technique::matching_steps, 2 * volume(graph));
    return start;
}

}  // namespace kecore::detail
