#pragma once

#include "kecore/verify.hpp"
#include "proof/claims.hpp"

namespace kecore::proof {

/// What a result says of the vertices that `include` and `exclude` leave over.
struct Unforced {
    Graph graph;
    Analysis result;
    /// For each of its vertices, that of the whole graph.
    VertexSet origin;
};

/// Checks all that the two lists decide by themselves, and that just the right vertices have a
/// loss.
[[nodiscard]] Unforced check_forced(const Claims& claims, bool with_statuses);

/// Checks that the vertices that have a loss are those that are `free`, and in all optima or none.
void check_who_has_a_loss(const Claims& claims, const std::vector<bool>& is_free);

/// Checks the amounts of the losses, if the result has any, and adds them to the `report`.
void check_losses(const Claims& claims, Verification& report);

}  // namespace kecore::proof
