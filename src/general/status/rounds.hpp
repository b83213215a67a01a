#pragma once

#include "general/critical/relaxation.hpp"
#include "general/status/component.hpp"

namespace kecore::detail {

/// The components, once the proved vertices are gone, that are not König-Egerváry.
[[nodiscard]] std::vector<LabeledGraph> open_parts(const Graph& graph, const Array<LpValue>& value,
                                                   std::span<const Status> status, Effort& effort);

/// Each with a first set and a first bound, from the relaxation.
[[nodiscard]] std::vector<Component> prepare_search(std::vector<LabeledGraph> parts,
                                                    const Array<LpValue>& value, Goal goal,
                                                    std::span<Status> status);

/// Gives each component the same work, round after round, so that no hard one holds up the others.
/// Returns whether all are done before `budget` or the time is spent. `order` is that of the whole
/// graph, for the progress.
bool advance_in_rounds(std::vector<Component>& components, Work budget, std::size_t order,
                       Context& context);

}  // namespace kecore::detail
