// Karp and Sipser's rule, for weights: a leaf loses nothing by sending all it can to its neighbour.

#include "matching/chain_flow.hpp"

#include <cmath>

#include "graph/vertex_lists.hpp"

namespace kecore::detail {
namespace {

class Peeling {
public:
    Peeling(const Graph& graph, const Coloring& color, Context& context)
        : graph_(graph), color_(color), context_(context), nodes_(graph.vertex_count()) {
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex)
            nodes_[vertex] = {graph.weight(vertex), graph.degree(vertex)};
    }

    Flow run() && {
        // A hub would keep a whole chain from peeling, and can take little of its flow.
        const auto hub_degree = static_cast<Vertex>(8 * std::sqrt(volume(graph_)));
        for (Vertex vertex = 0; vertex < nodes_.size(); ++vertex) {
            if (nodes_[vertex].spare == 0 || graph_.degree(vertex) > hub_degree) withdraw(vertex);
        }
        const VertexSet links = vertices_where(nodes_.size(), [&](Vertex vertex) {
            if (graph_.degree(vertex) == 1) leaves_.push_back(vertex);
            return nodes_[vertex].degree == 2;
        });
        peel();
        // One guess turns a cycle into a path.
        for (const Vertex vertex : links) {
            leaves_.push_back(vertex);
            peel();
        }
        context_.count(Technique::matching_steps, steps_ + nodes_.size());
        return std::move(flow_);
    }

private:
    struct Node {
        Weight spare;
        /// The neighbours that have not withdrawn.
        Vertex degree;
    };

    void withdraw(Vertex vertex) {
        nodes_[vertex].spare = 0;
        steps_ += graph_.degree(vertex);
        for (const Vertex other : graph_.neighbors(vertex)) {
            if (--nodes_[other].degree == 1) leaves_.push_back(other);
        }
    }

    void send_from(Vertex vertex) {
        const auto neighbors = graph_.neighbors(vertex);
        const auto found =
            std::ranges::find_if(neighbors, [&](Vertex other) { return nodes_[other].spare != 0; });
        steps_ += 1 + (found - neighbors.begin());
        if (found == neighbors.end()) return;
        const Weight amount = std::min(nodes_[vertex].spare, nodes_[*found].spare);
        const auto [from, to] = color_[vertex] == 0 ? Edge(vertex, *found) : Edge(*found, vertex);
        flow_.push_back({from, to, amount});
        for (const Vertex end : {from, to}) {
            if ((nodes_[end].spare -= amount) == 0) withdraw(end);
        }
    }

    void peel() {
        for (std::size_t next = 0; next < leaves_.size();) {
            const Vertex leaf = leaves_[next++];
            if (nodes_[leaf].spare != 0) send_from(leaf);
            if (steps_ < Team::light_grain) continue;
            context_.count(Technique::matching_steps, std::exchange(steps_, 0));
            context_.checkpoint({"finding a maximum flow"});
        }
        leaves_.clear();
    }

    const Graph& graph_;
    const Coloring& color_;
    Context& context_;
    Array<Node> nodes_;
    Array<Vertex> leaves_;
    Flow flow_;
    std::size_t steps_ = 0;
};

}  // namespace

Flow flow_along_chains(const Graph& graph, const Coloring& color, Context& context) {
    return Peeling(graph, color, context).run();
}

}  // namespace kecore::detail
