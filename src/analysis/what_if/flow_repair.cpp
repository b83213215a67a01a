// Let a flow send the whole weight of each outsider into the optimum. To bring in a set of
// outsiders costs what its neighbours in the optimum weigh, less its own weight, and that is the
// capacity of a cut. So the loss of an outsider is at least the extra flow that it could send, and
// equal to that if the outsiders behind the least cut are independent. In a bipartite graph they
// always are.
//
// The flow is repaired for each outsider and then restored, as in Kohli and Torr, "Measuring
// Uncertainty in Graph Cut Solutions", 2006. As in Hao and Orlin's algorithm for the least cut
// (1994), an outsider that is known to be dearer serves as a sink, which keeps the paths short.
// Distances to the sinks guide the search for a path. They may be stale, which only costs time.

#include <queue>

#include "analysis/what_if/loss_bounds.hpp"
#include "matching/maximum_flow.hpp"
#include "support/marks.hpp"

namespace kecore::detail {
namespace {

class FlowRepair {
public:
    FlowRepair(const PricedPart& part, const Coloring& is_chosen, const Flow& flow,
               bool is_bipartite, LossBounds& bounds, Effort& effort)
        : part_(part),
          is_chosen_(is_chosen),
          is_bipartite_(is_bipartite),
          bounds_(bounds),
          effort_(effort) {
        for (Vertex vertex = 0; vertex < order_; ++vertex) {
            first_arc_.push_back(sent_.size());
            if (is_chosen[vertex]) sent_.resize(sent_.size() + graph_.degree(vertex), 0);
            slack_.push_back(graph_.weight(vertex));
        }
        for (const auto& [from, to, amount] : flow) {
            sent(from, to) += amount;
            slack_[to] -= amount;
        }
    }

    /// It is fastest if the dearest outsiders come first. Returns whether the loss is known now.
    bool price(Vertex outsider) {
        const Vertex label = part_.label[outsider];
        enough_ = bounds_.high(label);
        if (effort_.spent() >= next_measuring_) measure_distances();
        is_behind_cut_.reset(order_);
        is_behind_cut_.insert(outsider);
        behind_cut_ = {outsider};
        Weight loss = 0;
        for (const Vertex member : graph_.neighbors(outsider)) {
            while (is_chosen_[member] && !is_behind_cut_.contains(member) && loss < enough_) {
                if (effort_.expired()) throw Interrupted();
                const Vertex sink = find_sink(member);
                if (sink != no_vertex) loss += send(member, sink, enough_ - loss);
            }
        }
        bounds_.at_least(label, loss);
        if (loss < enough_ && (is_bipartite_ || is_independent_behind_cut())) {
            for (const Vertex vertex : behind_cut_) bounds_.at_most(part_.label[vertex], loss);
        }
        for (; !changes_.empty(); changes_.pop_back())
            *changes_.back().first -= changes_.back().second;
        return !bounds_.is_open(label);
    }

private:
    [[nodiscard]] Weight& sent(Vertex from, Vertex to) {
        const std::span<const Vertex> senders = graph_.neighbors(to);
        return sent_[first_arc_[to] + (std::ranges::lower_bound(senders, from) - senders.begin())];
    }

    [[nodiscard]] bool is_sink(Vertex vertex) const {
        return is_chosen_[vertex] ? slack_[vertex] > 0
                                  : bounds_.low(part_.label[vertex]) >= enough_;
    }

    void measure_distances() {
        std::vector<Vertex> queue =
            vertices_where(order_, [&](Vertex each) { return is_sink(each); });
        distance_.assign(order_, no_vertex);
        for (const Vertex sink : queue) distance_[sink] = 0;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const Vertex vertex = queue[next];
            for (const Vertex other : graph_.neighbors(vertex)) {
                if (distance_[other] != no_vertex || is_chosen_[other] == is_chosen_[vertex] ||
                    (is_chosen_[other] && sent(vertex, other) == 0))
                    continue;
                distance_[other] = distance_[vertex] + 1;
                queue.push_back(other);
            }
        }
        effort_.spend(volume(graph_));
        next_measuring_ = effort_.spent() + tuning::share_ratio * volume(graph_);
    }

