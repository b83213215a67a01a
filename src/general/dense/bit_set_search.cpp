#include "general/dense/bit_set_search.hpp"

#include "general/dense/branch_finder.hpp"
#include "support/simd.hpp"

namespace kecore::detail {

class BitSetSearch::Frame {
public:
    /// Why a frame stopped. If neither member is set, it is done or its work is spent.
    struct Outcome {
        /// Whether the path is a set that is wanted.
        bool found = false;
        /// A subtree to search before this frame goes on.
        std::unique_ptr<Frame> inner;
    };

    /// For the sets of `graph` that extend a path of this `depth` and `weight`.
    [[nodiscard]] static std::unique_ptr<Frame> of(BitGraph graph, std::size_t depth, Weight weight,
                                                   bool is_peeled);

    virtual ~Frame() = default;
    [[nodiscard]] virtual bool done() const = 0;
    [[nodiscard]] virtual Outcome run(Target wanted, Work end, Trail& trail) = 0;
    [[nodiscard]] virtual std::unique_ptr<Frame> split() = 0;
    [[nodiscard]] virtual std::unique_ptr<Frame> peeled() const = 0;
    /// The work for the tree, from a sample of each level.
    [[nodiscard]] virtual double probe(Weight wanted, RandomNumbers& random, Work& spent) = 0;
};

namespace {

using Frame = BitSetSearch::Frame;
using Trail = BitSetSearch::Trail;

/// Of copying so many vertices into a new frame.
Work peeling_cost(Work order) {
    return 512 + order * order / 3;
}

template <std::size_t width>
class FrameOfWidth final : public Frame {
public:
    FrameOfWidth(BitGraph graph, std::size_t depth, Weight weight, bool is_peeled)
        : finder_(std::move(graph)), depth_(depth), weight_(weight), is_peeled_(is_peeled) {}

    [[nodiscard]] bool done() const override { return has_begun_ && stack_.empty(); }

    Outcome run(Target wanted, Work end, Trail& trail) override {
        Outcome outcome;
        run_with_bit_instructions([&] {
            while (!done() && trail.spent < end && !outcome.found && !outcome.inner)
                step(wanted, trail, outcome);
        });
        return outcome;
    }

    std::unique_ptr<Frame> split() override {
        const auto node = std::ranges::find_if(
            stack_, [](const Node& each) { return !each.own_branches().empty(); });
        if (node == stack_.end()) return nullptr;
        auto other = std::make_unique<FrameOfWidth>(*this);
        other->stack_.assign(stack_.begin(), node + 1);
        for (Node& above : std::span(other->stack_).first(node - stack_.begin()))
            above.branches = none();
        // Neighbouring branches are of about the same size, so they are dealt out in turn.
        bool given = false;
        node->own_branches().for_each([&](Vertex branch) {
            given = !given;
            (given ? *node : other->stack_.back()).foreign.insert(branch);
        });
        return other;
    }

    [[nodiscard]] std::unique_ptr<Frame> peeled() const override {
        return of(graph().peeled(all().words()), depth_, weight_, true);
    }

    double probe(Weight wanted, RandomNumbers& random, Work& spent) override {
        double total = 0;
        // Each node of the sample stands for so many of its level.
        double multiple = 1;
        for (std::vector sample{Node{all(), none(), none(), weight_}}; !sample.empty();) {
            const Work before = spent;
            double children = 0;
            for (Node& node : sample) {
                node.branches = finder_.branches(node.candidates, wanted - node.weight, spent);
                children += node.branches.size();
            }
            total += multiple * static_cast<double>(spent - before);
            const double spacing = std::max(children / tuning::probed_nodes, 1.0);
            multiple *= spacing;
            double gap = spacing * random.chance();
            for (Node& node : std::exchange(sample, {})) {
                while (!node.branches.empty()) {
                    const Vertex chosen = take_branch(node.branches, node.candidates);
                    if (--gap >= 0) continue;
                    gap += spacing;
                    sample.push_back({node.candidates - finder_.neighbors(chosen), none(), none(),
                                      node.weight + graph().weight(chosen)});
                }
            }
        }
        return total;
    }

private:
    using Set = BitSet<width>;

