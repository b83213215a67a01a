#include "general/solve.hpp"

#include "general/bound/clique_cover.hpp"
#include "general/critical/decomposition.hpp"
#include "general/local/greedy_set.hpp"
#include "general/methods/line_graphs.hpp"
#include "general/reduce/rules.hpp"
#include "general/schedule/rounds.hpp"

namespace kecore::detail {
namespace {

/// For each vertex, what polynomial time tells.
struct Relaxed {
    Array<Status> status;
    Array<LpValue> value;
};

/// Removes what two neighbours could replace, and settles what the linear relaxation can.
Relaxed relax(const Graph& graph, Flow cover_flow, Context& context) {
    const Vertex order = graph.vertex_count();
    Effort effort(context);
    const std::vector<Edge> substitutes = find_twice_dominated(graph, effort);
    context.checkpoint({"reducing"});
    const auto [rest, label] = LabeledGraph::induced(
        graph, [&](Vertex vertex) { return substitutes[vertex].first == no_vertex; });
    if (!cover_flow.empty()) cover_flow = induced_cover_flow(cover_flow, order, label);
    const Relaxation relaxation = solve_relaxation(rest, cover_flow, context);
    cover_flow = Flow();
    const Array<Status> status = critical_statuses(rest, relaxation, context);
    Relaxed relaxed{Array<Status>(order, Status::never), Array<LpValue>(order, LpValue::zero)};
    for (Vertex index = 0; index < label.size(); ++index) {
        relaxed.status[label[index]] = status[index];
        relaxed.value[label[index]] = relaxation.value[index];
    }
    return relaxed;
}

/// The components of the vertices that may still take either side.
std::vector<LabeledGraph> free_parts(const Graph& graph, const Relaxed& relaxed, Effort& effort) {
    const auto is_free = [&](Vertex vertex) {
        return relaxed.status[vertex] != Status::always && relaxed.status[vertex] != Status::never;
    };
    return components_of(LabeledGraph::induced(graph, is_free), effort);
}

/// Nothing for a König-Egerváry part, which the relaxation has settled.
std::optional<Findings> first_findings(const LabeledGraph& part, const Relaxed& relaxed) {
    const auto value = [&](Vertex vertex) { return relaxed.value[part.label[vertex]]; };
    const Weight halves =
        weight_where(part.graph, [&](Vertex vertex) { return value(vertex) == LpValue::half; });
    if (halves == 0) return std::nullopt;
    Findings findings(part.graph);
    for (Vertex vertex = 0; vertex < part.label.size(); ++vertex)
        findings.record(vertex, relaxed.status[part.label[vertex]]);
    VertexSet ones =
        vertices_where(part.label.size(), [&](Vertex vertex) { return is_one(value(vertex)); });
    // An independent set with half of the halves would be critical.
    findings.bound(weight_of(part.graph, ones) + (halves - 1) / 2);
    findings.offer(extend_greedily(part.graph, std::move(ones)));
    return findings;
}

/// Whether α cliques seem to cover each of the small components, as they must to cover the graph.
bool may_split_into_cliques(std::span<const Findings> components, Effort& effort) {
    return std::ranges::all_of(components, [&](const Findings& findings) {
        return volume(findings.graph()) > tuning::partition_volume ||
               partition_into_cliques(findings.graph(), effort).bound() <= findings.bounds().high;
    });
}

}  // namespace

Solution solve_general(const Graph& graph, Goal goal, Context& context, Flow cover_flow,
                       const Sides& optimum) {
    Effort effort(context);
    Relaxed relaxed = relax(graph, std::move(cover_flow), context);
    std::vector<Findings> components;
    std::vector<std::vector<Vertex>> labels;
    for (LabeledGraph& part : free_parts(graph, relaxed, effort)) {
        std::optional<Findings> findings = first_findings(part, relaxed);
        if (!findings) continue;
        if (!optimum.empty()) {
            findings->offer(vertices_where(part.label.size(), [&](Vertex vertex) {
                return optimum[part.label[vertex]] == Side::in;
            }));
            findings->bound(findings->bounds().low);
        }
        components.push_back(std::move(*findings));
        labels.push_back(std::move(part.label));
    }
    if (!graph.is_weighted()) settle_line_graphs(components, goal, context);

    Rounds rounds(components, graph.vertex_count(), context);
    const bool was_brief = rounds.advance(goal, tuning::long_passes * volume(graph));
    // A proof of α by cliques is sought where that adds little to the time.
    CliqueCover partition;
    if (!graph.is_weighted() && !context.expired() &&
        (volume(graph) <= tuning::partition_volume ||
         (!was_brief && may_split_into_cliques(components, effort))))
        partition = partition_into_cliques(graph, effort);
    if (!was_brief) rounds.advance(goal);

    Solution solution{std::move(relaxed.status)};
    for (const LpValue value : relaxed.value) solution.side.push_back(side_of(is_one(value)));
    Weight gap = 0;
    for (std::size_t number = 0; number < components.size(); ++number) {
        const Findings& findings = components[number];
        const std::vector<Vertex>& label = labels[number];
        for (Vertex vertex = 0; vertex < label.size(); ++vertex) {
            solution.status[label[vertex]] = findings.status(vertex);
            solution.side[label[vertex]] = Side::out;
        }
        // An optimum may still lack vertices that weigh nothing.
        const VertexSet set = findings.has_alpha() && !graph.is_weighted()
                                  ? findings.best()
                                  : extend_greedily(findings.graph(), findings.best());
        for (const Vertex vertex : set) solution.side[label[vertex]] = Side::in;
        gap += findings.bounds().high - weight_of(findings.graph(), set);
    }
    const Weight low =
        weight_where(graph, [&](Vertex vertex) { return solution.side[vertex] == Side::in; });
    solution.bounds = {low, low + gap};
    if (!partition.cliques.empty() && partition.bound() == low) {
        solution.bounds.high = low;
        for (auto& [members, weight] : partition.cliques)
            solution.partition.push_back(std::move(members));
    }
    return solution;
}

}  // namespace kecore::detail
