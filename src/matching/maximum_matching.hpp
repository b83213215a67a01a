#pragma once

#include <optional>

#include "graph/coloring.hpp"
#include "matching/local/regions.hpp"
#include "matching/mates.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// A leaf, and its only neighbour, at the time when both were removed.
struct Pendant {
    Vertex leaf;
    Vertex support;
};

struct MaximumMatching {
    Mates mate;
    std::size_t size = 0;
    /// The matched edges that removing leaves gave. A leaf's other neighbours are supports that
    /// come before it.
    Array<Pendant> pendants;
    /// Of a bipartite graph that was not handed over, it is a minimum vertex cover.
    Barrier barrier;
    /// If the graph is bipartite.
    std::optional<Coloring> coloring;
    /// Whether Micali-Vazirani had the last word.
    bool handed_over = false;
};

/// Choices that are otherwise made by the graph.
struct MatchingPlan {
    /// An empty list asks for the searches that share each level.
    std::optional<Regions> regions;
    std::optional<std::size_t> forest_budget;
};

/// By the matcher that the options name. O(m √n): the forest search gets the work of √n passes
/// over the graph, and then hands over to Micali-Vazirani.
/// A caller who knows a two-colouring spares the search for one.
[[nodiscard]] MaximumMatching find_maximum_matching(const Graph& graph, Context& context,
                                                    std::optional<Coloring> coloring = {},
                                                    const MatchingPlan& plan = {});

}  // namespace kecore::detail
