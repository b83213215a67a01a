#include "general/solve.hpp"

#include "general/bound/clique_cover.hpp"
#include "general/critical/decomposition.hpp"
#include "general/reduce/rules.hpp"
#include "general/status/line_graphs.hpp"
#include "general/status/rounds.hpp"

namespace kecore::detail {

GeneralSolution solve_general(const Graph& graph, Goal goal, Context& context, Flow cover_flow) {
    const Vertex order = graph.vertex_count();
    Effort effort(context);
    GeneralSolution solution{.status = Array<Status>(order, Status::never)};
    Array<LpValue> value(order, LpValue::zero);

    // 1. In polynomial time: remove what two neighbours could replace (reduce/), and settle what
    //    the linear relaxation and the fast path can (critical/).
    {
        const std::vector<Edge> substitutes = find_twice_dominated(graph, effort);
        context.checkpoint({"reducing"});
        const auto [rest, label] = LabeledGraph::induced(
            graph, [&](Vertex vertex) { return substitutes[vertex].first == no_vertex; });
        if (!cover_flow.empty()) cover_flow = induced_cover_flow(cover_flow, order, label);
        const Relaxation relaxation = solve_relaxation(rest, cover_flow, context);
        cover_flow = Flow();
        const Array<Status> rest_status = critical_statuses(rest, relaxation, context);
        for (Vertex index = 0; index < label.size(); ++index) {
            value[label[index]] = relaxation.value[index];
            solution.status[label[index]] = rest_status[index];
        }
    }

    //    Then the components that are line graphs of unit weights, by matchings (structure/).
    for (const LpValue each : value) solution.side.push_back(is_one(each) ? Side::in : Side::out);
    std::vector<LabeledGraph> parts = open_parts(graph, value, solution.status, effort);
    if (!graph.is_weighted())
        settle_line_graphs(parts, goal, solution.status, solution.side, context);

    // 2. In each component that is left, find α (search/), by two methods in turn. One reduces it
    //    to a kernel (reduce/), and closes in on that by annealing (local/) and by branching. The
    //    other covers it by cliques (bound/), and lowers their bound by MaxSAT (formula/).
    // 3. Then its statuses (status/): exchanges lead from one optimum to many, and for the vertices
    //    that none of them moves, either method finds an optimum that does or proves there is none.
    std::vector<Component> components =
        prepare_search(std::move(parts), value, goal, solution.status);
    // A proof of α by cliques is sought where that adds little to the time.
    const bool brief =
        advance_in_rounds(components, tuning::head_start_passes * volume(graph), order, context);
    CliqueCover partition;
    if (!graph.is_weighted() && !context.expired() &&
        (!brief || volume(graph) <= tuning::partition_volume))
        partition = partition_into_cliques(graph, effort);
    advance_in_rounds(components, std::numeric_limits<Work>::max(), order, context);

    // 4. Join the best sets, whether or not the time sufficed.
    for (const Component& component : components) {
        const std::vector<Vertex> best = component.best();
        for (const Vertex vertex : component.part().label) solution.side[vertex] = Side::out;
        for (const Vertex vertex : best) solution.side[vertex] = Side::in;
        solution.bounds.high += component.bounds().high - weight_of(graph, best);
    }
    solution.bounds.low =
        weight_where(graph, [&](Vertex vertex) { return solution.side[vertex] == Side::in; });
    solution.bounds.high += solution.bounds.low;
    if (!partition.cliques.empty() && partition.bound() == solution.bounds.low) {
        solution.bounds.high = solution.bounds.low;
        for (auto& [members, weight] : partition.cliques)
            solution.cliques.push_back(std::move(members));
    }
    return solution;
}

}  // namespace kecore::detail
