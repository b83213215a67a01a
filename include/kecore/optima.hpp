#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "kecore/graph.hpp"
#include "kecore/options.hpp"

namespace kecore {

/// Maximum independent sets or cliques, one at a time. With weights, those are the heaviest. All
/// work is done in next(), and only the time spent there counts towards Options::time_limit.
class Optima {
public:
    /// Every optimum once, beginning with the one that Options::prefer and Options::canonical
    /// choose. The memory does not grow with their number.
    [[nodiscard]] static Optima all(const Graph& graph, const Options& options = {},
                                    Sets sets = Sets::independent);

    /// Independent and exactly uniform draws, without end. The first needs a count of all optima.
    /// Throws std::invalid_argument for Options::prefer and Options::canonical.
    [[nodiscard]] static Optima drawn(const Graph& graph, std::uint64_t seed,
                                      const Options& options = {}, Sets sets = Sets::independent);

    Optima(Optima&&) noexcept;
    Optima& operator=(Optima&&) noexcept;
    ~Optima();

    /// Nothing after the last set, and nothing once it has had to give up.
    [[nodiscard]] std::optional<VertexSet> next();

    /// Whether next() has given up: at the time limit, at a stop, or for lack of memory to count.
    [[nodiscard]] bool gave_up() const;

private:
    struct State;

    explicit Optima(std::unique_ptr<State> state);

    std::unique_ptr<State> state_;
};

}  // namespace kecore
