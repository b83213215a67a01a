// Goldberg and Tarjan, "A new approach to the maximum-flow problem", 1988. Ahuja, Orlin, Stein and
// Tarjan, "Improved algorithms for bipartite network flow", 1994: a receiver passes back at once
// what it cannot hold, so that between steps only senders have an excess. Source and sink are never
// built: they are the excess and the deficit that each vertex starts with.

#include "matching/maximum_flow.hpp"

#include "graph/traversal.hpp"

namespace kecore::detail {
namespace {

class PushRelabel {
public:
    PushRelabel(const Graph& graph, const Coloring& color)
        : graph_(graph),
          color_(color),
          nodes_(graph.vertex_count()),
          amount_(2 * graph.edge_count(), 0) {
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex) {
            const Weight weight = graph.weight(vertex);
            const bool sends = color[vertex] == 0;
            nodes_[vertex] = {sends ? weight : -weight, weight == 0 ? cut_off : Vertex{sends}, 0};
            if (sends && weight > 0) active_.push_back(vertex);
        }
    }

    void run(Context& context) {
        while (!active_.empty()) {
            run_wave();
            if (steps_ < volume(graph_) / relabels_per_pass) continue;
            context.checkpoint({"finding a maximum flow"});
            context.count(Technique::matching_steps, std::exchange(steps_, 0) + volume(graph_));
            relabel_all();
        }
        context.count(Technique::matching_steps, steps_);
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

    [[nodiscard]] std::size_t first_arc(Vertex vertex) const {
        return *Adjacency::bounds_of(graph_, vertex);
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
                sends || amount[index] != 0 ? nodes_[neighbors[index]].label : cut_off;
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
            if (room == 0 || (target.label + 1 != node.label && node.label != cut_off)) {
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
        pipeline(
            std::span(changes_),
            [&](Change change) { __builtin_prefetch(Adjacency::bounds_of(graph_, change.vertex)); },
            [&](Change change) { prefetch_lists(change.vertex); },
            [&](Change change) {
                const auto list = graph_.neighbors(change.vertex);
                const auto index = std::ranges::lower_bound(list, change.other) - list.begin();
                amount_[first_arc(change.vertex) + index] = change.amount;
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
                if (steps_ > 2 * volume(graph_)) {
                    active_.insert(active_.end(), batch.begin(), batch.end());
                    continue;
                }
                discharge_all<true>(batch, overfull_);
                discharge_all<false>(overfull_, woken_);
                for (const Vertex vertex : woken_)
                    (nodes_[vertex].label < level ? lower_ : active_).push_back(vertex);
                overfull_.clear();
                woken_.clear();
            }
        }
    }

    /// Exact labels, by a search back from the receivers with room.
    void relabel_all() {
        Array<std::uint8_t> reached(nodes_.size());
        Array<Vertex> queue(nodes_.size() + 1);
        std::size_t end = 0;
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex) {
            queue[end] = vertex;
            end += reached[vertex] = nodes_[vertex].excess < 0;
            nodes_[vertex].label = cut_off;
            nodes_[vertex].next = 0;
        }
        std::size_t begin = 0;
        for (Vertex label = 0; begin < end; ++label) {
            const bool sends = label % 2 != 0;
            const auto level = std::span(queue).subspan(begin, end - begin);
            begin = end;
            pipeline(
                level,
                [&](Vertex vertex) {
                    __builtin_prefetch(Adjacency::bounds_of(graph_, vertex));
                    __builtin_prefetch(&nodes_[vertex]);
                },
                [&](Vertex vertex) {
                    sends ? prefetch_lists(vertex)
                          : __builtin_prefetch(graph_.neighbors(vertex).data());
                },
                [&](Vertex vertex) {
                    nodes_[vertex].label = label;
                    const Weight* amount = amount_.data() + first_arc(vertex);
                    for (const Vertex other : graph_.neighbors(vertex)) {
                        const bool fresh = (!sends || *amount++ != 0) & (reached[other] == 0);
                        reached[other] |= std::uint8_t{fresh};
                        queue[end] = other;
                        end += fresh;
                    }
                });
        }
    }

    const Graph& graph_;
    const Coloring& color_;
    Array<Node> nodes_;
    /// For each arc, the flow on its edge.
    Array<Weight> amount_;
    /// The senders with an excess: for the next wave, and in this one by label, at hand and next.
    Array<Vertex> active_;
    Array<Edge> waiting_;
    Array<Vertex> level_;
    Array<Vertex> lower_;
    /// Those that the current batch has given an excess.
    Array<Vertex> overfull_;
    Array<Vertex> woken_;
    std::vector<Change> changes_;
    /// Since the labels were last exact.
    std::size_t steps_ = 0;
};

}  // namespace

Flow find_maximum_flow(const Graph& graph, const Coloring& color, Context& context) {
    PushRelabel search(graph, color);
    search.run(context);
    return search.flow();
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
