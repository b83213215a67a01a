#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "general/effort.hpp"
#include "support/random_numbers.hpp"

namespace kecore::detail {

/// A maximal independent set that changes by small random steps. Its course depends on the graph,
/// the first set and the rank among peers alone.
class RandomWalk {
public:
    /// Begins at the independent set `start`, made maximal.
    RandomWalk(const Graph& graph, std::span<const Vertex> start, Effort& effort);

    /// What it does to the weight of the set to put an outside vertex in the place of its blockers.
    enum class Move : std::uint8_t {
        addition,  ///< It has none.
        swap,      ///< No loss.
        loss,      ///< Of one vertex, or with weights of a mean one at most.
        other,
    };

    [[nodiscard]] Weight weight() const { return weight_; }
    [[nodiscard]] bool contains(Vertex vertex) const { return cells_[vertex].member; }

    /// For an outside vertex.
    [[nodiscard]] Move move_of(Vertex vertex) const { return cells_[vertex].move; }
    /// The same, as a share of the mean weight.
    [[nodiscard]] double loss_of(Vertex vertex) const {
        return static_cast<double>(cells_[vertex].loss) / static_cast<double>(mean_weight_);
    }

    /// How many outside vertices offer a swap, or a loss, and a random one of them.
    [[nodiscard]] std::size_t choices(Move move) const { return pools_[index_of(move)].size(); }
    [[nodiscard]] Vertex pick(Move move);

    void step(Move move, Effort& effort) { force(pick(move), effort); }
    /// Puts in the outside `vertex` instead of its blockers, and then all that has become free.
    void force(Vertex vertex, Effort& effort);

    [[nodiscard]] RandomNumbers& random() { return random_; }

    /// The vertices that have moved since the last call of keep(); some may have moved back.
    [[nodiscard]] std::span<const Vertex> moved() const { return moved_; }
    void keep();
    /// Returns to the set that was last kept.
    void revert(Effort& effort);
    [[nodiscard]] VertexSet kept_set() const;

private:
    struct Cell {
        Weight loss = 0;   ///< The weight of its blockers, less its own.
        Vertex place = 0;  ///< In the pool for its move.
        Move move = Move::addition;
        bool member = false;
        bool kept = false;
        bool moved = false;
    };

    [[nodiscard]] static unsigned index_of(Move move) { return static_cast<unsigned>(move); }
    void enter_pool(Vertex vertex);
    void leave_pool(Vertex vertex);
    void flip(Vertex vertex, Effort& effort);

    Graph graph_;
    std::vector<Cell> cells_;
    /// For each vertex, its neighbours in the set. Empty with unit weights, where `loss` tells.
    std::vector<Vertex> blockers_;
    /// The outside vertices, by their moves.
    std::array<std::vector<Vertex>, 3> pools_;
    std::vector<Vertex> moved_;
    Weight mean_weight_;
    Weight weight_ = 0;
    RandomNumbers random_;
};

}  // namespace kecore::detail
