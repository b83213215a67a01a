#pragma once

#include <array>
#include <cstdint>

#include "general/assumptions.hpp"
#include "general/goal.hpp"
#include "graph/status.hpp"
#include "kecore/analysis.hpp"
#include "konig/propagation.hpp"

namespace kecore::detail {

/// All that is proved about one component. It alone writes a bound or a status: the methods and the
/// peers report facts to it, and read from it what the others have found.
///
/// A vertex has two sides, in and out. Each is unknown, seen in an optimum, or refuted, and the
/// status follows from the two. The sides of the best set count as seen once the bounds have met.
class Findings {
public:
    explicit Findings(const Graph& graph)
        : graph_(graph), bounds_{0, total_weight(graph)}, sides_(graph.vertex_count()) {}

    [[nodiscard]] const Graph& graph() const { return graph_; }
    /// On α. The lower one is the weight of best().
    [[nodiscard]] WeightBounds bounds() const { return bounds_; }
    [[nodiscard]] bool has_alpha() const { return has_alpha_; }
    [[nodiscard]] bool meet(Goal goal) const {
        return has_alpha_ && (goal == Goal::optimum || open_count() == 0);
    }
    [[nodiscard]] const VertexSet& best() const { return best_; }
    /// A bit for each cube that holds no better set. See methods/cubes.cpp.
    [[nodiscard]] std::uint64_t closed_cubes() const { return closed_cubes_; }

    [[nodiscard]] Status status(Vertex vertex) const;
    [[nodiscard]] std::size_t open_count() const { return sides_.size() - decided_count_; }
    [[nodiscard]] bool is_open(Vertex vertex) const {
        return is_unknown(vertex, Side::in) || is_unknown(vertex, Side::out);
    }
    [[nodiscard]] bool is_unknown(Vertex vertex, Side side) const {
        return sides_[vertex][side == Side::in] == Proof::unknown;
    }
    /// Once α is known, each open vertex has exactly one unknown side.
    [[nodiscard]] Side unknown_side(Vertex vertex) const {
        return side_of(is_unknown(vertex, Side::in));
    }
    /// The vertices of `part` that are proved to be always in or always out. Its labels are
    /// vertices of the component, or no_vertex.
    [[nodiscard]] Assumptions fixed_in(const LabeledGraph& part) const;

    /// `set` is independent and ascending. It is kept if it beats the best one.
    void offer(VertexSet set);
    /// α is at most `weight`.
    void bound(Weight weight);
    /// Bits that stand for no cube are closed at the start. With the last bit, the bounds meet.
    void close_cubes(std::uint64_t cubes);
    /// Some optimum has `vertex` on this side.
    void see(Vertex vertex, Side side);
    /// Some optimum holds `vertex`, and so lacks its neighbours.
    void see_member(Vertex vertex);
    /// No optimum holds a vertex that has not been seen in one. That decides all statuses.
    void close_corona();
    /// No optimum has `vertex` on this side.
    void refute(Vertex vertex, Side side);
    /// Both sides at once, as far as `proved` tells them.
    void record(Vertex vertex, Status proved);

private:
    enum class Proof : std::uint8_t { unknown, seen, refuted };

    void write(Vertex vertex, Side side, Proof proof);

    Graph graph_;
    VertexSet best_;
    WeightBounds bounds_;
    /// For each vertex, out and then in.
    std::vector<std::array<Proof, 2>> sides_;
    std::size_t decided_count_ = 0;
    std::uint64_t closed_cubes_ = 0;
    bool has_alpha_ = false;
};

}  // namespace kecore::detail
