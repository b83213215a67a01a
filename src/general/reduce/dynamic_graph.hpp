#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "general/effort.hpp"
#include "general/reduce/lifting.hpp"
#include "graph/subgraph.hpp"
#include "support/array.hpp"
#include "support/marks.hpp"

namespace kecore::detail {

/// A graph that reductions change in place, and that records the way back in a Lifting.
///
/// No reduction may move a frozen vertex into or out of an independent set. Then each choice among
/// the frozen vertices stays exactly as good as it was, and so they keep their statuses.
class DynamicGraph {
public:
    explicit DynamicGraph(Effort& effort) : effort_(&effort) {}

    /// Starts afresh, but keeps the memory. `lifting` must outlive the changes.
    void load(const LabeledGraph& part, Lifting& lifting);

    [[nodiscard]] Effort& effort() const { return *effort_; }
    [[nodiscard]] Lifting& lifting() const { return *lifting_; }

    /// One more than the highest vertex, removed ones included.
    [[nodiscard]] Vertex capacity() const { return static_cast<Vertex>(nodes_.size()); }
    [[nodiscard]] Vertex vertex_count() const { return vertex_count_; }
    [[nodiscard]] bool contains(Vertex vertex) const { return nodes_[vertex].present; }
    [[nodiscard]] bool frozen(Vertex vertex) const { return nodes_[vertex].frozen; }
    [[nodiscard]] Vertex degree(Vertex vertex) const { return nodes_[vertex].degree; }
    [[nodiscard]] Vertex label(Vertex vertex) const { return nodes_[vertex].label; }

    [[nodiscard]] bool is_weighted() const { return weighted_; }
    [[nodiscard]] Weight weight(Vertex vertex) const { return weighted_ ? weights_[vertex] : 1; }
    /// What new vertices may weigh. The total never exceeds what was loaded, so no sum overflows.
    [[nodiscard]] Weight removed_weight() const { return removed_weight_; }

    /// Ascending. Valid until an edge is added, or until the next call for the same vertex.
    [[nodiscard]] std::span<const Vertex> neighbors(Vertex vertex) {
        Node& node = nodes_[vertex];
        if ((node.length != node.degree) | (node.unsorted != 0)) purge(node);
        return list_of(node);
    }

    /// O(log degree), or O(√degree) between two hubs that have gained edges.
    [[nodiscard]] bool adjacent(Vertex first, Vertex second) const {
        if (nodes_[first].length > nodes_[second].length) std::swap(first, second);
        const Node& node = nodes_[first];
        effort_->spend(4 + node.unsorted / 4);
        return holds(list_of(node).first(node.length - node.unsorted), second) ||
               std::ranges::count(list_of(node).last(node.unsorted), second) != 0;
    }

    void freeze(Vertex vertex) { nodes_[vertex].frozen = true; }
    void remove(Vertex vertex);
    /// Puts `vertex` into the independent set, and removes it with its neighbours.
    void take(Vertex vertex);
    /// Takes `amount` off the weight of `vertex`, and removes it if nothing is left.
    void lighten(Vertex vertex, Weight amount);
    [[nodiscard]] Vertex add_vertex(Weight weight = 1);
    /// Adds the missing edges from `vertex` to `others`, which is ascending.
    void connect(Vertex vertex, std::span<const Vertex> others);

    /// The vertices whose neighbourhoods have changed, with repeats. For the caller to empty.
    [[nodiscard]] std::vector<Vertex>& changed() { return changed_; }

    /// The connected components that are left, by ascending order.
    [[nodiscard]] std::vector<LabeledGraph> components();

    [[nodiscard]] bool has_frozen_neighbor(Vertex vertex) {
        return std::ranges::any_of(neighbors(vertex), [&](Vertex other) { return frozen(other); });
    }

    /// Working space for one rule at a time.
    struct Scratch {
        Marks marks;
        Marks other_marks;
        std::vector<Vertex> list;
        std::vector<Vertex> other_list;
    };
    [[nodiscard]] Scratch& scratch() { return scratch_; }

private:
    /// Until it is next read in full, a list keeps removed vertices, and a hub's ends with
    /// `unsorted` new ones. The rest is ascending.
    struct Node {
        std::size_t start = 0;
        Vertex length = 0;
        Vertex room = 0;
        Vertex degree = 0;
        Vertex label = 0;
        Vertex unsorted = 0;
        bool present = true;
        bool frozen = false;
    };

    /// A binary search without branches, which could not be predicted.
    [[nodiscard]] static bool holds(std::span<const Vertex> list, Vertex vertex) {
        if (list.empty()) return false;
        const Vertex* base = list.data();
        for (std::size_t length = list.size(); length > 1; length -= length / 2) {
            base += base[length / 2] <= vertex ? length / 2 : 0;
        }
        return *base == vertex;
    }

    [[nodiscard]] std::span<const Vertex> list_of(const Node& node) const {
        return {lists_.data() + node.start, node.length};
    }
    void purge(Node& node);
    void sort_in(Node& node);
    void append(Vertex vertex, std::span<const Vertex> fresh);
    [[nodiscard]] LabeledGraph extract(std::span<const Vertex> members);

    Effort* effort_;
    Lifting* lifting_ = nullptr;
    std::vector<Node> nodes_;
    Array<Vertex> lists_;
    bool weighted_ = false;
    std::vector<Weight> weights_;
    Weight removed_weight_ = 0;
    Vertex vertex_count_ = 0;
    std::vector<Vertex> changed_;
    std::vector<Vertex> fresh_;
    std::vector<Vertex> tail_;
    std::vector<Vertex> renamed_;
    Scratch scratch_;
};

/// With the labels that they have in `part`, the smallest first.
[[nodiscard]] inline std::vector<LabeledGraph> components_of(const LabeledGraph& part,
                                                             Effort& effort) {
    Lifting unused(0);
    DynamicGraph splitter(effort);
    splitter.load(part, unused);
    return splitter.components();
}

}  // namespace kecore::detail
