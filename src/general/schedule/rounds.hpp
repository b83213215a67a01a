#pragma once

#include "general/schedule/component.hpp"
#include "general/schedule/messages.hpp"

namespace kecore::detail {

/// Gives each component the same budget, round after round, so that no hard one holds up the
/// others.
class Rounds {
public:
    /// `order` is that of the whole graph, for the progress.
    Rounds(std::span<Findings> components, std::size_t order, Context& context);

    /// Returns whether all components meet `goal` before `budget` or the time is spent.
    bool advance(Goal goal, Work budget = std::numeric_limits<Work>::max());

private:
    bool release_if_done(std::size_t number, Goal goal);
    [[nodiscard]] Work run_round(Goal goal, std::vector<std::size_t> numbers);

    std::span<Findings> components_;
    std::size_t order_;
    Context& context_;
    /// Only for those that are under way, as there may be millions of components.
    std::vector<std::unique_ptr<ComponentSearch>> searches_;
    std::optional<Messenger> messenger_;
};

}  // namespace kecore::detail
