// time_peer PEER FILE SECONDS prints the size that the peer found and the seconds that it took.
// It prints nothing where the peer needs a bipartite graph, and dies of SIGALRM at the limit.

#include <unistd.h>

#include <chrono>
#include <iostream>

#include "graph/coloring.hpp"
#include "kecore/analysis.hpp"
#include "kecore/io.hpp"
#include "oracles/lemon.hpp"
#include "peers.hpp"

namespace kecore::bench {
namespace {

/// The yardstick: a textbook breadth-first search of every component. Gives their number.
std::size_t search_everything(const Graph& graph) {
    std::vector<std::uint8_t> seen(graph.vertex_count());
    std::vector<Vertex> queue;
    queue.reserve(graph.vertex_count());
    std::size_t components = 0;
    for (Vertex start = 0; start < graph.vertex_count(); ++start) {
        if (std::exchange(seen[start], 1) != 0) continue;
        ++components;
        queue.assign(1, start);
        for (std::size_t head = 0; head < queue.size(); ++head) {
            for (const Vertex neighbor : graph.neighbors(queue[head])) {
                if (std::exchange(seen[neighbor], 1) == 0) queue.push_back(neighbor);
            }
        }
    }
    return components;
}

Task prepare(const std::string& peer, const std::string& path) {
    if (peer == "igraph-dimacs" || peer == "igraph-edges") {
        return igraph_reader(path, peer == "igraph-dimacs");
    }
    const Graph graph = io::read_graph(path, {.weighted = peer == "lemon-preflow"}).graph;
    if (peer == "bfs") return [graph] { return search_everything(graph); };

    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            if (vertex < neighbor) edges.emplace_back(vertex, neighbor);
        }
    }
    if (peer == "kecore-from-edges") {
        return [edges, order = graph.vertex_count()] {
            return analyze(Graph::from_edges(order, edges)).matching_number;
        };
    }
    if (peer == "lemon") return testing::lemon_matcher(graph.vertex_count(), edges);
    if (peer == "boost") return boost_matcher(graph.vertex_count(), edges);

    detail::Team team(1);
    const auto color = detail::two_coloring(graph, team);
    if (peer == "igraph") return color ? igraph_matcher(edges, *color) : Task();
    if (peer == "btf") return color ? btf_matcher(graph, *color) : Task();
    if (peer == "lemon-preflow" && color) {
        std::vector<Weight> weights;
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
            weights.push_back(graph.weight(vertex));
        for (Edge& edge : edges) {
            if ((*color)[edge.first] != 0) std::swap(edge.first, edge.second);
        }
        return testing::lemon_preflow(weights, edges);
    }
    throw std::invalid_argument("no peer is called " + peer);
}

}  // namespace
}  // namespace kecore::bench

int main(int argc, char** argv) try {
    if (argc != 4) throw std::invalid_argument("usage: time_peer PEER FILE SECONDS");
    const kecore::bench::Task task = kecore::bench::prepare(argv[1], argv[2]);
    if (!task) return 0;
    alarm(std::stoi(argv[3]));
    const auto start = std::chrono::steady_clock::now();
    const std::size_t size = task();
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    alarm(0);
    std::cout << size << ' ' << elapsed.count() << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
