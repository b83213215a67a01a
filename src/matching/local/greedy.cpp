// Karp and Sipser's greedy matching, as in scattered/greedy.cpp, in one sweep.
//
// Only the leaves are shared out by region. A sweep of guesses carries a surplus of one colour
// along until it meets one of the other, and a border would strand the two far apart.

#include <algorithm>

#include "matching/greedy.hpp"
#include "support/collect.hpp"

namespace kecore::detail {
namespace {

/// So many vertices are searched for leaves at once, without a branch.
constexpr Vertex sweep_block = 4096;

class Sweep {
public:
    /// `degrees` has for each unmatched vertex its unmatched neighbours, and 0 for a matched one.
    Sweep(const Graph& graph, Region region, Mates& mate, Array<Vertex>& degrees,
          const Context& context)
        : graph_(graph),
          region_(region),
          mate_(mate.data()),
          degree_(degrees.data()),
          context_(context),
          queue_(region.size() + 1) {}

    /// Writes the pendants from `pendants` on, and returns their end.
    Pendant* peel_leaves(Pendant* pendants) {
        for (Vertex vertex = region_.begin; vertex < region_.end; ++vertex) {
            mate_[vertex] = no_vertex;
            degree_[vertex] = graph_.degree(vertex);
        }
        for_blocks("matching leaves", [&](Region block) {
            std::size_t count = 0;
            for (Vertex vertex = block.begin; vertex < block.end; ++vertex) {
                queue_[count] = vertex;
                count += degree_[vertex] == 1;
            }
            match_leaves(count, [&](Pendant pendant) { *pendants++ = pendant; });
        });
        return pendants;
    }

    /// The vertices of other regions that have lost a neighbour here, once for each, and the leaves
    /// whose neighbour lies there.
    struct Border {
        std::vector<Vertex> bereft;
        std::vector<Vertex> leaves;
    };
    [[nodiscard]] Border take_border() { return std::move(border_); }

    /// The same, where only these `vertices` may be leaves.
    Pendant* peel_from(std::span<const Vertex> vertices, Pendant* pendants) {
        for (const Vertex vertex : vertices) {
            queue_[0] = vertex;
            match_leaves(degree_[vertex] == 1, [&](Pendant pendant) { *pendants++ = pendant; });
        }
        return pendants;
    }

    void guess() {
        for_blocks("matching greedily", [&](Region block) {
            for (Vertex vertex = block.begin; vertex < block.end; ++vertex) {
                const Vertex mate = match(vertex);
                if (mate != no_vertex)
                    match_leaves(withdraw(mate, withdraw(vertex, 0)), [](Pendant) {});
            }
        });
    }

private:
    template <class Body>
    void for_blocks(std::string_view stage, const Body& body) {
        for (Vertex begin = region_.begin; begin < region_.end; begin += sweep_block) {
            context_.checkpoint({stage, begin - region_.begin, region_.size()});
            body({begin, std::min(begin + sweep_block, region_.end)});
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
        if (degree_[vertex] == 0) return no_vertex;
        LeastDegree least;
        for (const Vertex neighbor : graph_.neighbors(vertex)) {
            if (region_.contains(neighbor)) least.offer(neighbor, degree_[neighbor]);
        }
        const Vertex mate = least.choice();
        if (mate == no_vertex) {
            border_.leaves.push_back(vertex);
            return mate;
        }
        degree_[vertex] = degree_[mate] = 0;
        mate_[mate] = vertex;
        return mate_[vertex] = mate;
    }

    /// Takes `vertex` off its neighbours' degrees. Queues the new leaves after the first `count`,
    /// and returns their end.
    [[gnu::always_inline]] std::size_t withdraw(Vertex vertex, std::size_t count) {
        for (const Vertex neighbor : graph_.neighbors(vertex)) {
            if (!region_.contains(neighbor)) {
                border_.bereft.push_back(neighbor);
                continue;
            }
            const Vertex old = degree_[neighbor];
            degree_[neighbor] = old - (old != 0);
            queue_[count] = neighbor;
            count += old == 2;
        }
        return count;
    }

    const Graph& graph_;
    const Region region_;
    Vertex* const mate_;
    Vertex* const degree_;
    const Context& context_;
    Array<Vertex> queue_;
    Border border_;
};

}  // namespace

GreedyStart start_local(const Graph& graph, const Regions& regions, Context& context) {
    const Vertex order = graph.vertex_count();
    GreedyStart start{Mates(order), Array<Pendant>(order / 2)};
    Array<Vertex> degree(order);
    std::vector<std::span<Pendant>> found(regions.size());
    std::vector<Sweep::Border> borders(regions.size());
    context.team().for_chunks(regions.size(), 1, [&](std::size_t index, std::size_t, unsigned) {
        Sweep sweep(graph, regions[index], start.mate, degree, context);
        Pendant* const first = start.pendants.data() + regions[index].begin / 2;
        found[index] = {first, sweep.peel_leaves(first)};
        borders[index] = sweep.take_border();
    });
    Pendant* end = start.pendants.data();
    for (const auto part : found)
        end = end == part.data() ? end + part.size() : std::ranges::copy(part, end).out;

    std::vector<Vertex> waiting;
    for (const Sweep::Border& border : borders) {
        for (const Vertex vertex : border.bereft) degree[vertex] -= degree[vertex] != 0;
        waiting.insert(waiting.end(), border.bereft.begin(), border.bereft.end());
        waiting.insert(waiting.end(), border.leaves.begin(), border.leaves.end());
    }
    Sweep whole(graph, {0, order}, start.mate, degree, context);
    start.pendants.resize(whole.peel_from(waiting, end) - start.pendants.data());
    start.peeled = tabulate<Array<std::uint8_t>>(
        order, context.team(),
        [degrees = degree.data()](Vertex vertex) { return degrees[vertex] == 0; });
    whole.guess();
    // A list is read once to be matched and once to be withdrawn, but for a few at the borders.
    context.count(Technique::matching_steps, 2 * volume(graph));
    return start;
}

}  // namespace kecore::detail
