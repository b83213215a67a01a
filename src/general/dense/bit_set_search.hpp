#pragma once

#include <memory>
#include <optional>

#include "general/dense/bit_graph.hpp"
#include "general/dense/ties.hpp"
#include "general/effort.hpp"
#include "support/random_numbers.hpp"

namespace kecore::detail {

/// The independent sets that a search is to find.
struct Target {
    /// They weigh at least this.
    Weight weight = 0;
    /// If there are ties, a set of just that weight must also hold a vertex that they lack.
    const Ties* ties = nullptr;
};

/// Branch-and-bound on bit sets, for graphs that are too small or too dense for reductions and
/// linear programs to pay. Before it enters a large subtree, it copies the candidates into a
/// narrower matrix and orders them anew.
class BitSetSearch {
public:
    /// Each set that it finds begins with the labels that are `taken`, which have this `weight`.
    explicit BitSetSearch(BitGraph graph, std::vector<Vertex> taken = {}, Weight weight = 0);
    BitSetSearch(BitSetSearch&&) noexcept;
    BitSetSearch& operator=(BitSetSearch&&) noexcept;
    ~BitSetSearch();

    [[nodiscard]] bool done() const { return frames_.empty(); }

    /// Hands over about half of the work, or nothing.
    [[nodiscard]] std::optional<BitSetSearch> split();

    /// Goes on until it is done, has the labels of a set that is `wanted`, or the effort has
    /// reached `end`. What is not wanted in one call must not be wanted in a later one.
    [[nodiscard]] std::optional<std::vector<Vertex>> advance(Target wanted, Work end,
                                                             Effort& effort);

    /// For a search that has not begun: the work that it would take to find no set of this
    /// `weight`, judged from a sample of nodes (Knuth 1975; Rubinstein 2013).
    [[nodiscard]] double estimate(Weight weight, RandomNumbers& random, Effort& effort) const;

    /// What the frames of a search share.
    struct Trail {
        /// The labels of the chosen vertices.
        std::vector<Vertex> path;
        /// For each length of the path, what the last few subtrees there took.
        std::vector<Work> subtree_work;
        Work spent = 0;
        /// How many more ties without a new vertex it meets before it starts to avoid them.
        std::size_t patience = 0;
    };
    /// The part of the tree that is searched in one matrix.
    class Frame;

private:
    BitSetSearch(std::unique_ptr<Frame> frame, Trail trail);

    std::vector<std::unique_ptr<Frame>> frames_;
    Trail trail_;
};

}  // namespace kecore::detail
