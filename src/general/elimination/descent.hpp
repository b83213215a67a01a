#pragma once

#include <memory>

#include "general/elimination/diagram.hpp"

namespace kecore::detail {

/// An independent set falls short of a cover's total by its waste: the cliques that it misses, and
/// the surplus on its vertices. So a choice that has wasted more than `slack` is in no optimum.
/// Without cliques, nothing is pruned.
struct Pruning {
    CliqueCover cover;
    Weight slack = 0;
};

/// The first pass of an elimination. It goes down the tree, and finds for each step the independent
/// subsets of its separator that are not pruned.
class Descent {
public:
    [[nodiscard]] static std::unique_ptr<Descent> of(const Graph& graph,
                                                     const EliminationTree& tree, Pruning pruning);
    /// It prunes nothing, but subsets that block the same later vertices share a state (Bergman,
    /// Cire, van Hoeve and Hooker 2014). Null if too many vertices can be blocked at once.
    [[nodiscard]] static std::unique_ptr<Descent> by_blocked(const Graph& graph,
                                                             const EliminationTree& tree);
    virtual ~Descent() = default;

    /// For each step of the same `tree` in turn. Nothing if that would take more than `bytes`, or
    /// the effort expires.
    [[nodiscard]] virtual std::optional<Layer> expand(const EliminationTree& tree, Step step,
                                                      std::size_t bytes, Effort& effort) = 0;
};

}  // namespace kecore::detail
