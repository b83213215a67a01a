#include "lemon.hpp"

#include <lemon/matching.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <memory>

namespace kecore::testing {

std::function<std::size_t()> lemon_matcher(
    std::uint32_t order, const std::vector<std::pair<std::uint32_t, std::uint32_t>>& edges) {
    using lemon::SmartGraph;
    const auto graph = std::make_shared<SmartGraph>();
    for (std::uint32_t vertex = 0; vertex < order; ++vertex) graph->addNode();
    for (const auto& [first, second] : edges) {
        graph->addEdge(SmartGraph::nodeFromId(static_cast<int>(first)),
                       SmartGraph::nodeFromId(static_cast<int>(second)));
    }
    return [graph] {
        lemon::MaxMatching<SmartGraph> matching(*graph);
        matching.run();
        return static_cast<std::size_t>(matching.matchingSize());
    };
}

std::function<std::int64_t()> lemon_preflow(
    const std::vector<std::int64_t>& weights,
    const std::vector<std::pair<std::uint32_t, std::uint32_t>>& edges) {
    using lemon::StaticDigraph;
    const auto source = static_cast<int>(weights.size());
    const int sink = source + 1;
    std::vector<std::pair<int, int>> arcs;
    for (const auto& [from, to] : edges)
        arcs.insert(arcs.end(), {{source, from}, {from, to}, {to, sink}});
    std::sort(arcs.begin(), arcs.end());
    arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
    const auto graph = std::make_shared<StaticDigraph>();
    graph->build(sink + 1, arcs.begin(), arcs.end());
    using Capacities = StaticDigraph::ArcMap<std::int64_t>;
    const auto capacity = std::make_shared<Capacities>(*graph);
    for (std::size_t index = 0; index < arcs.size(); ++index) {
        const auto [from, to] = arcs[index];
        (*capacity)[StaticDigraph::arc(static_cast<int>(index))] =
            weights[from == source ? to : from];
    }
    return [graph, capacity, source, sink] {
        lemon::Preflow<StaticDigraph, Capacities> preflow(
            *graph, *capacity, StaticDigraph::node(source), StaticDigraph::node(sink));
        preflow.runMinCut();
        return preflow.flowValue();
    };
}

}  // namespace kecore::testing
