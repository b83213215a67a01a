#pragma once

#include "general/elimination/descent.hpp"

namespace kecore::detail {

/// Which independent sets are the walks of a diagram.
enum class Walks : std::uint8_t {
    optima,
    all,  ///< All that are not pruned. A walk may then meet a dead end.
};

/// Builds the diagram of all optima in three passes over a tree decomposition. The first finds the
/// states, the second keeps the best arcs of each, and the third keeps the states that those reach.
class Elimination {
public:
    /// For a connected graph with an independent set of the weight `reached`. It tries several
    /// orders, and prunes by cliques; with `is_alpha`, by the linear program too.
    [[nodiscard]] static std::optional<Elimination> plan(const Graph& graph, Weight reached,
                                                         bool is_alpha, Effort& effort,
                                                         Care care = Care::quick);

    Elimination(const Graph& graph, EliminationTree tree, Pruning pruning = {});
    /// Keeps those walks of `diagram` that are heaviest in `graph`, whose weights may be negative.
    Elimination(const Graph& graph, Diagram diagram);

    /// Before it begins. For Walks::all it ends after the first pass.
    void aim_at(Walks walks) { passes_ = walks == Walks::all ? 1 : 3; }

    /// Also before it begins. It then has fewer states, if it can, in the place of its pruning.
    void merge_equivalent_states() {
        if (auto merging = Descent::by_blocked(graph_, diagram_.tree))
            descent_ = std::move(merging);
    }

    /// Goes on until it is done or the effort has reached `end`. Returns false, and is of no more
    /// use, if it would take more than `bytes` or the effort expires.
    [[nodiscard]] bool advance(Work end, std::size_t bytes, Effort& effort);
    [[nodiscard]] bool done() const { return turn_ == passes_ * diagram_.tree.size(); }
    /// The work that is left, if the steps go on as the last one did.
    [[nodiscard]] double expected() const;
    [[nodiscard]] std::size_t bytes() const { return bytes_; }

    /// Once it is done.
    [[nodiscard]] Diagram& diagram() { return diagram_; }

private:
    void keep_best_arcs(Step step);
    void keep_reached_states(Step step);

    Graph graph_;
    Diagram diagram_;
    std::unique_ptr<Descent> descent_;
    std::size_t passes_ = 3;
    /// The steps that are done, in all passes together.
    std::size_t turn_ = 0;
    Work last_work_ = 0;
    std::size_t bytes_ = 0;
    /// For each state of a step, the most that its subtree can add, or `dead`. And the new number
    /// of each, or `unreached`. Both are kept only until they are used.
    StateTotals best_;
    std::vector<Array<State>> number_;
};

/// The diagram of a graph that has small separators in the greedy order. Nothing if that
/// is expected to take more than `budget`.
[[nodiscard]] std::optional<Diagram> eliminate_if_thin(const Graph& graph, Work budget,
                                                       Effort& effort, Walks walks = Walks::optima);

/// The same within some hundred passes over the graph.
[[nodiscard]] std::optional<Diagram> eliminate_if_thin(const Graph& graph, Effort& effort,
                                                       Walks walks = Walks::optima);

}  // namespace kecore::detail