    /// If there is none, all that it has reached is behind the cut, where no later path can lead.
    Vertex find_sink(Vertex start) {
        is_reached_.reset(order_);
        is_reached_.insert(start);
        reached_ = {start};
        nearest_.clear();
        if (is_sink(start)) return start;
        for (Vertex vertex = start;;) {
            effort_.spend(4 + graph_.degree(vertex));
            const Weight* amount = is_chosen_[vertex] ? &sent_[first_arc_[vertex]] : nullptr;
            for (const Vertex other : graph_.neighbors(vertex)) {
                const bool is_arc = amount != nullptr ? *amount++ != 0 : is_chosen_[other] != 0;
                if (!is_arc || is_behind_cut_.contains(other) || !is_reached_.admit(other))
                    continue;
                // What cannot reach a sink matters only for the test of independence.
                if (is_bipartite_ && distance_[other] == no_vertex) continue;
                parent_[other] = vertex;
                if (is_sink(other)) return other;
                reached_.push_back(other);
                nearest_.emplace_back(distance_[other], other);
                std::ranges::push_heap(nearest_, std::greater());
            }
            if (nearest_.empty()) break;
            std::ranges::pop_heap(nearest_, std::greater());
            vertex = nearest_.back().second;
            nearest_.pop_back();
        }
        for (const Vertex vertex : reached_) {
            is_behind_cut_.insert(vertex);
            if (!is_chosen_[vertex]) behind_cut_.push_back(vertex);
        }
        return no_vertex;
    }

    /// Along the path that was found, as much of `amount` as that can carry.
    Weight send(Vertex start, Vertex sink, Weight amount) {
        if (is_chosen_[sink]) amount = std::min(amount, slack_[sink]);
        for (Vertex vertex = sink; vertex != start; vertex = parent_[vertex]) {
            if (!is_chosen_[vertex]) amount = std::min(amount, sent(vertex, parent_[vertex]));
        }
        const auto change = [&](Weight& value, Weight step) {
            value += step;
            changes_.emplace_back(&value, step);
        };
        if (is_chosen_[sink]) change(slack_[sink], -amount);
        for (Vertex vertex = sink; vertex != start; vertex = parent_[vertex]) {
            is_chosen_[vertex] ? change(sent(parent_[vertex], vertex), amount)
                               : change(sent(vertex, parent_[vertex]), -amount);
        }
        return amount;
    }

    [[nodiscard]] bool is_independent_behind_cut() const {
        return std::ranges::none_of(behind_cut_, [&](Vertex outsider) {
            return std::ranges::any_of(graph_.neighbors(outsider), [&](Vertex other) {
                return !is_chosen_[other] && is_behind_cut_.contains(other);
            });
        });
    }

    const PricedPart& part_;
    const Graph& graph_ = part_.graph;
    Vertex order_ = graph_.vertex_count();
    const Coloring& is_chosen_;
    bool is_bipartite_;
    LossBounds& bounds_;
    Effort& effort_;

    /// For each member of the optimum: what each neighbour sends it, and what more it can take.
    std::vector<std::size_t> first_arc_;
    std::vector<Weight> sent_;
    std::vector<Weight> slack_;
    std::vector<Vertex> distance_;
    Work next_measuring_ = 0;

    // For one outsider. It need send no more than the loss of the best set that is known for it.
    Weight enough_ = 0;
    std::vector<std::pair<Weight*, Weight>> changes_;
    Marks is_behind_cut_;
    /// The outsiders among those.
    std::vector<Vertex> behind_cut_;

    // For one path.
    Marks is_reached_;
    std::vector<Vertex> reached_;
    std::vector<Vertex> parent_ = std::vector<Vertex>(order_);
    /// A heap of distances, each with its vertex.
    std::vector<std::pair<Vertex, Vertex>> nearest_;
};

/// Nothing unless it carries the whole weight of the outsiders.
std::optional<Flow> tight_flow(const PricedPart& part, const Coloring& is_chosen,
                               Context& context) {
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
    Effort effort(context);
    FlowRepair repair(part, is_chosen, *flow, is_bipartite, bounds, effort);
    const auto high = [&](Vertex vertex) { return bounds.high(part.label[vertex]); };
    std::priority_queue<std::pair<Weight, Vertex>> dearest;
    for (const Vertex vertex : candidates_of(part, bounds)) dearest.emplace(high(vertex), vertex);
    // Where it may fail, it goes on for as long as it does much better than a search for each.
    Work end = tuning::long_passes * volume(part.graph);
    while (!dearest.empty() && (is_bipartite || effort.spent() < end)) {
        const auto [known, vertex] = dearest.top();
        dearest.pop();
        if (!bounds.is_open(part.label[vertex])) continue;
        if (high(vertex) < known) {
            dearest.emplace(high(vertex), vertex);
            continue;
        }
        context.report(bounds.progress());
        if (!repair.price(vertex)) continue;
        effort.count(Technique::flow_repair);
        end += volume(part.graph) / tuning::share_ratio;
    }
}

}  // namespace kecore::detail
