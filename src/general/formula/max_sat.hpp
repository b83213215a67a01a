#pragma once

#include <optional>

#include "general/bound/clique_cover.hpp"
#include "general/formula/totalizer.hpp"

namespace kecore::detail {

/// The variable that holds when `vertex` is in the set.
[[nodiscard]] inline Literal chosen(Vertex vertex) {
    return static_cast<Literal>(vertex) + 1;
}

/// Core-guided MaxSAT, which lowers the bound of a cover by cliques until a set meets it. The
/// models of the formula that is left are the maximum independent sets.
class MaxSat {
public:
    /// Of no use if the effort expires meanwhile.
    MaxSat(const Graph& graph, const CliqueCover& cover, Effort& effort);

    /// At least α.
    [[nodiscard]] Weight upper_bound() const { return bound_ / unit_; }
    /// The weight of the best set that it has found or been told of.
    [[nodiscard]] Weight lower_bound() const { return reached_ / unit_; }
    [[nodiscard]] bool done() const { return done_; }
    [[nodiscard]] std::size_t bytes() const {
        return solver_->bytes() + (trial_ ? trial_->bytes() : 0);
    }

    /// Tells it that α is at least `weight`.
    void raise_lower_bound(Weight weight) { reached_ = std::max(reached_, weight * unit_); }

    /// Goes on until it is done, has a larger set than before, or the effort has reached `end`.
    [[nodiscard]] std::optional<VertexSet> advance(Work end, Effort& effort);

    /// Once done: the formula, which every maximum independent set satisfies.
    [[nodiscard]] SatSolver& formula() { return *solver_; }
    /// The set of the model that formula() has just found, if it is maximum. Otherwise the formula
    /// gets a clause against it. That happens only where the bound exceeds α by a fraction.
    [[nodiscard]] std::optional<VertexSet> optimum_in_model(Effort& effort);

private:
    /// A set falls short of the bound by the weight of the soft literals that it falsifies.
    struct Soft {
        Literal literal;
        Weight weight;
        /// If it is that fewer than `count` of an earlier core fail.
        std::size_t totalizer = 0;
        std::size_t count = 0;
    };

    /// Soft literals that cannot all hold, each with the weight that was taken from it.
    using UnsatCore = std::vector<Soft>;

    void pay(Weight loss);
    void harden(Effort& effort);
    void take_unsat_core(std::vector<Literal> literals, Effort& effort);
    [[nodiscard]] std::optional<VertexSet> try_tight(Work end, Effort& effort);
    [[nodiscard]] std::optional<VertexSet> try_assuming(Work end, Effort& effort);
    void relax_cores(Effort& effort);
    [[nodiscard]] std::vector<Literal> assumptions() const;

    Graph graph_;
    std::unique_ptr<SatSolver> solver_;
    /// A copy in which every soft literal is a unit clause.
    std::unique_ptr<SatSolver> trial_;
    Weight unit_;
    /// The cover's total less the weight of the cores, and the weight of the best set.
    Weight bound_;
    Weight reached_ = 0;
    std::vector<Soft> softs_;
    /// Lighter soft literals wait, as a core gains only the weight of its lightest.
    Weight stratum_ = 0;
    /// Those that are found, and not yet replaced by new soft literals.
    std::vector<UnsatCore> cores_;
    std::vector<Totalizer> totalizers_;
    /// The work since the last core or model, in `solver_` and in `trial_`.
    Work stuck_ = 0;
    Work in_trial_ = 0;
    bool done_ = false;
};

}  // namespace kecore::detail
