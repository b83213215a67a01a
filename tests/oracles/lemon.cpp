#include "lemon.hpp"

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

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

}  // namespace kecore::testing
