// Let a flow send the whole weight of each outsider into the optimum. To bring in a set of outsiders
// costs what its neighbours in the optimum weigh, less its own weight, and that is the capacity of a
// cut. So the loss of an outsider is at least the extra flow that it could send, and equal to that
// if the outsiders behind the least cut are independent. In a bipartite graph they always are.
//
// The flow is repaired for each outsider and then restored, as in Kohli and Torr, "Measuring
// Uncertainty in Graph Cut Solutions", 2006. As in Hao and Orlin's algorithm for the least cut
// (1994), an outsider that is known to be dearer serves as a sink, which keeps the paths short.

#include "analysis/what_if/loss_bounds.hpp"
#include "matching/maximum_flow.hpp"
#include "support/marks.hpp"

namespace kecore::detail {
namespace {

class FlowRepair {
public:
    FlowRepair(const PricedPart& part, const Coloring& is_chosen, const Flow& flow,
               bool is_bipartite, LossBounds& bounds)
        : part_(part), is_chosen_(is_chosen), is_bipartite_(is_bipartite), bounds_(bounds) {
        for (Vertex vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
            first_arc_.push_back(sent_.size());
            if (is_chosen[vertex]) sent_.resize(sent_.size() + graph_.degree(vertex), 0);
            slack_.push_back(graph_.weight(vertex));
        }
        for (const auto& [from, to, amount] : flow) {
            sent(from, to) += amount;
            slack_[to] -= amount;
        }
    }

    void price(Vertex outsider, Effort& effort) {
        const Vertex label = part_.label[outsider];
        const Weight enough = bounds_.high(label);
        Weight loss = 0;
        for (Weight more = 1; more != 0 && loss < enough && !effort.expired(); loss += more)
            more = augment(outsider, enough - loss, enough, effort);
        bounds_.at_least(label, loss);
        if (loss < enough && !effort.expired() && (is_bipartite_ || reached_is_independent(effort))) {
            for (const Vertex vertex : queue_) bounds_.at_most(part_.label[vertex], loss);
        }
        if (!bounds_.is_open(label)) effort.count(Technique::flow_repair);
        for (; !changes_.empty(); changes_.pop_back()) *changes_.back().first -= changes_.back().second;
    }

private:
    [[nodiscard]] Weight& sent(Vertex from, Vertex to) {
        const std::span<const Vertex> senders = graph_.neighbors(to);
        return sent_[first_arc_[to] + (std::ranges::lower_bound(senders, from) - senders.begin())];
    }

    void change(Weight& amount, Weight step) {
        amount += step;
        changes_.emplace_back(&amount, step);
    }

    /// One breadth-first search, which sends what it can to each sink that it meets. `queue_` gets
    /// the outsiders that it reaches.
    Weight augment(Vertex root, Weight wanted, Weight enough, Effort& effort) {
        reached_.reset(graph_.vertex_count());
        reached_.insert(root);
        queue_ = {root};
        Weight left = wanted;
        for (std::size_t next = 0; next < queue_.size() && left != 0; ++next) {
            const Vertex outsider = queue_[next];
            effort.spend(1 + graph_.degree(outsider));
            for (const Vertex member : graph_.neighbors(outsider)) {
                if (left == 0 || !is_chosen_[member] || !reached_.admit(member)) continue;
                parent_[member] = outsider;
                if (slack_[member] != 0) {
                    const Weight amount = send_to(member, std::min(left, slack_[member]), effort);
                    change(slack_[member], -amount);
                    left -= amount;
                }
                if (left != 0) left -= reach_senders(member, left, enough, effort);
            }
        }
        return wanted - left;
    }

    /// Returns what it has sent to those of them that are sinks.
    Weight reach_senders(Vertex member, Weight wanted, Weight enough, Effort& effort) {
        Weight left = wanted;
        effort.spend(graph_.degree(member));
        for (std::size_t arc = first_arc_[member]; const Vertex sender : graph_.neighbors(member)) {
            if (sent_[arc++] == 0 || reached_.contains(sender)) continue;
            const Vertex label = part_.label[sender];
            // No path to a sink leads through an outsider that comes in for free.
            if (is_bipartite_ && bounds_.high(label) == 0) continue;
            parent_[sender] = member;
            if (bounds_.low(label) >= enough) {
                left -= send_to(sender, left, effort);
            } else {
                reached_.insert(sender);
                queue_.push_back(sender);
            }
        }
        return wanted - left;
    }

