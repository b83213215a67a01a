#include "general/methods/subproblem.hpp"

#include "general/elimination/elimination.hpp"

namespace kecore::detail {
namespace {

bool is_candidate(Vertex vertex, const Subproblem& problem, const Findings& findings) {
    return vertex < problem.label.size() && problem.label[vertex] != no_vertex &&
           findings.is_open(problem.label[vertex]);
}

}  // namespace

std::vector<Vertex> candidates_among(std::vector<Vertex> vertices, const Subproblem& problem,
                                     const Findings& findings) {
    std::erase_if(vertices,
                  [&](Vertex vertex) { return !is_candidate(vertex, problem, findings); });
    return vertices;
}

Subproblem narrowed(const Subproblem& problem, std::span<const Vertex> candidates) {
    Subproblem narrow{problem.graph, std::vector(problem.label.size(), no_vertex)};
    for (const Vertex vertex : candidates) narrow.label[vertex] = problem.label[vertex];
    return narrow;
}

std::optional<Weight> settle_if_thin(const Subproblem& problem, Findings& findings,
                                     Effort& effort) {
    const auto diagram = eliminate_if_thin(problem.graph, effort);
    if (!diagram) return std::nullopt;
    const std::vector<Status> status = diagram->statuses();
    for (const Vertex vertex : candidates_of(problem, findings))
        findings.record(problem.label[vertex], status[vertex]);
    return weight_of(problem.graph, Walk(*diagram).optimum());
}

Shrunk shrink(const Subproblem& problem, const Findings& findings, Stage last, Effort& effort) {
    const auto candidates = candidates_among(all_vertices(problem.graph), problem, findings);
    return shrink(narrowed(problem, candidates), findings.fixed_in(problem), last, effort);
}

Shrunk shrink(const Subproblem& problem, const Assumptions& fixed, Stage last, Effort& effort) {
    const LabeledGraph rest = residual(problem.graph, fixed);
    const auto label_of = [&](Vertex vertex) {
        return vertex < problem.label.size() ? problem.label[vertex] : no_vertex;
    };
    Lifting lifting(problem.graph.vertex_count());
    Reducer reducer(effort);
    reducer.graph().load(rest, lifting);
    for (Vertex vertex = 0; vertex < rest.label.size(); ++vertex) {
        if (label_of(rest.label[vertex]) != no_vertex) reducer.graph().freeze(vertex);
    }
    reducer.reduce_all(last);

    Shrunk shrunk{reducer.graph().components(),
                  weight_of(problem.graph, fixed.in) + lifting.gain()};
    for (Subproblem& each : shrunk.problems) {
        for (Vertex& label : each.label) label = label_of(label);
    }
    const auto others = [](const Subproblem& each) {
        return std::ranges::count(each.label, no_vertex);
    };
    if (!shrunk.problems.empty())
        std::swap(shrunk.problems[0], *std::ranges::max_element(shrunk.problems, {}, others));
    return shrunk;
}

}  // namespace kecore::detail
