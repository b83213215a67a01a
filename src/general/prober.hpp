#pragma once

#include "general/probe.hpp"

namespace kecore::detail {

/// Decides the open vertices of a connected piece whose α is known, by probes.
///
/// Where probes are easy, their cost is that of reading the graph. So the subjects are halved again
/// and again, and the graph is reduced around each half. Where a hard knot would have to be solved
/// in every probe, its own vertices go first, in the order in which a search would branch on them:
/// each that is proved always or never in an optimum is removed, and the knot falls apart.
class Prober {
public:
    /// The labels of `piece` index `status`. `searching` is what `optimum` took beyond reductions.
    Prober(const Part& piece, const VertexSet& optimum, Work searching, std::span<Status> status,
           Effort& effort);

    [[nodiscard]] bool done() const { return jobs_.empty(); }
    void take_turn(Effort& effort, Team& team);

private:
    enum class Next : std::uint8_t { shrink, plan, halve };

    struct Job {
        Region region;
        /// Unknown at first for all components of a shrunk region but the main one. That has the
        /// whole sum, from which the others, which lie above it on the stack, take theirs off.
        std::optional<std::size_t> alpha;
        /// The job of that main component, if it has one.
        std::optional<std::size_t> main;
        /// Whether it is known to hold no hard knot.
        bool easy = false;
        Next next = Next::shrink;
        /// Whether the region comes straight from settle_critical().
        bool relaxed = false;
    };

    void shrink_job(Effort& effort);
    void find_alpha(Effort& effort, Team& team);
    void plan(Effort& effort, Team& team);
    void put_first(std::vector<Vertex> subjects);
    void run_probes(Effort& effort, Team& team);

    std::span<Status> status_;
    Stage last_stage_;
    std::vector<Job> jobs_;

    // All of these are at work for the last job.
    std::optional<Optimizer> optimizer_;
    std::vector<Probe> probes_;
    /// The subjects to probe next, from the back, until `allowance_` is spent.
    std::vector<Vertex> agenda_;
    Work allowance_ = 0;
};

}  // namespace kecore::detail