    /// Along the tree of the search, as much of `amount` as that can still carry.
    Weight send_to(Vertex end, Weight amount, Effort& effort) {
        const Vertex root = queue_.front();
        for (Vertex vertex = end; vertex != root && amount != 0; vertex = parent_[vertex]) {
            if (!is_chosen_[vertex]) amount = std::min(amount, sent(vertex, parent_[vertex]));
            effort.spend(4);
        }
        for (Vertex vertex = end; vertex != root && amount != 0; vertex = parent_[vertex]) {
            is_chosen_[vertex] ? change(sent(parent_[vertex], vertex), amount)
                               : change(sent(vertex, parent_[vertex]), -amount);
        }
        return amount;
    }

    [[nodiscard]] bool reached_is_independent(Effort& effort) const {
        return std::ranges::none_of(queue_, [&](Vertex outsider) {
            effort.spend(graph_.degree(outsider));
            return std::ranges::any_of(graph_.neighbors(outsider), [&](Vertex other) {
                return !is_chosen_[other] && reached_.contains(other);
            });
        });
    }

    const PricedPart& part_;
    const Graph& graph_ = part_.graph;
    const Coloring& is_chosen_;
    bool is_bipartite_;
    LossBounds& bounds_;

    /// For each member of the optimum: what each neighbour sends it, and what more it can take.
    std::vector<std::size_t> first_arc_;
    std::vector<Weight> sent_;
    std::vector<Weight> slack_;
    std::vector<std::pair<Weight*, Weight>> changes_;

    Marks reached_;
    std::vector<Vertex> parent_ = std::vector<Vertex>(graph_.vertex_count());
    std::vector<Vertex> queue_;
};

/// Nothing unless it carries the whole weight of the outsiders.
std::optional<Flow> tight_flow(const PricedPart& part, const Coloring& is_chosen, Context& context) {
    const Graph& graph = part.graph;
    Adjacency crossing{.offsets = {0}};
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        std::ranges::copy_if(graph.neighbors(vertex), std::back_inserter(crossing.targets),
                             [&](Vertex other) { return is_chosen[other] != is_chosen[vertex]; });
        crossing.offsets.push_back(crossing.targets.size());
    }
    Flow flow;
    const Context::LimitAsStop limit(context, graph);
    maximize_flow(weighed_as(graph, std::move(crossing).into_graph(), std::identity()), is_chosen,
                  flow, context.for_passes_over(graph));
    Weight unsent = total_weight(graph) - part.alpha;
    for (const FlowEdge& edge : flow) unsent -= edge.amount;
    return unsent == 0 ? std::optional(std::move(flow)) : std::nullopt;
}

}  // namespace

void price_by_flow(const PricedPart& part, const VertexSet& optimum, LossBounds& bounds,
                   Context& context) {
    if (!context.uses(Technique::flow_repair)) return;
    Coloring is_chosen(part.label.size(), 0);
    for (const Vertex vertex : optimum) is_chosen[vertex] = 1;
    const std::optional<Flow> flow = tight_flow(part, is_chosen, context);
    if (!flow) return;

    const bool is_bipartite =
        two_coloring(part.graph, context.for_passes_over(part.graph).team()).has_value();
    FlowRepair repair(part, is_chosen, *flow, is_bipartite, bounds);
    // The dearest go first, to be sinks for the others.
    std::vector<Vertex> candidates = candidates_of(part, bounds);
    std::ranges::stable_sort(candidates, std::greater(),
                             [&](Vertex vertex) { return bounds.high(part.label[vertex]); });
    Effort effort(context);
    const Work end = is_bipartite ? UINT64_MAX : tuning::long_passes * volume(part.graph);
    for (const Vertex vertex : candidates) {
        if (!effort.lasts_until(end)) return;
        context.report(bounds.progress());
        if (bounds.is_open(part.label[vertex])) repair.price(vertex, effort);
    }
}

}  // namespace kecore::detail
