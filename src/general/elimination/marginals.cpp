// One pass up the tree finds the most that each state's subtree can add, and one pass down the most
// that all the rest can. Dawid, "Applications of a General Propagation Algorithm for Probabilistic
// Expert Systems", 1992.

#include "general/elimination/queries.hpp"

namespace kecore::detail {
namespace {

void raise(Weight& total, Weight other) {
    total = std::max(total, other);
}

/// Calls `visit(state, arc, total)` for the arcs of `step` that meet no dead end.
void for_live_arcs(const Diagram& diagram, Step step, const Graph& graph, const StateTotals& inside,
                   Effort& effort, const auto& visit) {
    const Layer& layer = diagram.layers[step];
    effort.spend(32 + layer.first_arc.size() + 2 * layer.targets.size());
    for (State state = 0; state < layer.size(); ++state) {
        for (Arc arc = layer.first_arc[state]; arc < layer.first_arc[state + 1]; ++arc) {
            const Weight total = diagram.best_behind(step, arc, graph, inside);
            if (total != dead) visit(state, arc, total);
        }
    }
}

}  // namespace

std::optional<Marginals> marginals_of(const Diagram& diagram, const Graph& graph, Effort& effort) {
    const Step size = diagram.tree.size();
    StateTotals inside(size);
    for (Step step = size; step-- > 0;) {
        if (effort.expired()) return std::nullopt;
        inside[step].assign(diagram.layers[step].size(), dead);
        for_live_arcs(diagram, step, graph, inside, effort,
                      [&](State state, Arc, Weight total) { raise(inside[step][state], total); });
    }

    Marginals marginals{inside[0][0], std::vector(graph.vertex_count(), dead)};
    StateTotals outside(size);
    outside[0] = {0};
    for (Step step = 0; step < size; ++step) {
        if (effort.expired()) return std::nullopt;
        const std::span<const Step> children = diagram.tree.children[step];
        for (const Step child : children) outside[child].assign(inside[child].size(), dead);
        const Array<Weight> before = std::move(outside[step]);
        for_live_arcs(diagram, step, graph, inside, effort,
                      [&](State state, Arc arc, Weight total) {
                          if (before[state] == dead) return;
                          total += before[state];
                          const Vertex taken = diagram.taken(step, arc);
                          if (taken != no_vertex) raise(marginals.best_with[taken], total);
                          const State* target = diagram.targets(step, arc).data();
                          for (const Step child : children) {
                              raise(outside[child][*target], total - inside[child][*target]);
                              ++target;
                          }
                      });
    }
    return marginals;
}

}  // namespace kecore::detail
