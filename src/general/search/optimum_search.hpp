#pragma once

#include "general/search/kernel_search.hpp"
#include "kecore/analysis.hpp"

namespace kecore::detail {

/// The components that are left of `part` after all the rules and the linear relaxation, by
/// ascending order. The way back is added to `lifting`.
[[nodiscard]] std::vector<LabeledGraph> kernelize(const LabeledGraph& part, Lifting& lifting,
                                                  Effort& effort);

/// A maximum independent set of any graph: its kernel, and a search in each component of that.
class OptimumSearch {
public:
    /// With a `demand` it seeks no set below `demand.low`. α must be at most `demand.high`.
    OptimumSearch(const Graph& graph, std::optional<WeightBounds> demand, Effort& effort);

    [[nodiscard]] bool done() const { return unfinished_.empty(); }
    void take_turn(Effort& effort, Team& team);

    /// For a search with a demand: it seeks no set below `weight` any more.
    void raise_demand(Weight weight);

    /// The largest set so far. Once done, it is maximum unless it falls short of a demand.
    [[nodiscard]] VertexSet best() const;
    [[nodiscard]] WeightBounds bounds() const { return bounds_; }

    /// Without a demand: a part of a maximum set, and the vertices among which the rest of it is.
    [[nodiscard]] Lifting::Partial certain_part() const;

    /// Until done: the largest component of the kernel that is still unsolved.
    [[nodiscard]] const LabeledGraph& hardest_kernel() const { return unfinished_.front().part; }

    /// The work beyond the kernel: none where the reductions suffice.
    [[nodiscard]] Work spent_searching() const { return spent_searching_; }

private:
    struct Kernel {
        LabeledGraph part;
        KernelSearch search;
    };

    void settle(const LabeledGraph& part, const VertexSet& optimum);
    void review();

    Lifting lifting_;
    std::optional<WeightBounds> demand_;
    /// The largest first.
    std::vector<Kernel> unfinished_;
    /// The labels of the best sets of the finished components.
    std::vector<Vertex> settled_;
    Weight settled_weight_ = 0;
    WeightBounds bounds_;
    Work spent_searching_ = 0;
};

}  // namespace kecore::detail
