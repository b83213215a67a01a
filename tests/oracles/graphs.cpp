#include "oracles/graphs.hpp"

#include <array>
#include <cstdio>
#include <numeric>
#include <stdexcept>

#include "oracles/lemon.hpp"

namespace kecore::testing {
namespace {

Graph decode_graph6(const char* line) {
    const auto order = static_cast<Vertex>(line[0] - 63);
    std::vector<Edge> edges;
    for (Vertex second = 1, position = 0; second < order; ++second) {
        for (Vertex first = 0; first < second; ++first, ++position) {
            if ((((line[1 + position / 6] - 63) >> (5 - position % 6)) & 1) != 0) {
                edges.emplace_back(first, second);
            }
        }
    }
    return Graph::from_edges(order, edges, 1);
}

}  // namespace

Vertex below(std::size_t bound, Random& random) {
    return static_cast<Vertex>(random() % bound);
}

void for_each_graph(Vertex order, const std::function<void(const Graph&)>& visit) {
    if (order == 0) return visit(Graph());
    const std::string command = "'" KECORE_NAUTY "' geng -q " + std::to_string(order);
    FILE* const pipe = popen(command.c_str(), "r");
    if (pipe == nullptr) throw std::runtime_error("cannot run " + command);
    std::array<char, 64> line{};
    while (std::fgets(line.data(), line.size(), pipe) != nullptr) visit(decode_graph6(line.data()));
    if (pclose(pipe) != 0) throw std::runtime_error(command + " failed");
}

std::vector<Edge> edges_of(const Graph& graph) {
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            if (vertex < neighbor) edges.emplace_back(vertex, neighbor);
        }
    }
    return edges;
}

std::size_t lemon_matching_number(const Graph& graph) {
    return lemon_matcher(graph.vertex_count(), edges_of(graph))();
}

std::string describe(const Graph& graph) {
    std::string text = std::to_string(graph.vertex_count()) + " vertices:";
    if (graph.edge_count() > 200) return text + " " + std::to_string(graph.edge_count()) + " edges";
    for (const auto& [first, second] : edges_of(graph)) {
        text += " {" + std::to_string(first) + "," + std::to_string(second) + "},";
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count() && graph.is_weighted(); ++vertex)
        text += " " + std::to_string(graph.weight(vertex));
    return text;
}

std::vector<Vertex> permutation(Vertex order, Random& random) {
    std::vector<Vertex> name(order);
    std::iota(name.begin(), name.end(), 0);
    for (Vertex size = order; size > 1; --size)
        std::swap(name[size - 1], name[below(size, random)]);
    return name;
}

Graph renamed(const Graph& graph, const std::vector<Vertex>& name) {
    std::vector<Edge> edges = edges_of(graph);
    for (Edge& edge : edges) edge = {name[edge.first], name[edge.second]};
    return Graph::from_edges(graph.vertex_count(), edges, 1);
}

Graph shuffled(const Graph& graph, Random& random) {
    return renamed(graph, permutation(graph.vertex_count(), random));
}

Graph random_graph(Vertex order, std::size_t edge_count, Random& random) {
    std::vector<Edge> edges(order == 0 ? 0 : edge_count);
    for (Edge& edge : edges) edge = {below(order, random), below(order, random)};
    return Graph::from_edges(order, edges, 1);
}

Graph random_bipartite(Vertex left, Vertex right, std::size_t edge_count, Random& random) {
    std::vector<Edge> edges(left == 0 || right == 0 ? 0 : edge_count);
    for (Edge& edge : edges) edge = {below(left, random), left + below(right, random)};
    return shuffled(Graph::from_edges(left + right, edges, 1), random);
}

Graph random_konig(const KonigShape& shape, Random& random) {
    const Vertex cover = shape.pairs;
    const Vertex independent = shape.pairs + shape.surplus;
    std::vector<Edge> edges;
    for (Vertex pair = 0; pair < cover; ++pair) edges.emplace_back(pair, cover + pair);
    for (std::size_t added = 0; cover > 0 && added < shape.cross_edges; ++added) {
        edges.push_back({below(cover, random), cover + below(independent, random)});
    }
    for (std::size_t added = 0; cover > 0 && added < shape.cover_edges; ++added) {
        edges.push_back({below(cover, random), below(cover, random)});
    }
    return shuffled(Graph::from_edges(cover + independent, edges, 1), random);
}

}  // namespace kecore::testing
