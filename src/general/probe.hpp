#pragma once

#include "general/optimizer.hpp"
#include "general/region.hpp"

namespace kecore::detail {

/// The search for an optimum that has an open vertex on the side where it has not been seen.
class Probe {
public:
    /// Leaves out what `status` has proved by now. `alpha` is that of the region.
    Probe(const Region& region, std::size_t alpha, Vertex subject, std::span<const Status> status);

    [[nodiscard]] Vertex subject() const { return subject_; }
    [[nodiscard]] bool done() const { return optimizer_ && optimizer_->done(); }
    void advance(Work work, Effort& effort, Team& team);

    /// The work beyond reductions.
    [[nodiscard]] Work searching() const { return optimizer_->spent_searching(); }

    /// Once done: such an optimum of the region, if there is one.
    [[nodiscard]] std::optional<VertexSet> witness() const;
    /// The status of the subject if there is none.
    [[nodiscard]] Status status_if_refuted() const {
        return include_ ? Status::never : Status::always;
    }

private:
    Graph graph_;
    Vertex subject_;
    bool include_;
    /// The vertices that are fixed in the set, and those that the search chooses among.
    VertexSet taken_;
    VertexSet free_;
    std::size_t alpha_;
    std::optional<Optimizer> optimizer_;
};

}  // namespace kecore::detail
