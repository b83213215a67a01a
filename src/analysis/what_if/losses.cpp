// Only the vertices that are `never` need a search. A set that lacks a vertex of the core either
// has room for it, or holds a vertex that conflicts with it, and that one is `never`.

#include "analysis/what_if/losses.hpp"

#include "analysis/clique_path.hpp"
#include "analysis/what_if/loss_bounds.hpp"
#include "general/reduce/dynamic_graph.hpp"
#include "graph/complement.hpp"

namespace kecore::detail {
namespace {

using Members = std::vector<bool>;

/// A vertex can always come in for the members of the optimum that conflict with it.
std::vector<WeightBounds> first_bounds(const Graph& graph, const Piece& whole,
                                       const Members& chosen, std::span<const Status> status) {
    const Weight alpha = weight_of(graph, whole.optimum);
    std::vector<WeightBounds> bounds(graph.vertex_count());
    for (Vertex vertex = 0; vertex < bounds.size(); ++vertex) {
        if (status[vertex] != Status::never) continue;
        Weight adjacent = 0;
        for (const Vertex other : graph.neighbors(vertex))
            adjacent += chosen[other] ? graph.weight(other) : 0;
        const Weight displaced = whole.sets == Sets::cliques ? alpha - adjacent : adjacent;
        bounds[vertex] = {whole.graph.weight(vertex) < 0 ? 0 : 1, displaced - graph.weight(vertex)};
    }
    return bounds;
}

void price_components(const Graph& graph, const Members& chosen, LossBounds& bounds,
                      Context& context) {
    Effort effort(context);
    std::vector<LabeledGraph> components = components_of(LabeledGraph::whole(graph), effort);
    const auto is_done = [&](const LabeledGraph& each) {
        return candidates_of(each, bounds).empty();
    };
    std::erase_if(components, is_done);
    effort.share_out(components, context.team(), [&](const LabeledGraph& each, Effort& own, Team&) {
        throw_if_expired(own);
        context.report(bounds.progress());
        price_if_thin(each, bounds, own);
    });
    std::erase_if(components, is_done);

    std::vector<PricedPart> hard;
    for (LabeledGraph& component : components) {
        PricedPart part{std::move(component)};
        const VertexSet optimum = vertices_where(
            part.label.size(), [&](Vertex vertex) { return chosen[part.label[vertex]]; });
        part.alpha = weight_of(part.graph, optimum);
        if (is_nearly_complete(part.graph)) {
            part.graph = complement(part.graph, context);
            price_cliques(part, bounds, context);
        } else {
            price_by_flow(part, optimum, bounds, context);
            hard.push_back(std::move(part));
        }
    }
    price_by_halving(std::move(hard), bounds, context);
}

void price_all(const Graph& graph, const Piece& whole, const Members& chosen, LossBounds& bounds,
               Context& context) try {
    if (bounds.progress().total == 0) return;
    if (whole.sets == Sets::independent) return price_components(graph, chosen, bounds, context);
    if (has_density(graph, tuning::complemented_percent) && complement_fits(graph))
        return price_components(complement(graph, context), chosen, bounds, context);
    price_cliques({LabeledGraph::whole(graph), weight_of(graph, whole.optimum)}, bounds, context);
} catch (const Interrupted&) {
    // The bounds that have met are a partial answer.
}

/// The least `end` of the losses of the vertices that conflict with each of the core. A negative
/// weight is never worth taking, so those vertices do not count.
void derive_core(const Piece& whole, std::span<const Status> status, Weight WeightBounds::*end,
                 std::vector<WeightBounds>& loss) {
    const Graph& graph = whole.graph;
    const auto is_rival = [&](Vertex other) {
        return status[other] == Status::never && graph.weight(other) >= 0;
    };
    std::vector<Vertex> cheapest;
    if (whole.sets == Sets::cliques) cheapest = vertices_where(loss.size(), is_rival);
    std::ranges::sort(cheapest, {}, [&](Vertex other) { return loss[other].*end; });
    for (const Vertex vertex : whole.optimum) {
        if (status[vertex] != Status::always) continue;
        Weight& least = loss[vertex].*end = graph.weight(vertex);
        if (whole.sets == Sets::independent) {
            for (const Vertex other : graph.neighbors(vertex))
                least = is_rival(other) ? std::min(least, loss[other].*end) : least;
            continue;
        }
        const auto rival = std::ranges::find_if(
            cheapest, [&](Vertex other) { return !graph.has_edge(vertex, other); });
        if (rival != cheapest.end()) least = std::min(least, loss[*rival].*end);
    }
}

}  // namespace

std::vector<std::optional<Weight>> find_losses(const Piece& whole, std::span<const Status> status,
                                               Context& context, Weight enough) {
    const Vertex order = whole.graph.vertex_count();
    const auto weight = [&](Vertex vertex) { return whole.graph.weight(vertex); };
    // A vertex of negative weight loses that, and what it would lose if it weighed nothing.
    const auto [graph, factor] = LowestTerms(
        weighed(whole.graph, [&](Vertex vertex) { return std::max<Weight>(weight(vertex), 0); }));
    Members chosen(order, false);
    for (const Vertex vertex : whole.optimum) chosen[vertex] = true;
    std::vector<WeightBounds> loss = first_bounds(graph, whole, chosen, status);
    for (WeightBounds& each : loss) each.high = std::min(each.high, (enough - 1) / factor + 1);
    LossBounds bounds(loss);
    price_all(graph, whole, chosen, bounds, context);

    for (Vertex vertex = 0; vertex < order; ++vertex)
        loss[vertex] = {factor * bounds.low(vertex), factor * bounds.high(vertex)};
    derive_core(whole, status, &WeightBounds::low, loss);
    derive_core(whole, status, &WeightBounds::high, loss);
    std::vector<std::optional<Weight>> proved(order);
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        // The readers give the lowest weight to all that are lower still.
        if (loss[vertex].low == loss[vertex].high && weight(vertex) > -max_total_weight)
            proved[vertex] = loss[vertex].low - std::min<Weight>(weight(vertex), 0);
    }
    return proved;
}

}  // namespace kecore::detail
