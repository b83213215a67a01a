#pragma once

// The calls on all optima, in a context that the caller owns.

#include <memory>

#include "kecore/analysis.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Why there is no count, or why a stream ended early.
enum class Shortage : std::uint8_t { none, time, memory };

/// As the public Optima. It draws if it has a `seed`.
class OptimumStream {
public:
    OptimumStream(const Graph& graph, Sets sets, std::optional<std::uint64_t> seed,
                  const Context& context);
    ~OptimumStream();

    [[nodiscard]] std::optional<VertexSet> next();
    [[nodiscard]] Shortage shortage() const { return shortage_; }

private:
    class Source;

    std::unique_ptr<Source> source_;
    Shortage shortage_ = Shortage::none;
};

}  // namespace kecore::detail
