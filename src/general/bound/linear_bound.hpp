#pragma once

#include "general/bound/clique_cuts.hpp"
#include "general/bound/cycle_cuts.hpp"

namespace kecore::detail {

struct UpperBound {
    /// At least α.
    Weight value = 0;
    /// Vertices that are in no independent set of the weight that is needed.
    VertexSet excluded;
};

/// Upper bounds on α from the linear program with constraints for cliques, odd cycles and
/// communities. The program is solved only roughly, but the bound is computed from the weights as
/// they are, and so is exact.
class LinearBound {
public:
    explicit LinearBound(Effort& effort)
        : effort_(effort), cliques_(edges_, trial_, effort), cycles_(edges_, trial_, effort) {}
    LinearBound(const LinearBound&) = delete;
    LinearBound& operator=(const LinearBound&) = delete;

    /// Improves `dual` until its bound is below `target`, or is unlikely to get there.
    [[nodiscard]] UpperBound improve(const Graph& graph, DualSolution& dual, Weight target);

    /// Does a part of what improve() has to do for a cold `dual`. Returns whether that was the
    /// last.
    [[nodiscard]] bool warm_up(const Graph& graph, DualSolution& dual, Weight target);

    /// With cliques alone, until the bound is close to `alpha` or is unlikely to get there. It
    /// needs unit weights.
    [[nodiscard]] DualSolution solve_with_cliques(const Graph& graph, Weight alpha);

private:
    struct Estimate {
        double dual = 0;
        double primal = 0;
    };

    void load(const Graph& graph, DualSolution& dual);
    void run_cold_round(const Graph& graph, DualSolution& dual, Weight target);
    /// New rows, and then sweeps until the dual estimate is `enough`.
    Estimate run_round(DualSolution& dual, bool extend_cliques, double enough);
    void renew_rows(DualSolution& dual, bool extend_cliques);
    /// The bound of `dual`, but for rounding. Fills `coverage_`.
    [[nodiscard]] double evaluate(const DualSolution& dual);
    [[nodiscard]] UpperBound certify(const DualSolution& dual, Weight target) const;
    [[nodiscard]] Estimate sweep(DualSolution& dual);

    Effort& effort_;
    bool with_cycles_ = effort_.uses(Technique::odd_cycles);
    EdgeTable edges_;
    /// For each vertex, its own weight and the total of its rows.
    std::vector<double> need_;
    std::vector<double> coverage_;
    double mean_weight_ = 1;
    /// For each vertex, its next primal value, before a negative one is raised to zero.
    std::vector<float> trial_;
    CliqueCuts cliques_;
    CycleCuts cycles_;
    RowCollector collector_;
    DualSolution former_;
};

}  // namespace kecore::detail
