#pragma once

#include "general/assumptions.hpp"
#include "general/search/kernel_search.hpp"
#include "general/search/solved_kernels.hpp"
#include "general/search/tactics.hpp"

namespace kecore::detail {

/// The components that the rules leave of `part`, its kernels, by ascending order. The way back is
/// added to `lifting`.
[[nodiscard]] std::vector<LabeledGraph> kernelize(const LabeledGraph& part, Lifting& lifting,
                                                  Effort& effort);

/// Asks for the heaviest independent set under some assumptions.
struct Question {
    Assumptions assumed;
    /// For an asker who has no use for a set below `low`, and knows that none is above `high`.
    std::optional<WeightBounds> target;
};

/// Answers a question about any graph: it fixes what is assumed, reduces the rest to kernels,
/// searches each of those, and lifts their sets back. Every method that branches does so by this.
class OptimumSearch {
public:
    /// `solved` must outlive it.
    OptimumSearch(const Graph& graph, const Question& question, SolvedKernels& solved,
                  Effort& effort);

    [[nodiscard]] bool done() const { return unfinished_.empty(); }
    /// Goes on until it is done or the effort has reached `end`.
    void advance(Work end, Effort& effort, Team& team);

    /// For a question with a target: it seeks no set below `weight` any more.
    void raise_target(Weight weight);

    /// The heaviest set so far. Once done, it is maximum unless it falls short of the target.
    [[nodiscard]] VertexSet best() const;
    [[nodiscard]] WeightBounds bounds() const { return bounds_; }

    /// Without a target: a part of a maximum set, and the vertices among which the rest of it is.
    [[nodiscard]] Lifting::Partial certain_part() const;

    /// The largest kernel that is still unsolved, or else that only the memory has solved. Empty if
    /// there is none.
    [[nodiscard]] const LabeledGraph& hardest_kernel() const {
        return done() ? recalled_ : unfinished_.front().part;
    }

    /// The work on the kernels: none where the rules suffice.
    [[nodiscard]] Work spent_searching() const { return spent_searching_; }

private:
    struct Kernel {
        LabeledGraph part;
        KernelSearch search;
    };

    void start(LabeledGraph kernel, Effort& effort);
    void settle(const LabeledGraph& part, const VertexSet& optimum);
    void review();

    Lifting lifting_;
    std::optional<WeightBounds> target_;
    SolvedKernels* solved_;
    /// The largest first.
    std::vector<Kernel> unfinished_;
    LabeledGraph recalled_;
    /// The labels of the best sets of the finished kernels.
    std::vector<Vertex> settled_;
    Weight settled_weight_ = 0;
    WeightBounds bounds_;
    Work spent_searching_ = 0;
};

}  // namespace kecore::detail
