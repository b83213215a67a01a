// Nemhauser and Trotter, "Vertex packings: structural properties and algorithms", 1975.

#include "general/kernel.hpp"

#include "general/relaxation.hpp"

namespace kecore::detail {
namespace {

/// Empty also where the effort expires.
VertexSet largest_critical_set(const Graph& graph, Effort& effort) {
    VertexSet set;
    if (effort.expired()) return set;
    effort.spend(1000 + 16 * volume(graph));
    try {
        Context context = effort.context().for_one_thread();
        const Array<Share> share = solve_relaxation(graph, context);
        for (Vertex vertex = 0; vertex < share.size(); ++vertex) {
            if (is_one(share[vertex])) set.push_back(vertex);
        }
    } catch (const Interrupted&) {
        effort.expire();
    }
    return set;
}

}  // namespace

std::vector<Part> remove_critical_sets(std::vector<Part> parts, Stage last, Lifting& lifting,
                                       Reducer& reducer) {
    Reducible& graph = reducer.graph();
    std::vector<Part> kernel;
    while (!parts.empty()) {
        Part part = std::move(parts.back());
        parts.pop_back();
        const VertexSet critical = largest_critical_set(part.graph, graph.effort());
        if (critical.empty()) {
            kernel.push_back(std::move(part));
            continue;
        }
        graph.load(part, lifting);
        for (const Vertex vertex : critical) graph.take(vertex);
        reducer.reduce_changed(last);
        std::ranges::move(graph.components(), std::back_inserter(parts));
    }
    std::ranges::stable_sort(kernel, {}, [](const Part& part) { return part.label.size(); });
    return kernel;
}

std::vector<Part> kernelize(const Part& part, Lifting& lifting, Effort& effort) {
    Reducer reducer(effort);
    reducer.graph().load(part, lifting);
    reducer.reduce_all(Stage::struction);
    return remove_critical_sets(reducer.graph().components(), Stage::struction, lifting, reducer);
}

}  // namespace kecore::detail
