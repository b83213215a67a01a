// Where a set misses no more than a flow, every heaviest set has one end of each edge with flow,
// and each vertex that carries less than it weighs. So a component of the flow keeps its chosen
// vertices or swaps them all for its others, and can be drawn as one matched edge.

#include "proof/findings.hpp"

namespace kecore::proof {

std::vector<Fact> facts_by_flow(const Graph& graph, const Flow& flow,
                                const std::vector<bool>& chosen, const std::vector<bool>& tight,
                                const Checkpoint& checkpoint) {
    const Vertex order = graph.vertex_count();
    std::vector<Edge> edges;
    std::vector<Weight> carried(order);
    for (const auto& [from, to, amount] : flow) {
        edges.emplace_back(from, to);
        carried[from] += amount;
        carried[to] += amount;
    }
    const Components groups =
        find_components(Graph::from_edges(order, edges), std::vector<bool>(order));
    const auto end_of = [&](Vertex vertex) {
        return 2 * groups.of[vertex] + (chosen[vertex] ? 0 : 1);
    };
    // It is unmatched, and so rules out its neighbours.
    const auto veto = static_cast<Vertex>(2 * groups.size.size());

    edges.clear();
    std::vector<Vertex> mate(veto + 1, nobody);
    std::vector<bool> kept(veto + 1);
    for (Vertex end = 0; end <= veto; ++end) {
        kept[end] = end % 2 == 0;
        if (end != veto) edges.emplace_back(end, mate[end] = end ^ 1);
    }
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (!tight[vertex]) continue;
        const Vertex own = end_of(vertex);
        if (carried[vertex] != graph.weight(vertex)) edges.emplace_back(own | 1, veto);
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            if (vertex < neighbor)
                edges.emplace_back(own, end_of(neighbor) == own ? veto : end_of(neighbor));
        }
    }
    const std::vector<bool> core = tight_core(Graph::from_edges(veto + 1, edges), mate, kept,
                                              std::vector<bool>(veto + 1, true), checkpoint);

    std::vector<Fact> facts(order);
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (tight[vertex]) facts[vertex] = {core[end_of(vertex)], !core[end_of(vertex) ^ 1]};
    }
    return facts;
}

}  // namespace kecore::proof
