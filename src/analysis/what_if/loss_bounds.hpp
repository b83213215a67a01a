#pragma once

// The methods that find losses, and what they share. They ask only one question: how far does the
// best set that holds this vertex fall short of α? No weight is negative. Each method ends early,
// or throws Interrupted, once the context has expired.

#include <atomic>

#include "general/effort.hpp"
#include "graph/subgraph.hpp"
#include "kecore/analysis.hpp"

namespace kecore::detail {

/// What is proved of that for each vertex. Any thread may read and write it.
class LossBounds {
public:
    explicit LossBounds(std::span<const WeightBounds> first) : bounds_(first.size()) {
        for (Vertex vertex = 0; vertex < first.size(); ++vertex) {
            bounds_[vertex].low = first[vertex].low;
            bounds_[vertex].high = first[vertex].high;
            asked_ += is_open(vertex);
        }
    }

    [[nodiscard]] Weight low(Vertex vertex) const { return bounds_[vertex].low; }
    [[nodiscard]] Weight high(Vertex vertex) const { return bounds_[vertex].high; }
    /// False for no_vertex.
    [[nodiscard]] bool is_open(Vertex vertex) const {
        return vertex != no_vertex && low(vertex) < high(vertex);
    }
    [[nodiscard]] Progress progress() const {
        return {"finding losses", std::min(answered_.load(), asked_), asked_};
    }

    /// These two ignore no_vertex.
    void at_least(Vertex vertex, Weight loss) { tighten(vertex, &Pair::low, loss, std::less()); }
    void at_most(Vertex vertex, Weight loss) { tighten(vertex, &Pair::high, loss, std::greater()); }

private:
    struct Pair {
        std::atomic<Weight> low;
        std::atomic<Weight> high;
    };

    void tighten(Vertex vertex, std::atomic<Weight> Pair::*end, Weight loss, auto is_looser) {
        if (!is_open(vertex)) return;
        std::atomic<Weight>& bound = bounds_[vertex].*end;
        for (Weight old = bound; is_looser(old, loss) && !bound.compare_exchange_weak(old, loss);) {
        }
        if (!is_open(vertex)) ++answered_;
    }

    std::vector<Pair> bounds_;
    std::size_t asked_ = 0;
    std::atomic<std::size_t> answered_ = 0;
};

/// A connected graph in which the vertices that have labels keep their losses. The others have
/// no_vertex. Those that are open are its candidates.
struct PricedPart : LabeledGraph {
    Weight alpha = 0;
    /// From this volume on, wide tables are not tried again.
    std::size_t too_wide = SIZE_MAX;
};

[[nodiscard]] inline VertexSet candidates_of(const LabeledGraph& part, const LossBounds& bounds) {
    return vertices_where(part.label.size(),
                          [&](Vertex vertex) { return bounds.is_open(part.label[vertex]); });
}

/// If the part has small separators, finds all its losses and returns its α.
std::optional<Weight> price_if_thin(const LabeledGraph& part, LossBounds& bounds, Effort& effort);

/// Finds all losses of a bipartite part, and many of any other whose `optimum` a flow proves.
void price_by_flow(const PricedPart& part, const VertexSet& optimum, LossBounds& bounds,
                   Context& context);

/// Finds all losses of any parts.
void price_by_halving(std::vector<PricedPart> parts, LossBounds& bounds, Context& context);

/// The same for the cliques of a part in which every vertex has a label.
void price_cliques(const PricedPart& part, LossBounds& bounds, Context& context);

}  // namespace kecore::detail
