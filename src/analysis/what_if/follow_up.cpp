#include "analysis/what_if/follow_up.hpp"

#include "analysis/optima/counting.hpp"
#include "analysis/what_if/losses.hpp"
#include "analysis/what_if/ties.hpp"

namespace kecore::detail {
namespace {

void add_losses(const Graph& graph, Sets sets, Analysis& result, Context& context) {
    const std::vector<Status> all = statuses_of(graph, result);
    Piece rest{residual(graph, {result.include, result.exclude}, sets), sets};
    std::vector<Status> status;
    for (const Vertex label : rest.label) status.push_back(all[label]);
    std::vector<bool> is_chosen(all.size(), false);
    for (const Vertex vertex : result.independent_set) is_chosen[vertex] = true;
    rest.optimum =
        vertices_where(status.size(), [&](Vertex vertex) { return is_chosen[rest.label[vertex]]; });
    const auto loss = result.exact ? find_losses(rest, status, context)
                                   : std::vector<std::optional<Weight>>(status.size());
    std::vector<Loss>& listed = result.loss.emplace();
    for (Vertex vertex = 0; vertex < status.size(); ++vertex) {
        const bool is_always = status[vertex] == Status::always;
        if (is_always || status[vertex] == Status::never)
            listed.push_back(
                {rest.label[vertex], is_always && !result.weighted ? 1 : loss[vertex]});
    }
}

void add_count(const Graph& graph, Sets sets, Analysis& result, const Context& context) try {
    const std::vector<Status> status = statuses_of(graph, result);
    Effort effort(context);
    const Piece whole{LabeledGraph::whole(graph), sets, result.independent_set};
    const auto census =
        count_optima(take_apart(whole, status, effort), false, counting_bytes(), effort);
    if (!census) return;
    result.count = to_digits(census->count());
    const std::vector<double> share = census->shares(graph.vertex_count());
    // Rounding must not make a vertex look as if it were in all optima, or in none.
    using Limits = std::numeric_limits<double>;
    for (const Vertex vertex : result.corona) {
        if (status[vertex] != Status::sometimes) continue;
        result.share.push_back(
            {vertex, std::clamp(share[vertex], Limits::min(), 1 - Limits::epsilon())});
    }
} catch (const Interrupted&) {
    // The statuses are a partial answer.
}

}  // namespace

void choose_preferred(const Graph& graph, Sets sets, Analysis& result, Context& context) {
    if (!breaks_ties(context.options())) return;
    check_preferences(context.options(), graph);
    result.ties_broken = result.exact;
    if (!result.exact || result.unique == true) return;
    Piece whole{LabeledGraph::whole(graph), sets, std::move(result.independent_set)};
    result.ties_broken = break_ties(whole, statuses_of(graph, result), context);
    result.independent_set = std::move(whole.optimum);
    if (!result.weighted) return;
    for (FlowEdge& edge : result.weighted->flow) {
        if (std::ranges::binary_search(result.independent_set, edge.from))
            std::swap(edge.from, edge.to);
    }
}

void follow_up(const Graph& graph, Sets sets, Analysis& result, Context& context) {
    choose_preferred(graph, sets, result, context);
    if (context.options().losses) add_losses(graph, sets, result, context);
    if (context.options().count && result.exact) add_count(graph, sets, result, context);
}

bool lacks_a_loss(const Graph& graph, const Analysis& result) {
    return result.loss && std::ranges::any_of(*result.loss, [&](const Loss& loss) {
               return !loss.amount && graph.weight(loss.vertex) > -max_total_weight;
           });
}

}  // namespace kecore::detail
