#pragma once

#include "kecore/verify.hpp"
#include "proof/claims.hpp"

namespace kecore::proof {

/// As verify(), with a way to stop it. The result has no forced vertices.
[[nodiscard]] Verification verify_analysis(const Claims& claims);

/// A matching, or with weights a flow. It is checked like any claim, and a large one shortens the
/// search.
struct Hint {
    Matching matching;
    Flow flow;
};
using HintFor = std::function<Hint(const Graph&)>;

/// The same for a result without the test and its matching: one about cliques, one with forced
/// vertices, or one optimum. Unless it has a flow of its own, `hint_for` is asked.
[[nodiscard]] Verification verify_answer(const Claims& claims, bool with_statuses,
                                         const HintFor& hint_for);

}  // namespace kecore::proof