    struct Node {
        Set candidates;
        /// The candidates of which a set that is wanted must hold one.
        Set branches;
        /// Those of them that another search has taken over.
        Set foreign;
        /// Of the path to here.
        Weight weight;
        /// What was wanted when the branches were found, and what had been spent.
        Weight wanted = 0;
        Work start = 0;

        [[nodiscard]] Set own_branches() const { return branches - foreign.words(); }
    };

    [[nodiscard]] const BitGraph& graph() const { return finder_.graph(); }
    [[nodiscard]] Set none() const { return Set(graph().width()); }
    [[nodiscard]] Set all() const { return Set(graph().width(), graph().order()); }

    static Vertex take_branch(Set& branches, Set& candidates) {
        const Vertex branch = branches.highest();
        branches.erase(branch);
        candidates.erase(branch);
        return branch;
    }

    void step(Target wanted, Trail& trail, Outcome& outcome) {
        Set candidates = all();
        Weight weight = weight_;
        if (std::exchange(has_begun_, true)) {
            Node& node = stack_.back();
            const std::size_t depth = depth_ + stack_.size() - 1;
            if (node.branches.empty() || is_outdone(node, wanted.weight, trail)) {
                Work& usual = trail.subtree_work[depth];
                usual = (usual + trail.spent - node.start) / 2;
                return stack_.pop_back();
            }
            const Vertex chosen = take_branch(node.branches, node.candidates);
            if (node.foreign.contains(chosen)) return;
            trail.path.resize(depth + 1);
            trail.path.back() = graph().label(chosen);
            candidates = node.candidates - finder_.neighbors(chosen);
            weight = node.weight + graph().weight(chosen);
        }
        if (candidates.empty()) {
            outcome.found = is_wanted(weight, wanted, trail);
        } else {
            enter(candidates, weight, wanted, trail, outcome);
        }
    }

    /// Whether a set that was found since the node began leaves nothing to seek there.
    bool is_outdone(Node& node, Weight wanted, Trail& trail) {
        return std::exchange(node.wanted, wanted) != wanted &&
               finder_.branches(node.candidates, wanted - node.weight, trail.spent).empty();
    }

    static bool is_wanted(Weight weight, Target wanted, Trail& trail) {
        trail.spent += 16;
        if (weight != wanted.weight || wanted.ties == nullptr) return weight >= wanted.weight;
        if (!wanted.ties->has_seen_all(trail.path, weight)) return true;
        trail.patience -= trail.patience > 0;
        return false;
    }

    void enter(const Set& candidates, Weight weight, Target wanted, Trail& trail,
               Outcome& outcome) {
        // Ties can be exponentially many. Where they are, only an unseen vertex leads to one.
        const bool avoids_ties = trail.patience == 0 && wanted.ties != nullptr &&
                                 wanted.ties->has_seen_all(trail.path, wanted.weight);
        Set branches =
            finder_.branches(candidates, wanted.weight + avoids_ties - weight, trail.spent);
        if (avoids_ties) add_unseen(candidates, weight, wanted, trail, branches);
        if (branches.empty()) return;
        const std::size_t depth = trail.path.size();
        const Vertex order = candidates.size();
        const Work subtree_work = trail.subtree_work[depth];
        if (is_worth_peeling(order, subtree_work)) {
            trail.spent += peeling_cost(order);
            outcome.inner = of(graph().peeled(candidates.words()), depth, weight, true);
        } else if (2 * width_for(order) <= graph().width() &&
                   subtree_work > tuning::narrowing_return * narrowing_cost(order)) {
            trail.spent += narrowing_cost(order);
            outcome.inner = of(graph().narrowed(candidates.words()), depth, weight, true);
        } else {
            stack_.push_back({candidates, branches, none(), weight, wanted.weight, trail.spent});
        }
    }

