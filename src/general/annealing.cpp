#include "general/annealing.hpp"

#include <cmath>

#include "general/part.hpp"
#include "general/rounding.hpp"

namespace kecore::detail {
namespace {

/// The weight of a step that loses a vertex, against one that loses none, as a run begins and ends.
constexpr double hot = 1.0 / 50;
constexpr double cold = 1.0 / 2000;
constexpr int steps_at_one_temperature = 32;

}  // namespace

Annealing::Annealing(const Graph& graph, Effort& effort)
    : walk_(graph, first_set(graph, effort), effort),
      best_size_(walk_.size()),
      run_length_(32 * volume(graph)) {}

void Annealing::advance(Work work, std::size_t goal, Effort& effort) {
    const Work end = effort.spent() + work;
    while (best_size_ < goal && effort.lasts_until(end)) {
        if (spent_ >= run_start_ + run_length_) {
            run_start_ = spent_;
            run_length_ += run_length_ / 2;
        }
        const double age =
            static_cast<double>(spent_ - run_start_) / static_cast<double>(run_length_);
        const double weight = hot * std::pow(cold / hot, age);
        const Work before = effort.spent();
        for (int step = 0; step < steps_at_one_temperature; ++step) {
            effort.spend(8);
            const double losses = weight * static_cast<double>(walk_.choices(2));
            const auto swaps = static_cast<double>(walk_.choices(1));
            if (losses + swaps == 0) continue;
            walk_.step(walk_.dice().chance() * (losses + swaps) < swaps ? 1 : 2, effort);
            if (walk_.size() <= best_size_) continue;
            walk_.keep();
            best_size_ = walk_.size();
            spent_on_best_ = spent_;
        }
        spent_ += effort.spent() - before;
    }
}

}  // namespace kecore::detail
