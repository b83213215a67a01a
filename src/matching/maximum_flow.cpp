// Goldberg and Tarjan, "A new approach to the maximum-flow problem", 1988. Ahuja, Orlin, Stein and
// Tarjan, "Improved algorithms for bipartite network flow", 1994: a receiver passes back at once
// what it cannot hold, so that between steps only senders have an excess. Source and sink are never
// built: they are the excess and the deficit that each vertex starts with.
//
// Nearly equal weights leave tiny excesses and deficits that cancel only far apart. Plain
// push-relabel takes quadratic time for that on a long graph, so a slow search does two more
// things:
//
// - It turns round whenever deficits outnumber excesses. The many then merge on their way to the
//   few, which about halves their number in each round.
// - It keeps to wide arcs for a while, as capacity scaling does, because a narrow one would split
//   what has merged.

#include "matching/maximum_flow.hpp"

#include "graph/traversal.hpp"
#include "graph/weights.hpp"
#include "matching/chain_flow.hpp"

namespace kecore::detail {
namespace {

class PushRelabel {
public:
    PushRelabel(const Graph& graph, const Coloring& color, const Flow& start, Context& context)
        : graph_(graph),
          color_(color),
          context_(context),
          nodes_(graph.vertex_count()),
          amount_(2 * graph.edge_count(), 0),
          settled_(graph.vertex_count(), 0) {
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex) {
            const Weight weight = graph.weight(vertex);
            const bool sends = color[vertex] == 0;
            nodes_[vertex] = {sends ? weight : -weight, weight == 0 ? cut_off : Vertex{sends}, 0};
        }
        for (std::span rest = start; !rest.empty(); checkpoint()) {
            const auto part = rest.first(std::min(rest.size(), checkpoint_interval));
            rest = rest.subspan(part.size());
            adopt(part);
        }
        gather_active();
        round_start_ = steps_ += nodes_.size();
    }

    /// With `is_nearly_done`, all that is left lies far apart.
    void run(bool is_nearly_done) {
        if (!is_nearly_done && run_rounds(patient_rounds)) return;
        turns_left_ = most_turns;
        for (Weight width = mean_weight(graph_) / 4; width > 1; width /= 16) {
            begin_round(width);
            run_rounds(SIZE_MAX);
            begin_round(1);
            if (run_rounds(patient_rounds)) return;
        }
        begin_round(1);
        run_rounds(SIZE_MAX);
    }

    [[nodiscard]] Flow flow() const {
        Flow flow;
        flow.reserve(std::ranges::count_if(amount_, [](Weight each) { return each != 0; }) / 2);
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex) {
            if (color_[vertex] != 0) continue;
            for (std::size_t arc = first_arc(vertex);
                 const Vertex other : graph_.neighbors(vertex)) {
                if (const Weight amount = amount_[arc++]) flow.push_back({vertex, other, amount});
            }
        }
        return flow;
    }

private:
    struct Node {
        /// Negative for a receiver with room.
        Weight excess;
        /// At most the number of arcs on the way to such a receiver.
        Vertex label;
        /// No earlier neighbour is a step down.
        Vertex next;
    };

    /// A change that the list of `vertex` has yet to get.
    struct Change {
        Vertex vertex;
        Vertex other;
        Weight amount;
    };

    static constexpr Vertex cut_off = no_vertex - 1;
    /// Long enough to overlap the waits for memory, and short enough to stay in the cache.
    static constexpr std::size_t batch_size = 256;
    static constexpr std::size_t relabels_per_pass = 4;
    /// Ordinary weights seldom need more.
    static constexpr std::size_t patient_rounds = 8;
    /// A turn resets the labels, so the bound on the time needs a last one.
    static constexpr int most_turns = 1000;
    static constexpr std::size_t checkpoint_interval = 1 << 16;

    [[nodiscard]] std::size_t first_arc(Vertex vertex) const {
        return *Adjacency::bounds_of(graph_, vertex);
    }

    [[nodiscard]] std::size_t arc_between(Vertex vertex, Vertex other) const {
        const auto list = graph_.neighbors(vertex);
        return first_arc(vertex) + (std::ranges::lower_bound(list, other) - list.begin());
    }

    /// Only where the receivers hold no more than they weigh.
    void checkpoint() {
        context_.count(Technique::matching_steps, steps_ - std::exchange(counted_, steps_));
        context_.checkpoint({"finding a maximum flow"});
    }

    void adopt(std::span<const FlowEdge> edges) {
        for (const auto& [from, to, amount] : edges) {
            changes_.insert(changes_.end(), {{from, to, amount}, {to, from, amount}});
            nodes_[from].excess -= amount;
            if ((nodes_[to].excess += amount) == 0) nodes_[to].label = 2;
        }
        apply_changes();
    }

