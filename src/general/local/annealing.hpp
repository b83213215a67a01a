#pragma once

#include "general/local/random_walk.hpp"

namespace kecore::detail {

/// Looks for large independent sets by simulated annealing, in runs of growing length.
class Annealing {
public:
    Annealing(const Graph& graph, Effort& effort);

    /// Goes on for `work`, or until a set weighs `goal`.
    void advance(Work work, Weight goal, Effort& effort);

    [[nodiscard]] Weight best_weight() const { return best_weight_; }
    [[nodiscard]] VertexSet best() const { return walk_.kept_set(); }

    [[nodiscard]] Work spent() const { return spent_; }
    /// How much had been spent when the best set was found.
    [[nodiscard]] Work spent_on_best() const { return spent_on_best_; }

private:
    void step(double chance, double coldness, Effort& effort);

    RandomWalk walk_;
    bool weighted_;
    Weight best_weight_;
    Work spent_ = 0;
    Work spent_on_best_ = 0;
    Work run_start_ = 0;
    Work run_length_;
};

}  // namespace kecore::detail
