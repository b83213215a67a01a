// A loss is right if some set with the vertex on its other side falls short by just that much, and
// none by less. Only the component of the vertex can differ.

#include <algorithm>

#include "proof/exact_search.hpp"
#include "proof/findings.hpp"
#include "proof/what_if.hpp"

namespace kecore::proof {
namespace {

/// The conflicts between all vertices. The search can choose none of negative weight, so those
/// weigh nothing.
Graph conflicts_of(const Claims& claims) {
    VertexSet all;
    std::vector<Weight> weights;
    for (Vertex vertex = 0; vertex < claims.graph.vertex_count(); ++vertex) {
        all.push_back(vertex);
        weights.push_back(std::max<Weight>(claims.graph.weight(vertex), 0));
    }
    const Graph graph = claims.of_cliques ? subgraph_on(claims.graph, all, true) : claims.graph;
    return graph.with_weights(std::move(weights));
}

/// Removes each loss that it proves from `unproved`, which has an entry for each vertex.
void search_losses(const Claims& claims, std::vector<std::optional<Weight>>& unproved) try {
    if (claims.of_cliques && unproved.size() > most_complemented) return;
    const Graph graph = conflicts_of(claims);
    const std::vector<bool> chosen = claims.members("loss", claims.result.independent_set);
    ExactSearch search(graph, claims.checkpoint);
    for (bool limited = false; const VertexSet& component : list_components(graph)) {
        if (component.size() > always_searched && !std::exchange(limited, true))
            search.allow(search_allowance);
        Weight best = 0;
        for (const Vertex vertex : component) best += chosen[vertex] ? graph.weight(vertex) : 0;
        search.open(component);
        for (const Vertex vertex : component) {
            const std::optional<Weight> loss = unproved[vertex];
            if (!loss) continue;
            const Weight total = best - *loss + graph.weight(vertex) - claims.graph.weight(vertex);
            const ExactSearch::Mark before = search.mark();
            chosen[vertex] ? search.close(vertex) : search.choose(vertex);
            if (search.find(total + 1) || !search.find(total))
                Claims::refute("loss", "that of " + claims.name(vertex) + " is wrong");
            search.rewind(before);
            unproved[vertex].reset();
        }
    }
} catch (const ExactSearch::Exhausted&) {
    // The losses before that are proved.
}

}  // namespace

void check_who_has_a_loss(const Claims& claims, const std::vector<bool>& is_free) {
    const Analysis& result = claims.result;
    if (!result.loss) return;
    VertexSet listed;
    for (const Loss& loss : *result.loss) listed.push_back(loss.vertex);
    const std::vector<bool> has_loss = claims.members("loss", listed);
    const std::vector<bool> core = claims.members("core", result.core);
    const std::vector<bool> corona = claims.members("corona", result.corona);
    const std::vector<bool> undecided = claims.members("undecided", result.undecided);
    for (Vertex vertex = 0; vertex < is_free.size(); ++vertex) {
        if (has_loss[vertex] !=
            (is_free[vertex] && !undecided[vertex] && core[vertex] == corona[vertex]))
            Claims::refute("loss", claims.name(vertex) +
                                       (has_loss[vertex] ? " does not belong" : " is missing"));
    }
}

void check_losses(const Claims& claims, Verification& report) {
    const Analysis& result = claims.result;
    if (!result.loss) return;
    const std::vector<bool> core = claims.members("core", result.core);
    std::vector<std::optional<Weight>> unproved(core.size());
    for (const auto& [vertex, amount] : *result.loss) {
        if (!amount) continue;
        // Without weights, an optimum less the vertex is always the next best.
        const bool is_one = core[vertex] && !result.weighted;
        if (*amount <= 0 || *amount > 2 * max_total_weight || (is_one && *amount != 1))
            Claims::refute("loss", "that of " + claims.name(vertex) + " is wrong");
        if (is_one) continue;
        if (!result.exact)
            Claims::refute("loss", "a partial answer has none for " + claims.name(vertex));
        unproved[vertex] = amount;
    }
    search_losses(claims, unproved);
    const auto open = std::ranges::count_if(unproved, [](auto loss) { return loss.has_value(); });
    if (open != 0) {
        report.unproved.push_back("the loss of " + std::to_string(open) + " of " +
                                  std::to_string(result.loss->size()) + " vertices");
    } else {
        (report.complete() ? report.proved : report.unproved).emplace_back("each loss is right");
    }
}

}  // namespace kecore::proof
