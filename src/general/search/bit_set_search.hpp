#pragma once

#include <memory>
#include <optional>

#include "general/effort.hpp"

namespace kecore::detail {

/// Branch-and-bound on bit sets, for graphs that are too small or too dense for reductions and
/// linear programs to pay.
class BitSetSearch {
public:
    static constexpr Vertex largest_order = 1024;

    /// A search whose bit sets are just wide enough for `graph`.
    [[nodiscard]] static std::unique_ptr<BitSetSearch> start(const Graph& graph, Effort& effort);

    virtual ~BitSetSearch() = default;

    [[nodiscard]] virtual bool done() const = 0;

    /// Hands over about half of the work, or nothing.
    [[nodiscard]] virtual std::unique_ptr<BitSetSearch> split() = 0;

    /// Goes on until it is done, has an independent set that weighs at least `target`, or the
    /// effort has reached `end`. `target` never falls from one call to the next.
    [[nodiscard]] virtual std::optional<std::vector<Vertex>> advance(Weight target, Work end,
                                                                     Effort& effort) = 0;
};

}  // namespace kecore::detail
