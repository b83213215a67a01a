#pragma once

#include "general/dense/roots.hpp"
#include "general/goal.hpp"
#include "graph/status.hpp"
#include "kecore/analysis.hpp"

namespace kecore::detail {

/// The heaviest cliques of a graph, by one bit-set search for each root. For the statuses it also
/// looks for ties, and so needs no second pass. Its memory is linear in the graph.
///
/// Threads take the roots in turn. Among peers, each first takes its own share of them.
class Sweep {
public:
    /// No weight may be negative. `topic` marks its messages. A stop throws Interrupted.
    Sweep(const Graph& graph, Goal goal, Topic topic, Context& context);

    [[nodiscard]] const Roots& roots() const { return roots_; }
    /// The best clique and the ties, by the vertices of the graph. Others may add to them.
    [[nodiscard]] Ties& ties() { return ties_; }
    [[nodiscard]] const Ties& ties() const { return ties_; }

    [[nodiscard]] bool done() const { return closed_[share_] != 0; }
    /// A few milliseconds of work for each thread of `team`.
    void take_turn(Effort& effort, Team& team);
    /// The first root of its present share that is not finished.
    [[nodiscard]] Vertex frontier() const;

    /// What another search has found out about the cliques of some roots.
    struct Handled {
        Vertex first = 0;
        Vertex end = 0;
        /// None of them is heavier.
        Weight bound = 0;
        /// The vertices that may be in the heaviest of them.
        VertexSet possible;
    };
    /// Leaves those roots to that search, which has added what it met to the ties. Only the last
    /// such search may have been cut off.
    void skip(Handled handled);

    /// The work for all roots, judged from some of them.
    [[nodiscard]] double estimate(Effort& effort);

    // These hold at any time, and are exact once it is done.
    [[nodiscard]] WeightBounds bounds() const;
    /// Only for Goal::statuses.
    [[nodiscard]] Array<Status> statuses() const;

private:
    /// What one thread works on.
    struct Lane {
        std::optional<BitSetSearch> search;
        Vertex root = 0;
        Roots::Scratch scratch;
    };

    [[nodiscard]] Target target() const;
    [[nodiscard]] Vertex next_root() const { return next_root_.load(std::memory_order_relaxed); }
    [[nodiscard]] Vertex share_count() const { return static_cast<Vertex>(closed_.size()); }
    [[nodiscard]] VertexSet open_roots() const;
    void start_share();
    void fill_idle_lanes();
    /// Returns false when there is nothing left for it.
    bool work_in(Lane& lane, Work end, Effort& effort);
    void trade(Peers& peers);

    Graph graph_;
    Goal goal_;
    Topic topic_;
    Roots roots_;
    Ties ties_;
    Roots::Offer offer_ = [this](std::vector<Vertex> clique) { ties_.offer(std::move(clique)); };
    std::vector<bool> is_skipped_;
    Handled last_handled_;
    std::vector<Lane> lanes_;
    std::atomic<Vertex> next_root_ = 0;
    Work spent_ = 0;

    /// Share i has the roots that leave the remainder i. It is closed when all are searched.
    Vertex share_;
    Words closed_;
    /// The weight and the number of closed shares that the peers have heard of.
    std::pair<Weight, std::ptrdiff_t> told_;
};

}  // namespace kecore::detail
