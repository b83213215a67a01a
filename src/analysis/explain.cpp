#include <algorithm>
#include <string>

#include "analysis/calls.hpp"
#include "analysis/pipeline.hpp"
#include "general/critical/relaxation.hpp"
#include "general/reduce/rules.hpp"
#include "graph/subgraph.hpp"
#include "konig/obstruction.hpp"
#include "konig/propagation.hpp"

namespace kecore {
namespace {

using namespace detail;

using Members = std::vector<bool>;

bool contains(const VertexSet& set, Vertex vertex) {
    return std::binary_search(set.begin(), set.end(), vertex);
}

Members members_of(const VertexSet& set, const Graph& graph) {
    Members member(graph.vertex_count());
    for (const Vertex vertex : set) member[vertex] = true;
    return member;
}

/// The vertices that `start` reaches through those that are `allowed`.
template <class Allowed>
VertexSet component_of(const Graph& graph, Vertex start, const Allowed& allowed) {
    VertexSet component = breadth_first(graph, start, allowed);
    std::sort(component.begin(), component.end());
    return component;
}

class Explainer {
public:
    Explainer(const Graph& graph, const Analysis& result, Vertex vertex)
        : graph_(graph),
          result_(result),
          vertex_(vertex),
          chosen_(members_of(result.independent_set, graph)),
          is_free_(free_vertices(graph, {result.include, result.exclude})),
          mate_(mates_of(result.matching, graph.vertex_count())) {}

    [[nodiscard]] bool in_konig_component() const {
        const VertexSet component = breadth_first(graph_, vertex_);
        return std::all_of(component.begin(), component.end(), [&](Vertex vertex) {
            return chosen_[vertex] || (mate_[vertex] != no_vertex && chosen_[mate_[vertex]]);
        });
    }

    /// The walk, up to its first contradiction.
    [[nodiscard]] std::vector<Vertex> forced_chain() const {
        std::vector<Vertex> chain{vertex_};
        if (mate_[vertex_] == no_vertex) return chain;
        Sides side(graph_.vertex_count(), Side::open);
        side[vertex_] = Side::out;
        for (const Vertex next :
             contradiction_walk(graph_, mate_, {&mate_[vertex_], 1}, no_vertex)) {
            const Side forced = chain.size() % 2 == 0 ? Side::out : Side::in;
            chain.push_back(next);
            if (side[next] != Side::open && side[next] != forced) break;
            side[next] = forced;
        }
        return chain;
    }

    [[nodiscard]] Vertex mate(Vertex vertex) const { return mate_[vertex]; }

    [[nodiscard]] Sides forced_by(std::span<const Vertex> chosen) const {
        Sides side(graph_.vertex_count(), Side::open);
        Team alone(1);
        force_without_contradiction(graph_, mate_, chosen, side, alone);
        return side;
    }

    /// The vertices that change sides when the vertex does, in a König-Egerváry component.
    [[nodiscard]] VertexSet forced_exchange() const {
        const Vertex entering = chosen_[vertex_] ? mate_[vertex_] : vertex_;
        const Sides side = forced_by({&entering, 1});
        return component_of(graph_, vertex_, [&](Vertex vertex) {
            return side[vertex] == (chosen_[vertex] ? Side::out : Side::in);
        });
    }

    /// The same elsewhere, by solving again the part of the graph that can vary: all of it, unless
    /// the vertex is `sometimes`. Empty if the search was cut off too soon.
    [[nodiscard]] VertexSet searched_exchange(bool sometimes, Context& context) const {
        const auto can_vary = [&](Vertex vertex) {
            if (!sometimes) return bool(is_free_[vertex]);
            return contains(result_.undecided, vertex) ||
                   (contains(result_.corona, vertex) && !contains(result_.core, vertex));
        };
        const Members part = members_of(component_of(graph_, vertex_, can_vary), graph_);
        Assumptions assumed{
            .out = vertices_where(part.size(), [&](Vertex vertex) { return !part[vertex]; })};
        (chosen_[vertex_] ? assumed.out : assumed.in).push_back(vertex_);
        const Solution other = solve(graph_, Goal::optimum, context, std::move(assumed));

        VertexSet exchange = component_of(graph_, vertex_, [&](Vertex vertex) {
            return part[vertex] && other.side[vertex] != side_of(chosen_[vertex]);
        });
        if (sometimes ? loss_by(exchange) != 0 : other.bounds.low < other.bounds.high)
            exchange.clear();
        return exchange;
    }

private:
    [[nodiscard]] Weight loss_by(const VertexSet& exchange) const {
        Weight loss = 0;
        for (const Vertex vertex : exchange)
            loss += chosen_[vertex] ? graph_.weight(vertex) : -graph_.weight(vertex);
        return loss;
    }

