#pragma once

#include <algorithm>
#include <mutex>

#include "graph/weights.hpp"
#include "support/relaxed.hpp"

namespace kecore::detail {

/// The heaviest set that a search has met, and the vertices of all that it has met of that weight.
/// Several threads may use it at once.
class Ties {
public:
    /// It begins with the empty set. `graph` gives the weights.
    explicit Ties(const Graph& graph) : graph_(graph), heaviest_(graph.vertex_count(), -1) {}

    [[nodiscard]] Weight weight() const { return load(weight_); }
    /// Ascending. Only while no other thread offers a set.
    [[nodiscard]] const VertexSet& best() const { return best_; }

    /// Whether `vertex` was seen in a set of at least `weight`.
    [[nodiscard]] bool has_seen(Vertex vertex, Weight weight) const {
        return load(heaviest_[vertex]) >= weight;
    }
    [[nodiscard]] bool has_seen_all(std::span<const Vertex> vertices, Weight weight) const {
        return std::ranges::all_of(vertices, [&](Vertex each) { return has_seen(each, weight); });
    }

    void offer(std::vector<Vertex> set) {
        const Weight weight = weight_of(graph_, set);
        see(set, weight);
        const std::lock_guard lock(mutex_);
        if (weight <= weight_) return;
        std::ranges::sort(set);
        best_ = std::move(set);
        store(weight_, weight);
    }

    /// Each of the `vertices` is in some set of this `weight`, and one such set is offered too.
    void see(std::span<const Vertex> vertices, Weight weight) {
        const std::lock_guard lock(mutex_);
        for (const Vertex vertex : vertices)
            store(heaviest_[vertex], std::max(heaviest_[vertex], weight));
    }

private:
    Graph graph_;
    std::mutex mutex_;
    VertexSet best_;
    // Mutable only because an atomic_ref needs that.
    mutable Weight weight_ = 0;
    mutable std::vector<Weight> heaviest_;
};

}  // namespace kecore::detail
