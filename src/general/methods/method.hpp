#pragma once

// A new method is a file in this folder with a subclass of Method, a function at the end of this
// file that makes one, and a line each in all_methods() of schedule/component.cpp and in
// CMakeLists.txt. Its switch and its count go into support/techniques.hpp.

#include <memory>

#include "general/bid.hpp"
#include "general/findings.hpp"
#include "general/goal.hpp"
#include "general/search/solved_kernels.hpp"

namespace kecore::detail {

/// What a method works with.
struct Turn {
    Goal goal;
    Findings& findings;
    SolvedKernels& kernels;
    Effort& effort;
    Team& team;
    /// The turn should end about when the effort has reached this.
    Work end;
    /// What all methods have spent on the component so far.
    Work spent;
    /// The memory that a formula may take.
    std::size_t bytes;
};

/// One way to learn about a component. Methods never call each other: each reads the findings,
/// works for a turn, and reports what it has proved to the findings.
class Method {
public:
    virtual ~Method() = default;

    /// Asked before each turn. After Promise::over the method is destroyed.
    [[nodiscard]] virtual Bid bid(const Findings& findings) const = 0;
    virtual void take_turn(const Turn& turn) = 0;
};

/// What a method with a dear start expects at first, so that easy components are done without it.
[[nodiscard]] inline double start_cost(const Graph& graph) {
    return static_cast<double>(tuning::round_length + tuning::long_passes * volume(graph));
}

[[nodiscard]] std::unique_ptr<Method> by_elimination();       ///< α and statuses.
[[nodiscard]] std::unique_ptr<Method> by_branching();         ///< α, and early statuses.
[[nodiscard]] std::unique_ptr<Method> by_cubes();             ///< α, shared among peers.
[[nodiscard]] std::unique_ptr<Method> by_formula();           ///< α and statuses.
[[nodiscard]] std::unique_ptr<Method> by_sweep(Topic topic);  ///< α and statuses, if it is dense.
[[nodiscard]] std::unique_ptr<Method> by_transversals();      ///< The same, if cliques are tight.
[[nodiscard]] std::unique_ptr<Method> by_reduced_costs();     ///< Vertices that are `never`.
[[nodiscard]] std::unique_ptr<Method> by_exchanges();         ///< Vertices that are `sometimes`.
[[nodiscard]] std::unique_ptr<Method> by_perturbation();      ///< Statuses, with weights.
[[nodiscard]] std::unique_ptr<Method> by_witnesses();         ///< Statuses.

}  // namespace kecore::detail
