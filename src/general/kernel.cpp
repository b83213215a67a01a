// Nemhauser and Trotter, "Vertex packings: structural properties and algorithms", 1975.

#include "general/kernel.hpp"

#include "general/relaxation.hpp"
#include "general/rounding.hpp"
#include "general/tactics.hpp"

namespace kecore::detail {
namespace {

/// Empty also where the effort expires.
VertexSet largest_critical_set(const Graph& graph, Effort& effort) {
    const auto share = effort.attempt(1000 + 16 * volume(graph), [&](Context& context) {
        return solve_relaxation(graph, context);
    });
    VertexSet set;
    for (Vertex vertex = 0; share && vertex < share->size(); ++vertex) {
        if (is_one((*share)[vertex])) set.push_back(vertex);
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
    sort_by_order(kernel);
    return kernel;
}

std::vector<Part> kernelize(const Part& part, Lifting& lifting, Effort& effort) {
    Reducer reducer(effort);
    Reducible& graph = reducer.graph();
    graph.load(part, lifting);
    reducer.reduce_all(Stage::unconfined);
    const auto finish = [&] {
        reducer.reduce_anew(Stage::struction);
        return remove_critical_sets(graph.components(), Stage::struction, lifting, reducer);
    };
    if (graph.vertex_count() < least_nearly_konig) return finish();

    std::vector<Part> kernel;
    for (Part& rest :
         remove_critical_sets(graph.components(), Stage::unconfined, lifting, reducer)) {
        if (rest.label.size() >= least_nearly_konig &&
            struction_harms(rest.graph, first_set(rest.graph, effort).size())) {
            kernel.push_back(std::move(rest));
        } else {
            graph.load(rest, lifting);
            std::ranges::move(finish(), std::back_inserter(kernel));
        }
    }
    sort_by_order(kernel);
    return kernel;
}

}  // namespace kecore::detail