    const Graph& graph_;
    const Analysis& result_;
    Vertex vertex_;
    Members chosen_;
    Members is_free_;
    Mates mate_;
};

/// Retraces the polynomial part of solve_general(), for a vertex that is always or never in.
void add_polynomial_reason(const Graph& graph, const Options& options, Reasons& reasons) {
    // Without the time limit, which the search may have used up.
    Context context(
        {.threads = options.threads, .stop = options.stop, .progress = options.progress});
    Effort effort(context);
    const std::vector<Edge> substitutes = find_twice_dominated(graph, effort);
    context.checkpoint({"finding the reason"});
    const auto is_kept = [&](Vertex vertex) { return substitutes[vertex].first == no_vertex; };
    if (!is_kept(reasons.vertex))
        reasons.replaceable = {{reasons.vertex, substitutes[reasons.vertex]}};
    if (reasons.membership == Membership::never) return;

    const LabeledGraph rest = LabeledGraph::induced(graph, is_kept);
    const Array<LpValue> value = solve_relaxation(rest.graph, context).value;
    const auto [konig, place] = LabeledGraph::induced(
        rest.graph, [&](Vertex vertex) { return value[vertex] != LpValue::half; });
    const LabeledGraph part{konig, rest.labels_of(place)};
    const Analysis result = analyze(konig, context);
    const auto own = std::ranges::find(result.core, reasons.vertex,
                                       [&](Vertex vertex) { return part.label[vertex]; });
    if (own == result.core.end()) return;

    // The least crown that holds the chain.
    const Explainer explainer(konig, result, *own);
    std::vector<Vertex> chain = explainer.forced_chain();
    reasons.crown_chain = part.labels_of(chain);
    for (Vertex& vertex : chain)
        vertex = is_one(value[place[vertex]]) ? vertex : explainer.mate(vertex);
    const Sides side = explainer.forced_by(chain);
    Members beside(graph.vertex_count());
    for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
        if (side[vertex] == Side::out) reasons.head.push_back(part.label[vertex]);
        if (side[vertex] != Side::in) continue;
        reasons.crown.push_back(part.label[vertex]);
        for (const Vertex other : graph.neighbors(part.label[vertex])) {
            if (!is_kept(other) && !beside[other])
                reasons.replaceable.emplace_back(other, substitutes[other]);
            beside[other] = true;
        }
    }
}

Membership membership_of(const Analysis& result, Vertex vertex) {
    if (contains(result.undecided, vertex)) return Membership::undecided;
    if (contains(result.core, vertex)) return Membership::always;
    return contains(result.corona, vertex) ? Membership::sometimes : Membership::never;
}

VertexSet exchanged(const VertexSet& set, const VertexSet& exchange) {
    VertexSet other;
    std::ranges::set_symmetric_difference(set, exchange, std::back_inserter(other));
    return other;
}

bool has_matching(const Analysis& result) {
    return !result.weighted && !forces_any(result);
}

/// Whether it can be told what putting the vertex on its other side would cost.
bool has_price(const Graph& graph, const Analysis& result, const Reasons& reasons) {
    // The readers give the lowest weight to all that are lower still, whose loss is then unknown.
    return (result.weighted ? result.weighted->weight.has_value()
                            : result.independence_number.has_value()) &&
           graph.weight(reasons.vertex) != -max_total_weight &&
           reasons.membership != Membership::undecided && !reasons.is_forced;
}

/// The vertices that change sides in the best set that has the vertex on its other side. Empty if
/// the search was cut off too soon.
VertexSet best_exchange(const Graph& graph, const Analysis& result, const Reasons& reasons,
                        Context& context) {
    const VertexSet& optimum = result.independent_set;
    const bool sometimes = reasons.membership == Membership::sometimes;
    if (!result.weighted && reasons.membership == Membership::always) return {reasons.vertex};
    if (!reasons.of_cliques) {
        const Explainer explainer(graph, result, reasons.vertex);
        return sometimes && has_matching(result) && explainer.in_konig_component()
                   ? explainer.forced_exchange()
                   : explainer.searched_exchange(sometimes, context);
    }
    // Cliques have no parts to vary apart, so the whole graph is searched.
    Assumptions assumed{result.include, result.exclude};
    (contains(optimum, reasons.vertex) ? assumed.out : assumed.in).push_back(reasons.vertex);
    const Solution other = solve(graph, Goal::optimum, context, assumed, Sets::cliques);
    const auto [low, high] = other.bounds;
    if (low < (sometimes ? weight_of(graph, optimum) : high)) return {};
    return exchanged(optimum, other.set());
}

void add_other_set(const Graph& graph, const Analysis& result, Reasons& reasons, Context& context) {
    const VertexSet& optimum = result.independent_set;
    const VertexSet exchange = best_exchange(graph, result, reasons, context);
    if (exchange.empty()) return;
    VertexSet other = exchanged(optimum, exchange);
    if (reasons.membership != Membership::sometimes) {
        reasons.loss = weight_of(graph, optimum) - weight_of(graph, other);
        reasons.alternative = std::move(other);
        return;
    }
    reasons.with = optimum;
    reasons.without = std::move(other);
    if (!contains(optimum, reasons.vertex)) reasons.with.swap(reasons.without);
}

/// For a result with a matching.
void add_proof(const Graph& graph, const Analysis& result, Reasons& reasons, Context& context) {
    if (reasons.membership == Membership::never) {
        if (!reasons.blocker) add_polynomial_reason(graph, context.options(), reasons);
    } else if (reasons.membership == Membership::always) {
        const Explainer explainer(graph, result, reasons.vertex);
        if (explainer.in_konig_component()) reasons.chain = explainer.forced_chain();
        if (reasons.chain.empty()) add_polynomial_reason(graph, context.options(), reasons);
    }
}

}  // namespace

