#pragma once

// Graphs with a matching to start from, for the matchers' tests.

#include "matching/mates.hpp"
#include "oracles/graphs.hpp"

namespace kecore::testing {

using detail::Mates;
using detail::no_vertex;

struct Instance {
    std::vector<Edge> edges;
    Mates mate;

    Vertex add_vertex() {
        mate.push_back(no_vertex);
        return static_cast<Vertex>(mate.size() - 1);
    }

    /// Adds a path of `pairs` matched edges behind an unmatched edge at `from`. Returns its end.
    Vertex add_alternating_path(Vertex from, Vertex pairs) {
        for (; pairs > 0; --pairs) {
            const Vertex near = add_vertex();
            const Vertex far = add_vertex();
            mate[near] = far;
            mate[far] = near;
            edges.insert(edges.end(), {{from, near}, {near, far}});
            from = far;
        }
        return from;
    }

    [[nodiscard]] Graph graph() const { return Graph::from_edges(mate.size(), edges, 1); }
};

/// Odd ears, each on recent vertices, make blossoms within blossoms. Stems and a few further
/// edges join them up into long augmenting paths.
[[nodiscard]] Instance nested_blossoms(Vertex order, Random& random);

/// One augmenting path, which passes through `depth` blossoms, each within the next.
[[nodiscard]] Instance blossom_tower(Vertex depth);

[[nodiscard]] Mates random_maximal_matching(const Graph& graph, Random& random);

/// Runs `work` on a stack of 256 KiB, which no recursion along a long path would fit.
void on_small_stack(std::function<void()> work);

}  // namespace kecore::testing
