#include "general/kernel.hpp"

#include "general/relaxation.hpp"

namespace kecore::detail {

std::optional<std::vector<Part>> remove_critical_set(const Part& part, Lifting& lifting,
                                                     Reducer& reducer) {
    Reducible& graph = reducer.graph();
    if (graph.effort().expired()) return std::nullopt;
    graph.effort().spend(1000 + 16 * volume(part.graph));
    Array<Share> share;
    try {
        Context context = graph.effort().context().for_one_thread();
        share = solve_relaxation(part.graph, context);
    } catch (const Interrupted&) {
        return std::nullopt;  // The search is about to see the stop, and has a partial answer.
    }
    if (std::ranges::none_of(share, is_one)) return std::nullopt;
    graph.load(part, lifting);
    for (Vertex vertex = 0; vertex < share.size(); ++vertex) {
        if (is_one(share[vertex])) graph.take(vertex);
    }
    reducer.reduce_changed(Stage::struction);
    return graph.components();
}

std::vector<Part> kernelize(const Part& part, Lifting& lifting, Effort& effort) {
    Reducer reducer(effort);
    reducer.graph().load(part, lifting);
    reducer.reduce_all(Stage::struction);
    std::vector<Part> pending = reducer.graph().components();
    std::vector<Part> kernel;
    while (!pending.empty()) {
        Part next = std::move(pending.back());
        pending.pop_back();
        if (auto rest = remove_critical_set(next, lifting, reducer)) {
            std::ranges::move(*rest, std::back_inserter(pending));
        } else {
            kernel.push_back(std::move(next));
        }
    }
    std::ranges::stable_sort(kernel, {}, [](const Part& each) { return each.label.size(); });
    return kernel;
}

}  // namespace kecore::detail
