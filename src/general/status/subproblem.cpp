#include "general/status/subproblem.hpp"

#include "general/search/elimination.hpp"

namespace kecore::detail {

Subproblem open_part(const LabeledGraph& component, std::span<const Status> status) {
    const auto open = [&](Vertex vertex) { return is_open(status[component.label[vertex]]); };
    return {component, vertices_where(component.label.size(), open)};
}

VertexSet Choices::with(const VertexSet& chosen) const {
    VertexSet set = taken;
    for (const Vertex index : chosen) set.push_back(free[index]);
    std::ranges::sort(set);
    return set;
}

Choices choices_left(const Subproblem& problem, std::span<const Status> status, Vertex turned) {
    const Graph& graph = problem.part.graph;
    Choices choices;
    std::vector<bool> dropped(graph.vertex_count(), false);
    const auto fix = [&](Vertex vertex, bool member) {
        if (dropped[vertex]) return;
        dropped[vertex] = true;
        if (!member) return;
        choices.taken.push_back(vertex);
        for (const Vertex neighbor : graph.neighbors(vertex)) dropped[neighbor] = true;
    };
    if (turned != no_vertex) fix(turned, status[problem.part.label[turned]] == Status::undecided);
    for (const Vertex candidate : problem.candidates) {
        const Status known = status[problem.part.label[candidate]];
        if (known == Status::always || known == Status::never)
            fix(candidate, known == Status::always);
    }
    choices.free = vertices_where(dropped.size(), [&](Vertex vertex) { return !dropped[vertex]; });
    return choices;
}

Reduced shrink(const Subproblem& problem, std::span<Status> status, Stage last, Effort& effort) {
    const Vertex order = problem.part.graph.vertex_count();
    const std::vector<Vertex>& origin = problem.part.label;
    const auto open = [&](Vertex candidate) { return is_open(status[origin[candidate]]); };
    if (std::ranges::none_of(problem.candidates, open)) return {};

    Lifting lifting(order);
    Reducer reducer(effort);
    DynamicGraph& graph = reducer.graph();
    graph.load(LabeledGraph::whole(problem.part.graph), lifting);
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (origin[vertex] == no_vertex || !graph.contains(vertex)) continue;
        if (status[origin[vertex]] == Status::always) graph.take(vertex);
        if (status[origin[vertex]] == Status::never) graph.remove(vertex);
    }
    for (const Vertex candidate : problem.candidates) {
        if (!open(candidate)) continue;
        if (graph.contains(candidate)) {
            graph.freeze(candidate);
        } else {
            status[origin[candidate]] = Status::never;
        }
    }
    reducer.reduce_all(last);

    Reduced reduced{.gain = lifting.gain()};
    for (LabeledGraph& part : graph.components()) {
        Subproblem& next = reduced.problems.emplace_back(Subproblem{std::move(part)});
        for (Vertex vertex = 0; vertex < next.part.label.size(); ++vertex) {
            Vertex& label = next.part.label[vertex];
            label = label < order && graph.frozen(label) ? origin[label] : no_vertex;
            if (label != no_vertex) next.candidates.push_back(vertex);
        }
    }
    std::ranges::stable_sort(reduced.problems, std::greater(), [](const Subproblem& each) {
        return each.part.label.size() - each.candidates.size();
    });
    return reduced;
}

bool settle_thin(const Subproblem& problem, std::span<Status> status, Effort& effort) {
    const auto found = solve_by_elimination(problem.part.graph, effort);
    if (!found) return false;
    for (const Vertex candidate : problem.candidates)
        status[problem.part.label[candidate]] = found->status[candidate];
    return true;
}

std::vector<Vertex> nearby_half(const Subproblem& problem, Effort& effort) {
    const Graph& graph = problem.part.graph;
    const Vertex far_end = breadth_first(graph, problem.candidates.front()).back();
    std::vector<Vertex> order = breadth_first(graph, far_end);
    std::erase_if(order, [&](Vertex vertex) { return problem.part.label[vertex] == no_vertex; });
    assert(order.size() == problem.candidates.size());
    effort.spend(4 * volume(graph));
    effort.count(Technique::halving);
    order.resize(order.size() / 2);
    return order;
}

}  // namespace kecore::detail
