#pragma once

#include <algorithm>
#include <array>

#include "oracles/graphs.hpp"

namespace kecore::testing {

/// Random cliques of two to five vertices, which overlap like the groups of a social network.
inline Graph random_cliques(Vertex order, std::size_t count, Random& random) {
    std::vector<Edge> edges;
    for (; count > 0; --count) {
        std::vector<Vertex> members(2 + below(4, random));
        for (Vertex& member : members) member = below(order, random);
        for (const Vertex first : members) {
            for (const Vertex second : members) edges.emplace_back(first, second);
        }
    }
    return Graph::from_edges(order, edges);
}

/// Every degree is at most `degree`, and most are equal to it. Reductions do little here.
inline Graph nearly_regular(Vertex order, Vertex degree, Random& random) {
    const std::vector<Vertex> ends = permutation(order * degree, random);
    std::vector<Edge> edges;
    for (std::size_t end = 1; end < ends.size(); end += 2) {
        edges.emplace_back(ends[end - 1] % order, ends[end] % order);
    }
    return Graph::from_edges(order, edges);
}

/// Each vertex is joined to those that come any of the `steps` later, and in a `ring` also round
/// the end.
inline Graph banded(Vertex order, std::initializer_list<Vertex> steps, bool ring = false) {
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        for (const Vertex step : steps) {
            if (ring || vertex + step < order) edges.emplace_back(vertex, (vertex + step) % order);
        }
    }
    return Graph::from_edges(order, edges);
}

/// A board on which each square is joined to those that are the `moves` away, each as rows down and
/// columns to the right.
inline Graph board(int side, std::initializer_list<std::pair<int, int>> moves) {
    std::vector<Edge> edges;
    for (int square = 0; square < side * side; ++square) {
        for (const auto& [down, right] : moves) {
            const int row = square / side + down;
            const int column = square % side + right;
            if (row < side && column >= 0 && column < side)
                edges.emplace_back(square, row * side + column);
        }
    }
    return Graph::from_edges(side * side, edges);
}

inline Graph king_board(int side) {
    return board(side, {{0, 1}, {1, -1}, {1, 0}, {1, 1}});
}

/// `parts` side by side, and `bridges` random edges.
inline Graph side_by_side(const std::vector<Graph>& parts, std::size_t bridges, Random& random) {
    std::vector<Edge> edges;
    Vertex order = 0;
    for (const Graph& part : parts) {
        for (const Edge& edge : edges_of(part)) {
            edges.emplace_back(order + edge.first, order + edge.second);
        }
        order += part.vertex_count();
    }
    for (; bridges > 0; --bridges) edges.push_back({below(order, random), below(order, random)});
    return Graph::from_edges(order, edges);
}

/// A graph of 9 to `most` vertices, of one of several kinds and any density.
inline Graph sample_graph(Vertex most, Random& random) {
    const Vertex order = 9 + below(most - 8, random);
    const Vertex third = order / 3;
    const Vertex degree = 3 + below(4, random);
    switch (below(6, random)) {
        case 0:
            return random_graph(order, order + below(2 * order, random), random);
        case 1:
            return random_graph(order, below(order * order / 2, random), random);
        case 2:
            return random_cliques(order, third + below(order, random), random);
        case 3:
            return nearly_regular(order, degree, random);
        case 4:
            return side_by_side(
                {nearly_regular(third, degree, random), nearly_regular(third, degree, random),
                 nearly_regular(third, degree, random)},
                below(8, random), random);
        default:
            return side_by_side({random_konig({third, 0, order, third}, random),
                                 nearly_regular(third, degree, random)},
                                1 + below(6, random), random);
    }
}

/// Weights of one of several kinds: with many ties or none, with zeros, or so large that they leave
/// no room for a factor, and differ only in their last digit.
inline Graph with_sample_weights(const Graph& graph, Random& random, Weight lowest = 0) {
    const Vertex kind = below(6, random);
    std::vector<Weight> weights(graph.vertex_count());
    const Weight huge = max_total_weight / (3 * std::ssize(weights) + 3);
    for (Weight& weight : weights) {
        const Weight small = 1 + below(3, random);
        weight = std::array<Weight, 6>{small,
                                       lowest + below(4 - lowest, random),
                                       1 + below(200, random),
                                       1 + (below(8, random) == 0),
                                       6 * small,
                                       huge * small + below(2, random)}[kind];
    }
    return graph.with_weights(weights);
}

/// Subtrees of a tree, adjacent where they meet. Every chordal graph can arise.
inline Graph random_chordal(Vertex order, Random& random) {
    std::vector<std::vector<Vertex>> cliques{{0}};
    std::vector<Edge> edges;
    for (Vertex vertex = 1; vertex < order; ++vertex) {
        std::vector<Vertex> clique = cliques[vertex - 1 - below(std::min(vertex, 9U), random)];
        std::erase_if(clique, [&](Vertex) { return below(6, random) == 0; });
        for (const Vertex member : clique) edges.emplace_back(member, vertex);
        clique.push_back(vertex);
        cliques.push_back(clique);
    }
    return shuffled(Graph::from_edges(order, edges), random);
}

}  // namespace kecore::testing
