// Union-find with parities. Unlike a search it reads the graph in storage order, and threads need
// no levels, so a long path costs no more than an expander.

#include "graph/coloring.hpp"

#include <algorithm>

#include "support/collect.hpp"
#include "support/relaxed.hpp"

namespace kecore::detail {
namespace {

/// Twice a vertex, plus one for "the opposite colour of that vertex".
using Tie = std::uint32_t;

class ParityForest {
public:
    ParityForest(Vertex order, Team& team)
        : ties_(tabulate<Array<Tie>>(order, team, [](Vertex vertex) { return 2 * vertex; })) {}

    /// The same colour, in terms of the root. Halves the path.
    [[nodiscard]] Tie resolve(Tie tie) {
        for (;;) {
            const Tie parent = load(ties_[tie / 2]);
            const Tie grandparent = load(ties_[parent / 2]) ^ (parent & 1);
            if (grandparent == parent) return parent ^ (tie & 1);
            store(ties_[tie / 2], grandparent);
            tie = grandparent ^ (tie & 1);
        }
    }

    /// Makes two colours equal, and says whether they can be. Moves `first` towards the root.
    [[nodiscard]] bool equate(Tie& first, Tie second) {
        for (;; first = resolve(first)) {
            second = resolve(second);
            if (first / 2 == second / 2) return first == second;
            // Always towards the lower vertex, so that racing threads close no cycle.
            if (first > second) std::swap(first, second);
            if (replace(ties_[second / 2], second & ~Tie{1}, first ^ (second & 1))) return true;
        }
    }

private:
    Array<Tie> ties_;
};

}  // namespace

std::optional<Coloring> two_coloring(const Graph& graph, Team& team) {
    const Vertex order = graph.vertex_count();
    ParityForest forest(order, team);
    bool odd_cycle = false;
    team.for_chunks(order, Team::light_grain / 4,
                    [&](std::size_t begin, std::size_t end, unsigned) {
                        if (load(odd_cycle)) return;
                        for (auto vertex = static_cast<Vertex>(begin); vertex < end; ++vertex) {
                            Tie own = 2 * vertex;
                            for (const Vertex neighbor : graph.neighbors(vertex)) {
                                if (neighbor > vertex) break;
                                if (!forest.equate(own, 2 * neighbor + 1))
                                    return store(odd_cycle, true);
                            }
                        }
                    });
    if (odd_cycle) return std::nullopt;

    return tabulate<Coloring>(
        order, team, [&](Vertex vertex) -> std::uint8_t { return forest.resolve(2 * vertex) & 1; });
}

}  // namespace kecore::detail
