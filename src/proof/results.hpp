#pragma once

#include "kecore/verify.hpp"
#include "proof/claims.hpp"

namespace kecore::proof {

/// As verify(), with a way to stop it.
[[nodiscard]] Verification verify_analysis(const Graph& graph, const Analysis& result,
                                           const std::function<std::string(Vertex)>& name_of,
                                           const Checkpoint& checkpoint);

/// The same for a result without statuses. `matching` is any; a large one shortens the search.
[[nodiscard]] Verification verify_optimum(const Graph& graph, const Optimum& optimum,
                                          const Matching& matching,
                                          const std::function<std::string(Vertex)>& name_of,
                                          const Checkpoint& checkpoint);

/// The same for a result about the complement of `graph`, without matchings and flows.
[[nodiscard]] Verification verify_cliques(const Graph& graph, const Analysis& result,
                                          bool with_statuses,
                                          const std::function<std::string(Vertex)>& name_of,
                                          const Checkpoint& checkpoint);

[[nodiscard]] Analysis as_analysis(const Optimum& optimum);

}  // namespace kecore::proof