    void gather_active() {
        active_.clear();
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex) {
            if (nodes_[vertex].excess > 0) active_.push_back(vertex);
        }
    }

    /// Whether all excess that can reach a deficit did so within `count` rounds.
    bool run_rounds(std::size_t count) {
        while (!active_.empty()) {
            run_wave();
            if (active_.empty() || steps_ - round_start_ < volume(graph_) / relabels_per_pass)
                continue;
            if (--count == 0) return false;
            begin_round(narrowest_);
        }
        checkpoint();
        return true;
    }

    void begin_round(Weight narrowest) {
        narrowest_ = narrowest;
        std::ptrdiff_t lead = 0;
        for (const Node& node : nodes_) lead += (node.excess > 0) - (node.excess < 0);
        if (lead < 0 && turns_left_ > 0) {
            --turns_left_;
            for (Node& node : nodes_) node.excess = -node.excess;
        }
        relabel_all();
        gather_active();
        round_start_ = steps_;
    }

    void prefetch_lists(Vertex vertex) const {
        __builtin_prefetch(graph_.neighbors(vertex).data());
        __builtin_prefetch(amount_.data() + first_arc(vertex));
        __builtin_prefetch(amount_.data() + first_arc(vertex + 1));
    }

    /// A sender may push anything along any edge, and a receiver only back what it has got.
    template <bool sends>
    void relabel(Node& node, std::span<const Vertex> neighbors, const Weight* amount) {
        std::uint64_t lowest = std::uint64_t{cut_off} << 32;
        for (Vertex index = 0; index < neighbors.size(); ++index) {
            const Vertex label =
                sends || amount[index] >= narrowest_ ? nodes_[neighbors[index]].label : cut_off;
            lowest = std::min(lowest, std::uint64_t{label} << 32 | index);
        }
        const auto label = static_cast<Vertex>(lowest >> 32);
        node.label = label < nodes_.size() ? label + 1 : cut_off;
        node.next = node.label == cut_off ? 0 : static_cast<Vertex>(lowest);
        steps_ += neighbors.size();
    }

    template <bool sends>
    void discharge(Vertex vertex, Array<Vertex>& woken) {
        Node& node = nodes_[vertex];
        const auto neighbors = graph_.neighbors(vertex);
        Weight* const amount = amount_.data() + first_arc(vertex);
        while (node.excess > 0) {
            if (node.next == neighbors.size()) relabel<sends>(node, neighbors, amount);
            if (sends && node.label == cut_off) return;
            const Vertex other = neighbors[node.next];
            Node& target = nodes_[other];
            const Weight room =
                sends ? (target.excess < 0 ? -target.excess : node.excess) : amount[node.next];
            const bool is_step = target.label + 1 == node.label && (sends || room >= narrowest_);
            if (room == 0 || (!is_step && node.label != cut_off)) {
                ++node.next;
                continue;
            }
            const Weight pushed = std::min(node.excess, room);
            if (target.excess == 0) woken.push_back(other);
            node.excess -= pushed;
            target.excess += pushed;
            if (sends && target.excess == 0) target.label = 2;
            amount[node.next] += sends ? pushed : -pushed;
            changes_.push_back({other, vertex, amount[node.next]});
        }
    }

    template <bool sends>
    void discharge_all(std::span<Vertex> vertices, Array<Vertex>& woken) {
        pipeline(
            vertices,
            [&](Vertex vertex) {
                __builtin_prefetch(Adjacency::bounds_of(graph_, vertex));
                __builtin_prefetch(&nodes_[vertex]);
            },
            [&](Vertex vertex) { prefetch_lists(vertex); },
            [&](Vertex vertex) {
                const auto neighbors = graph_.neighbors(vertex);
                for (const Vertex other :
                     neighbors.first(std::min<std::size_t>(neighbors.size(), 16)))
                    __builtin_prefetch(&nodes_[other]);
            },
            [&](Vertex vertex) { discharge<sends>(vertex, woken); });
        apply_changes();
    }

    void apply_changes() {
        pipeline(
            std::span(changes_),
            [&](Change change) { __builtin_prefetch(Adjacency::bounds_of(graph_, change.vertex)); },
            [&](Change change) { prefetch_lists(change.vertex); },
            [&](Change change) {
                amount_[arc_between(change.vertex, change.other)] = change.amount;
            });
        steps_ += 2 * changes_.size();
        changes_.clear();
    }

    /// Discharges the senders from the highest label down, so that excesses merge on their way.
    void run_wave() {
        waiting_.clear();
        for (const Vertex vertex : active_) {
            if (nodes_[vertex].label != cut_off)
                waiting_.emplace_back(nodes_[vertex].label, vertex);
        }
        active_.clear();
        std::ranges::stable_sort(waiting_, {}, &Edge::first);
        for (Vertex level = 0; !waiting_.empty() || !lower_.empty();) {
            level = lower_.empty() ? waiting_.back().first : level - 2;
            level_.swap(lower_);
            lower_.clear();
            for (; !waiting_.empty() && waiting_.back().first >= level; waiting_.pop_back())
                level_.push_back(waiting_.back().second);
            for (std::span<Vertex> rest = level_; !rest.empty();) {
                const auto batch = rest.first(std::min(batch_size, rest.size()));
                rest = rest.subspan(batch.size());
                // A wave seldom gets this long, but hubs could make it quadratic.
                if (steps_ - round_start_ > 2 * volume(graph_)) {
                    active_.insert(active_.end(), batch.begin(), batch.end());
                    continue;
                }
                discharge_all<true>(batch, overfull_);
                discharge_all<false>(overfull_, woken_);
                for (const Vertex vertex : woken_)
                    (nodes_[vertex].label < level ? lower_ : active_).push_back(vertex);
                overfull_.clear();
                woken_.clear();
                if (steps_ - counted_ > checkpoint_interval) checkpoint();
            }
        }
    }

    /// Exact labels, by a search back from the receivers with room.
    void relabel_all() {
        Array<std::uint8_t> reached = settled_;
        Array<Vertex> queue(nodes_.size() + 1);
        std::size_t end = 0;
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex) {
            const bool has_room = nodes_[vertex].excess < 0;
            queue[end] = vertex;
            end += has_room;
            reached[vertex] |= std::uint8_t{has_room};
            nodes_[vertex].label = cut_off;
            nodes_[vertex].next = 0;
        }
        steps_ += nodes_.size();
        Vertex label = 0;
        for (std::size_t begin = 0, level_end = end; begin < end;) {
            const bool sends = label % 2 != 0;
            const auto part =
                std::span(queue).subspan(begin, std::min(level_end - begin, checkpoint_interval));
            pipeline(
                part,
                [&](Vertex vertex) {
                    __builtin_prefetch(Adjacency::bounds_of(graph_, vertex));
                    __builtin_prefetch(&nodes_[vertex]);
                },
                [&](Vertex vertex) {
                    sends ? prefetch_lists(vertex)
                          : __builtin_prefetch(graph_.neighbors(vertex).data());
                },
                [&, narrowest = narrowest_](Vertex vertex) {
                    nodes_[vertex].label = label;
                    steps_ += graph_.degree(vertex);
                    const Weight* amount = amount_.data() + first_arc(vertex);
                    for (const Vertex other : graph_.neighbors(vertex)) {
                        const bool fresh =
                            (!sends || *amount++ >= narrowest) & (reached[other] == 0);
                        reached[other] |= std::uint8_t{fresh};
                        queue[end] = other;
                        end += fresh;
                    }
                });
            if (steps_ - counted_ > checkpoint_interval) checkpoint();
            if ((begin += part.size()) < level_end) continue;
            level_end = end;
            ++label;
        }
        if (narrowest_ > 1) return;
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex) {
            settled_[vertex] |= std::uint8_t{reached[vertex] == 0};
            nodes_[vertex].excess *= reached[vertex];
        }
    }

    const Graph& graph_;
    const Coloring& color_;
    Context& context_;
    Array<Node> nodes_;
    /// For each arc, the flow on its edge.
    Array<Weight> amount_;
    /// Whether a vertex is known to reach no deficit, or to be reached by no excess. That lasts.
    Array<std::uint8_t> settled_;
    /// A receiver passes back less than this only where it must.
    Weight narrowest_ = 1;
    int turns_left_ = 0;
    /// The senders with an excess: for the next wave, and in this one by label, at hand and next.
    Array<Vertex> active_;
    Array<Edge> waiting_;
    Array<Vertex> level_;
    Array<Vertex> lower_;
    /// Those that the current batch has given an excess.
    Array<Vertex> overfull_;
    Array<Vertex> woken_;
    std::vector<Change> changes_;
    std::size_t steps_ = 0;
    /// The steps when the labels were last exact, and at the last checkpoint.
    std::size_t round_start_ = 0;
    std::size_t counted_ = 0;
};

}  // namespace

void maximize_flow(const Graph& graph, const Coloring& color, Flow& flow, Context& context) {
    if (flow.empty()) flow = flow_along_chains(graph, color, context);
    const bool is_nearly_done = 4 * flow.size() > 3 * std::size_t{graph.vertex_count()};
    PushRelabel search(graph, color, flow, context);
    flow = Flow();
    try {
        search.run(is_nearly_done);
    } catch (const Interrupted&) {
        flow = search.flow();
        throw;
    }
    flow = search.flow();
}

Flow induced_flow(const Flow& flow, Vertex order, std::span<const Vertex> kept) {
    Array<Vertex> renamed(order, no_vertex);
    for (Vertex index = 0; index < kept.size(); ++index) renamed[kept[index]] = index;
    Flow part;
    for (const auto& [from, to, amount] : flow) {
        if (renamed[from] != no_vertex && renamed[to] != no_vertex)
            part.push_back({renamed[from], renamed[to], amount});
    }
    return part;
}

}  // namespace kecore::detail
