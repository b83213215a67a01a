#pragma once

#include "general/elimination/tree.hpp"
#include "graph/adjacency.hpp"
#include "graph/status.hpp"

namespace kecore::detail {

/// An independent subset of the separator of a step, by its number there.
using State = std::uint32_t;
/// One way to go on from a state: a choice for the step, and a state for each child.
using Arc = std::uint32_t;

/// A total for each state of each step, or `dead` where every walk meets a dead end.
using StateTotals = std::vector<Array<Weight>>;
inline constexpr Weight dead = INT64_MIN;

/// The states of one step, and their arcs.
struct Layer {
    [[nodiscard]] State size() const { return static_cast<State>(first_arc.size() - 1); }
    [[nodiscard]] std::size_t bytes() const {
        return sizeof(Layer) + sizeof(Arc) * first_arc.capacity() + choice.capacity() +
               sizeof(State) * targets.capacity();
    }

    /// For each state, and one more.
    Array<Arc> first_arc;
    /// For each arc: 0 to take no member, or 1 plus the place of the member.
    Array<std::uint8_t> choice;
    /// For each arc in turn, the states of all children.
    Array<State> targets;
};

/// All optima of a graph, as an AND/OR decision diagram (Mateescu, Dechter and Marinescu 2008).
/// A walk begins in the one state of step 0, and follows an arc at every step. Each optimum is
/// just one walk, and no walk meets a dead end.
struct Diagram {
    /// The arcs of a state end where those of the next begin.
    [[nodiscard]] Arc first_arc(Step step, State state) const {
        return layers[step].first_arc[state];
    }
    [[nodiscard]] Arc end_arc(Step step, State state) const { return first_arc(step, state + 1); }
    /// no_vertex if the arc takes none.
    [[nodiscard]] Vertex taken(Step step, Arc arc) const {
        const std::uint8_t choice = layers[step].choice[arc];
        return choice == 0 ? no_vertex : tree.members[step][choice - 1];
    }
    /// In the order of the children.
    [[nodiscard]] std::span<const State> targets(Step step, Arc arc) const {
        const std::size_t count = tree.children[step].size();
        return {layers[step].targets.data() + arc * count, count};
    }
    /// The most that a walk can take from this arc on, given that for the states of the children.
    [[nodiscard]] Weight best_behind(Step step, Arc arc, const Graph& graph,
                                     const StateTotals& best) const {
        const Vertex vertex = taken(step, arc);
        Weight sum = vertex == no_vertex ? 0 : graph.weight(vertex);
        const State* target = targets(step, arc).data();
        for (const Step child : tree.children[step]) {
            const Weight below = best[child][*target++];
            if (below == dead) return dead;
            sum += below;
        }
        return sum;
    }
    [[nodiscard]] std::size_t bytes() const;

    [[nodiscard]] std::vector<Status> statuses() const;

    EliminationTree tree;
    std::vector<Layer> layers;
};

/// One optimum in a diagram, which must outlive it.
class Walk {
public:
    /// It follows the arc `choose(step, state)` at each step.
    Walk(const Diagram& diagram, const auto& choose)
        : diagram_(&diagram), state_(diagram.tree.size(), 0), arc_(diagram.tree.size()) {
        for (Step step = 0; step < arc_.size(); ++step) follow(step, choose(step, state_[step]));
    }
    /// The first of all.
    explicit Walk(const Diagram& diagram);

    /// Moves to the next optimum, or returns false after the last.
    [[nodiscard]] bool advance();
    /// In no order.
    [[nodiscard]] std::vector<Vertex> optimum() const;

private:
    void follow(Step step, Arc arc);

    const Diagram* diagram_;
    std::vector<State> state_;
    std::vector<Arc> arc_;
};

}  // namespace kecore::detail