    [[nodiscard]] Work narrowing_cost(Work order) const { return 512 + order * graph().width(); }

    void add_unseen(const Set& candidates, Weight weight, Target wanted, Trail& trail,
                    Set& branches) {
        if (finder_.branches(candidates, wanted.weight - weight, trail.spent).empty()) return;
        candidates.for_each([&](Vertex vertex) {
            if (!wanted.ties->has_seen(graph().label(vertex), wanted.weight))
                branches.insert(vertex);
        });
    }

    // Each frame is smaller by a share, so that all together take a few times the first's memory.
    [[nodiscard]] bool is_worth_peeling(Vertex order, Work subtree_work) const {
        if (stack_.empty()) return !is_peeled_ && order > tuning::unpeeled_order;
        return order <= graph().order() - graph().order() / 8 - 1 &&
               subtree_work > tuning::peeling_return * peeling_cost(order);
    }

    BranchFinder<width> finder_;
    std::size_t depth_;
    Weight weight_;
    bool is_peeled_;
    bool has_begun_ = false;
    std::vector<Node> stack_;
};

template <std::size_t width>
std::unique_ptr<Frame> frame_from_width(BitGraph&& graph, auto... arguments) {
    if constexpr (width > widest_compiled) {
        return std::make_unique<FrameOfWidth<any_width>>(std::move(graph), arguments...);
    } else {
        if (graph.width() > width)
            return frame_from_width<2 * width>(std::move(graph), arguments...);
        return std::make_unique<FrameOfWidth<width>>(std::move(graph), arguments...);
    }
}

}  // namespace

// Not inlined, or each width would hold the code of all.
[[gnu::noinline]] std::unique_ptr<Frame> Frame::of(BitGraph graph, std::size_t depth, Weight weight,
                                                   bool is_peeled) {
    return frame_from_width<1>(std::move(graph), depth, weight, is_peeled);
}

BitSetSearch::BitSetSearch(BitGraph graph, std::vector<Vertex> taken, Weight weight) {
    const std::size_t depth = taken.size();
    trail_ = {.path = std::move(taken),
              .subtree_work = std::vector<Work>(depth + graph.order()),
              .patience = graph.order()};
    frames_.push_back(Frame::of(std::move(graph), depth, weight, false));
}

BitSetSearch::BitSetSearch(std::unique_ptr<Frame> frame, Trail trail) : trail_(std::move(trail)) {
    frames_.push_back(std::move(frame));
}

BitSetSearch::BitSetSearch(BitSetSearch&&) noexcept = default;
BitSetSearch& BitSetSearch::operator=(BitSetSearch&&) noexcept = default;
BitSetSearch::~BitSetSearch() = default;

std::optional<BitSetSearch> BitSetSearch::split() {
    for (const std::unique_ptr<Frame>& frame : frames_) {
        if (auto half = frame->split()) return BitSetSearch(std::move(half), trail_);
    }
    return std::nullopt;
}

std::optional<std::vector<Vertex>> BitSetSearch::advance(Target wanted, Work end, Effort& effort) {
    while (!done() && effort.lasts_until(end)) {
        const Work before = trail_.spent;
        const Work work = std::min(end - effort.spent(), effort.context().poll_interval());
        Frame::Outcome outcome = frames_.back()->run(wanted, before + work, trail_);
        effort.spend(trail_.spent - before);
        if (frames_.back()->done()) frames_.pop_back();
        if (outcome.inner) frames_.push_back(std::move(outcome.inner));
        if (outcome.found) return trail_.path;
    }
    return std::nullopt;
}

double BitSetSearch::estimate(Weight weight, RandomNumbers& random, Effort& effort) const {
    const std::unique_ptr<Frame> frame = frames_[0]->peeled();
    Work spent = peeling_cost(trail_.subtree_work.size());
    const double total = frame->probe(weight, random, spent);
    effort.spend(spent);
    return total;
}

}  // namespace kecore::detail
