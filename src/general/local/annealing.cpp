#include "general/local/annealing.hpp"

#include <cmath>

#include "general/local/greedy_set.hpp"
#include "graph/subgraph.hpp"

namespace kecore::detail {

namespace {

/// About exp(-x), for a fraction of its cost.
double rough_decay(double x) {
    double value = std::max(1 - x / 16, 0.0);
    for (int squarings = 0; squarings < 4; ++squarings) value *= value;
    return value;
}

}  // namespace

Annealing::Annealing(const Graph& graph, Effort& effort)
    : walk_(graph, extend_greedily(graph, {}), effort),
      weighted_(graph.is_weighted()),
      best_weight_(walk_.weight()),
      run_length_(tuning::short_passes * volume(graph)) {}

// `chance` is that of accepting the loss of a mean vertex, and `coldness` its negative logarithm.
void Annealing::step(double chance, double coldness, Effort& effort) {
    using enum RandomWalk::Move;
    const double losses = (weighted_ ? 1 : chance) * static_cast<double>(walk_.choices(loss));
    const auto swaps = static_cast<double>(walk_.choices(swap));
    if (losses + swaps == 0) return;
    if (walk_.random().chance() * (losses + swaps) < swaps) return walk_.step(swap, effort);
    // Where losses differ, their chances cannot be told before one is picked.
    const Vertex vertex = walk_.pick(loss);
    if (!weighted_ || walk_.random().chance() < rough_decay(coldness * walk_.loss_of(vertex)))
        walk_.force(vertex, effort);
}

void Annealing::advance(Work work, Weight goal, Effort& effort) {
    const Work end = effort.spent() + work;
    while (best_weight_ < goal && effort.lasts_until(end)) {
        if (spent_ >= run_start_ + run_length_) {
            run_start_ = spent_;
            run_length_ += run_length_ / 2;
        }
        const double age =
            static_cast<double>(spent_ - run_start_) / static_cast<double>(run_length_);
        const double cooling = weighted_ ? tuning::weighted_cooling : tuning::cooling;
        const double coldness = -std::log(tuning::first_chance) * std::pow(cooling, age);
        const double chance = std::exp(-coldness);
        const Work before = effort.spent();
        for (int count = 0; count < tuning::steps_per_temperature; ++count) {
            effort.spend(8);
            step(chance, coldness, effort);
            if (walk_.weight() <= best_weight_) continue;
            walk_.keep();
            effort.count(Technique::annealing);
            best_weight_ = walk_.weight();
            spent_on_best_ = spent_;
        }
        spent_ += effort.spent() - before;
    }
}

}  // namespace kecore::detail
