#pragma once

#include <memory>

#include "general/goal.hpp"
#include "general/search/cubes.hpp"
#include "general/status/backbone_search.hpp"
#include "general/status/formula_search.hpp"
#include "general/status/perturbation.hpp"

namespace kecore::detail {

/// A component of what the polynomial part leaves, on its way first to α and then to its statuses.
/// Branching and a formula take turns at both, and share all that they find.
class Component {
public:
    /// The labels of `part` index `status`. `start` is maximal and independent, `upper_bound` ≥ α.
    Component(LabeledGraph part, VertexSet start, Weight upper_bound, Goal goal,
              std::span<Status> status)
        : part_(std::move(part)),
          best_(std::move(start)),
          best_weight_(weight_of(part_.graph, best_)),
          upper_bound_(upper_bound),
          goal_(goal),
          status_(status) {}

    [[nodiscard]] bool done() const { return done_; }
    [[nodiscard]] const LabeledGraph& part() const { return part_; }
    [[nodiscard]] std::size_t open_count() const;

    /// One turn of one method. A formula may take about so many `bytes`.
    void take_turn(std::size_t bytes, Effort& effort, Team& team);

    /// The labels of the largest independent set so far, which is maximal.
    [[nodiscard]] std::vector<Vertex> best() const;
    /// On α.
    [[nodiscard]] WeightBounds bounds() const;

    /// Appends what it has found since the last call, if anything, under its own `number`.
    void tell(std::size_t number, Words& news);
    /// Takes what a peer has told, after the number, off the front of `news`.
    void learn(std::span<const std::uint64_t>& news, Effort& effort);

private:
    struct Told {
        WeightBounds alpha;
        std::uint64_t closed_cubes = 0;
        std::vector<bool> decided;
    };

    struct Methods {
        FormulaSearch formula;
        /// Branching, before α is known and after.
        std::optional<OptimumSearch> optimum;
        /// With peers, these take over from `optimum` where that is long.
        std::optional<Cubes> cubes;
        std::optional<BackboneSearch> backbone;
        std::optional<Perturbation> perturbation;
        Work spent_on_witnesses = 0;
        Work spent_branching = 0;
        /// The work beyond reductions that α took.
        Work spent_on_alpha = 0;
        /// When the exchanges that need no α are next tried.
        Work next_exchanges = 0;
    };

    [[nodiscard]] bool formula_is_due(const Effort& effort) const;
    [[nodiscard]] bool settle_if_thin(Effort& effort);
    void keep(VertexSet set);
    void seek_alpha(Effort& effort, Team& team);
    void seek_statuses(Effort& effort, Team& team);
    void branch(Effort& effort, Team& team);
    void ensure_methods();
    void accept_alpha(Effort& effort);
    void exchange_without_alpha(Effort& effort);

    LabeledGraph part_;
    VertexSet best_;
    Weight best_weight_;
    Weight upper_bound_;
    Goal goal_;
    std::span<Status> status_;
    // Behind a pointer, as there may be millions of components of which few are under way.
    std::unique_ptr<Methods> methods_;
    std::unique_ptr<Told> told_;
    std::uint64_t closed_cubes_ = 0;
    bool has_alpha_ = false;
    bool done_ = false;
};

}  // namespace kecore::detail
