#pragma once

#include "general/status/witness_search.hpp"

namespace kecore::detail {

/// Decides the open vertices of a component whose α is known, by a witness search for each.
///
/// Where those are easy, their cost is that of reading the graph. So the candidates are halved
/// again and again, and the graph is reduced around each half. Where a hard kernel would have to be
/// solved in every search, its own vertices go first, in the order in which a search would branch
/// on them: each that is proved always or never in an optimum is removed, and the kernel falls
/// apart. But if most candidates lie far from it, a cheap pass decides those before.
class BackboneSearch {
public:
    /// The labels of `component` index `status`. Each open vertex has been seen on one side. It is
    /// `easy` if reductions sufficed for `alpha`.
    BackboneSearch(const LabeledGraph& component, Weight alpha, bool easy, std::span<Status> status,
                   Effort& effort);

    [[nodiscard]] bool done() const { return jobs_.empty(); }
    void take_turn(Effort& effort, Team& team);

private:
    enum class Next : std::uint8_t { shrink, plan, halve };
    /// A cheap pass gives up where candidates are the lesser part of a problem that may be hard.
    enum class Pass : std::uint8_t { first, cheap, last };

    struct Job {
        Subproblem problem;
        /// Unknown at first for all components of a reduced problem but the main one. That has the
        /// whole sum, from which the others, which lie above it on the stack, take theirs off.
        std::optional<Weight> alpha;
        /// The job of that main component, if it has one.
        std::optional<std::size_t> main;
        /// Whether it is known to hold no hard kernel.
        bool easy = false;
        Pass pass = Pass::first;
        Next next = Next::shrink;
    };

    void shrink_job(Effort& effort);
    void find_alpha(Effort& effort, Team& team);
    void plan(Effort& effort, Team& team);
    void put_first(std::vector<Vertex> candidates);
    void seek_witnesses(Effort& effort, Team& team);

    std::span<Status> status_;
    Stage last_stage_;
    std::vector<Job> jobs_;

    // All of these are at work for the last job.
    std::optional<OptimumSearch> search_;
    std::vector<WitnessSearch> searches_;
    /// The candidates to seek witnesses for next, from the back, until `allowance_` is spent.
    std::vector<Vertex> agenda_;
    Work allowance_ = 0;
};

}  // namespace kecore::detail
