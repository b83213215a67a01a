#include "proof/findings.hpp"

#include <algorithm>

#include "proof/exact_search.hpp"

namespace kecore::proof {
namespace {

struct Component {
    VertexSet vertices;
    /// The largest independent set that is known, and at least α.
    VertexSet best;
    Weight most = 0;
};

void see_optimum(const VertexSet& vertices, VertexSet optimum, std::vector<Fact>& facts) {
    std::ranges::sort(optimum);
    for (const Vertex vertex : vertices) {
        if (std::ranges::binary_search(optimum, vertex)) {
            facts[vertex].in_some = true;
        } else {
            facts[vertex].in_all = false;
        }
    }
}

/// Finds α, and then for each vertex an optimum that has it on its other side, or that none does.
void search_component(const Graph& graph, Component& component, ExactSearch& search,
                      std::vector<Fact>& facts) {
    search.open(component.vertices);
    while (auto larger = search.find(sum_of_weights(graph, component.best) + 1))
        component.best = *larger;
    component.most = sum_of_weights(graph, component.best);
    see_optimum(component.vertices, component.best, facts);
    for (const Vertex vertex : component.vertices) {
        Fact& fact = facts[vertex];
        if (fact.in_all && fact.in_some) continue;
        const bool seen_in = fact.in_some.has_value();
        const auto put = [&](bool in) { in ? search.choose(vertex) : search.close(vertex); };
        // A vertex that is closed already has a neighbour in the core, or a negative weight.
        if (search.is_open(vertex)) {
            const ExactSearch::Mark before = search.mark();
            put(!seen_in);
            const auto other = search.find(component.most);
            search.rewind(before);
            if (other) {
                see_optimum(component.vertices, *other, facts);
                continue;
            }
            put(seen_in);
        }
        fact = {seen_in, seen_in};
    }
}

void search_components(const Graph& graph, std::vector<Component>& components,
                       std::vector<Fact>& facts, const Checkpoint& checkpoint) {
    std::ranges::stable_sort(components, {},
                             [](const Component& it) { return it.vertices.size(); });
    ExactSearch search(graph, checkpoint);
    try {
        for (bool limited = false; Component & component : components) {
            if (component.vertices.size() > always_searched && !std::exchange(limited, true)) {
                search.allow(search_allowance);
            }
            search_component(graph, component, search, facts);
        }
    } catch (const ExactSearch::Exhausted&) {
        // What was found until then stays true.
    }
}

/// In each component, `share` adds up to at least α. `facts_where(tight)` gives the facts where
/// `chosen` meets that.
template <class FactsWhere>
Findings examine_by(const Graph& graph, const std::vector<Weight>& share,
                    const std::vector<bool>& chosen, const Components& components,
                    const Checkpoint& checkpoint, const FactsWhere& facts_where) {
    const Vertex order = graph.vertex_count();
    std::vector<Weight> gap(components.size.size());
    for (Vertex vertex = 0; vertex < order; ++vertex)
        gap[components.of[vertex]] += share[vertex] - (chosen[vertex] ? graph.weight(vertex) : 0);

    std::vector<Component> loose;
    std::vector<Vertex> place(gap.size(), nobody);
    std::vector<bool> tight(order);
    Weight settled = 0;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        const Vertex own = components.of[vertex];
        tight[vertex] = gap[own] == 0;
        if (tight[vertex]) {
            settled += share[vertex];
            continue;
        }
        if (place[own] == nobody) {
            place[own] = static_cast<Vertex>(loose.size());
            loose.emplace_back();
        }
        Component& component = loose[place[own]];
        component.vertices.push_back(vertex);
        if (chosen[vertex]) component.best.push_back(vertex);
        component.most += share[vertex];
    }

    Findings findings{facts_where(tight), {settled, settled}};
    if (!loose.empty()) search_components(graph, loose, findings.facts, checkpoint);
    for (const Component& component : loose) {
        findings.alpha.low += sum_of_weights(graph, component.best);
        findings.alpha.high += component.most;
    }
    return findings;
}

}  // namespace

Findings examine(const Graph& graph, const std::vector<Vertex>& mate,
                 const std::vector<bool>& chosen, const Components& components,
                 const Checkpoint& checkpoint) {
    // Once for each unmatched vertex and each matched edge.
    std::vector<Weight> share(mate.size());
    for (Vertex vertex = 0; vertex < mate.size(); ++vertex) share[vertex] = vertex < mate[vertex];
    return examine_by(
        graph, share, chosen, components, checkpoint, [&](const std::vector<bool>& tight) {
            const std::vector<bool> core = tight_core(graph, mate, chosen, tight, checkpoint);
            std::vector<Fact> facts(mate.size());
            for (Vertex vertex = 0; vertex < mate.size(); ++vertex) {
                if (tight[vertex])
                    facts[vertex] = {core[vertex], mate[vertex] == nobody || !core[mate[vertex]]};
            }
            return facts;
        });
}

Findings examine(const Graph& graph, const Flow& flow, const std::vector<bool>& chosen,
                 const Components& components, const Checkpoint& checkpoint) {
    std::vector<Weight> share(chosen.size());
    for (Vertex vertex = 0; vertex < share.size(); ++vertex)
        share[vertex] = std::max<Weight>(graph.weight(vertex), 0);
    for (const FlowEdge& edge : flow) share[edge.from] -= edge.amount;
    return examine_by(graph, share, chosen, components, checkpoint,
                      [&](const std::vector<bool>& tight) {
                          return facts_by_flow(graph, flow, chosen, tight, checkpoint);
                      });
}

}  // namespace kecore::proof
