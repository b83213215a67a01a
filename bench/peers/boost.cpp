#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>

#include "peers.hpp"

namespace kecore::bench {

Task boost_matcher(Vertex order, const std::vector<Edge>& edges) {
    using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const auto graph = std::make_shared<BoostGraph>(edges.begin(), edges.end(), order);
    return [graph, order] {
        std::vector<BoostGraph::vertex_descriptor> mate(order);
        boost::edmonds_maximum_cardinality_matching(*graph, mate.data());
        return boost::matching_size(*graph, mate.data());
    };
}

}  // namespace kecore::bench