Reasons detail::explain(const Graph& graph, const Analysis& result, Vertex vertex, Context& context,
                        Sets sets) {
    if (vertex >= graph.vertex_count()) {
        throw std::out_of_range("the graph has no vertex " + std::to_string(vertex));
    }
    Reasons reasons{{.vertex = vertex, .membership = membership_of(result, vertex)}};
    const bool of_cliques = reasons.of_cliques = sets == Sets::cliques;
    const auto blocks = [&](Vertex other) { return graph.has_edge(vertex, other) != of_cliques; };
    for (const VertexSet* chosen : {&result.include, &result.core}) {
        const auto blocker = std::ranges::find_if(*chosen, blocks);
        if (reasons.membership == Membership::never && !reasons.blocker && blocker != chosen->end())
            reasons.blocker = *blocker;
    }
    reasons.is_negative = graph.weight(vertex) < 0;
    reasons.is_listed =
        std::ranges::count(result.include, vertex) + std::ranges::count(result.exclude, vertex) !=
        0;
    reasons.is_forced = !free_vertices(graph, {result.include, result.exclude}, sets)[vertex];
    try {
        if (!of_cliques && has_matching(result)) add_proof(graph, result, reasons, context);
        if (has_price(graph, result, reasons)) add_other_set(graph, result, reasons, context);
    } catch (const Interrupted&) {
        // The status is worth having without its reason.
        reasons.was_stopped = true;
    }
    return reasons;
}

Explanation explain(const Graph& graph, const Analysis& result, Vertex vertex,
                    const Options& options) {
    Context context(options);
    return detail::explain(graph, result, vertex, context);
}

}  // namespace kecore
