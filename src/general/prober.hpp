#pragma once

#include "general/optimizer.hpp"
#include "general/region.hpp"

namespace kecore::detail {

/// Decides the open vertices of a connected piece whose α is known.
///
/// An open vertex has been seen on one side of an optimum, and a probe asks for an optimum with it
/// on the other. Where probes are easy, their cost is that of reading the graph, so the vertices
/// are halved again and again and the graph is reduced around each half. Where they are hard, the
/// vertex that a search would branch on goes first, since its removal makes all later ones easier.
class Prober {
public:
    /// The labels of `piece` index `status`. `searching` is what `optimum` took beyond reductions.
    Prober(const Part& piece, const VertexSet& optimum, Work searching, std::span<Status> status,
           Effort& effort);

    [[nodiscard]] bool done() const { return jobs_.empty(); }
    void take_turn(Effort& effort, Team& team);

private:
    struct Job {
        Region region;
        /// Of a smaller component it is unknown at first. That of the largest is the rest of the
        /// sum, and is right once the others, which lie above it, have taken theirs off.
        std::optional<std::size_t> alpha;
        /// The job of that largest component, if it has one.
        std::optional<std::size_t> largest;
        /// What a probe is expected to take beyond reductions.
        Work searching = 0;
        bool shrunk = false;
    };

    void shrink_job(Effort& effort);
    void start_probe(Effort& effort);
    void finish_probe(Effort& effort);
    void finish_alpha(Effort& effort);
    void learn_from(const Job& job, const VertexSet& optimum, Effort& effort);

    std::span<Status> status_;
    Stage last_stage_;
    std::vector<Job> jobs_;
    /// At work for the last job: on its α if that is unknown, and otherwise on `probed_`.
    std::optional<Optimizer> optimizer_;
    Vertex probed_ = 0;
    /// The vertices of the graph that a probe searches.
    VertexSet kept_;
};

}  // namespace kecore::detail
