#include <algorithm>

#include "proof/claims.hpp"

namespace kecore::proof {
namespace {

void check_walk(const Claims& claims, const std::vector<Vertex>& walk,
                const std::vector<Vertex>& mate) {
    const std::string field = "obstruction";
    for (const Vertex vertex : walk) claims.require_vertex(field, vertex);
    if (walk.empty() || walk.size() % 2 != 0 || walk.front() != walk.back()) {
        Claims::refute(field, "a walk is not closed, or not of odd length");
    }
    for (std::size_t step = 0; step + 1 < walk.size(); ++step) {
        const Vertex from = walk[step];
        const Vertex to = walk[step + 1];
        if (step % 2 == 0 ? claims.graph.has_edge(from, to) : mate[from] == to) continue;
        Claims::refute(field, claims.name(from) + " and " + claims.name(to) + " are not " +
                                  (step % 2 == 0 ? "adjacent" : "matched to each other"));
    }
}

void check_clique(const Claims& claims, const char* field, const VertexSet& clique) {
    for (auto one = clique.begin(); one != clique.end(); ++one) {
        for (auto other = clique.begin(); other != one; ++other) {
            if (claims.graph.has_edge(*one, *other)) continue;
            Claims::refute(field,
                           claims.name(*other) + " and " + claims.name(*one) + " are not adjacent");
        }
    }
}

}  // namespace

std::string Claims::worded(std::string text) const {
    using Swap = std::pair<std::string_view, std::string_view>;
    if (!of_cliques) return text;
    for (const auto& [from, to] :
         {Swap("an independent set", "a clique"), Swap("independent set", "clique"),
          Swap("independent_set", "clique"), Swap("independence_", "clique_"),
          Swap("neighbour", "non-neighbour"), Swap("α", "ω")}) {
        if (const std::size_t place = text.find(from); place != std::string::npos)
            text.replace(place, from.size(), to);
    }
    return text;
}

Components find_components(const Graph& graph, const std::vector<bool>& left_out) {
    Components components{.of = std::vector<Vertex>(graph.vertex_count(), nobody)};
    std::vector<bool> color(graph.vertex_count());
    std::vector<Vertex> queue;
    for (Vertex start = 0; start < graph.vertex_count(); ++start) {
        if (left_out[start] || components.of[start] != nobody) continue;
        components.of[start] = static_cast<Vertex>(components.size.size());
        queue.assign(1, start);
        for (std::size_t head = 0; head < queue.size(); ++head) {
            const Vertex vertex = queue[head];
            for (const Vertex neighbor : graph.neighbors(vertex)) {
                if (left_out[neighbor]) continue;
                if (components.of[neighbor] == nobody) {
                    components.of[neighbor] = components.of[start];
                    color[neighbor] = !color[vertex];
                    queue.push_back(neighbor);
                }
                if (color[neighbor] == color[vertex]) components.bipartite = false;
            }
        }
        components.size.push_back(static_cast<Vertex>(queue.size()));
    }
    return components;
}

std::vector<Vertex> check_matching(const Claims& claims) {
    std::vector<Vertex> mate(claims.graph.vertex_count(), nobody);
    for (const auto& [first, second] : claims.result.matching) {
        for (const Vertex end : {first, second}) {
            claims.require_vertex("matching", end);
            if (mate[end] != nobody)
                Claims::refute("matching", claims.name(end) + " is matched twice");
        }
        if (!claims.graph.has_edge(first, second)) {
            Claims::refute("matching", claims.name(first) + " and " + claims.name(second) +
                                           " are not adjacent");
        }
        mate[first] = second;
        mate[second] = first;
    }
    if (claims.result.matching_number != claims.result.matching.size()) {
        Claims::refute(
            "matching_number",
            "the matching has " + std::to_string(claims.result.matching.size()) + " edges");
    }
    return mate;
}

void check_flow(const Claims& claims, const Flow& flow) {
    std::vector<Weight> carried(claims.graph.vertex_count());
    for (const auto& [from, to, amount] : flow) {
        if (amount <= 0) Claims::refute("flow", "an amount is not positive");
        for (const Vertex end : {from, to}) {
            claims.require_vertex("flow", end);
            if (amount > claims.graph.weight(end) - carried[end])
                Claims::refute("flow", claims.name(end) + " carries more than it weighs");
            carried[end] += amount;
        }
        if (!claims.graph.has_edge(from, to))
            Claims::refute("flow",
                           claims.name(from) + " and " + claims.name(to) + " are not adjacent");
    }
}

void check_tutte_berge(const Claims& claims) {
    const VertexSet& barrier = claims.result.tutte_berge;
    const auto sizes = find_components(claims.graph, claims.members("tutte_berge", barrier)).size;
    const auto odd =
        std::count_if(sizes.begin(), sizes.end(), [](Vertex size) { return size % 2; });
    const std::size_t most = (claims.graph.vertex_count() + barrier.size() - odd) / 2;
    if (most != claims.result.matching.size()) {
        Claims::refute("tutte_berge", "it leaves room for a matching of " + std::to_string(most) +
                                          " edges, so the matching is not proved maximum");
    }
}

void check_obstruction(const Claims& claims, const std::vector<Vertex>& mate) {
    const Obstruction& walks = claims.result.obstruction;
    for (const auto& walk : walks) check_walk(claims, walk, mate);
    const bool from_unmatched = walks.size() == 1 && mate[walks[0].front()] == nobody;
    const bool from_both_ends = walks.size() == 2 && mate[walks[0].front()] == walks[1].front();
    if (!from_unmatched && !from_both_ends) {
        Claims::refute(
            "obstruction",
            "it starts neither at an unmatched vertex nor at both ends of a matched edge");
    }
}

void check_clique_partition(const Claims& claims) {
    constexpr const char* field = "clique_partition";
    const std::vector<VertexSet>& cliques = claims.result.clique_partition;
    if (cliques.empty()) return;
    VertexSet all;
    for (const VertexSet& clique : cliques) all.insert(all.end(), clique.begin(), clique.end());
    if (std::ranges::count(claims.members(field, all), false) != 0)
        Claims::refute(field, "a vertex is in no clique");
    for (const VertexSet& clique : cliques) check_clique(claims, field, clique);
    if (cliques.size() != claims.result.independence_number)
        Claims::refute(field, "it does not have α cliques");
}

std::vector<bool> check_independent_set(const Claims& claims) {
    const VertexSet& set = claims.result.independent_set;
    auto chosen = claims.members(claims.worded("independent_set"), set);
    if (claims.of_cliques) {
        check_clique(claims, "clique", set);
        return chosen;
    }
    for (const Vertex vertex : set) {
        for (const Vertex neighbor : claims.graph.neighbors(vertex)) {
            if (!chosen[neighbor]) continue;
            Claims::refute("independent_set",
                           claims.name(vertex) + " and " + claims.name(neighbor) + " are adjacent");
        }
    }
    return chosen;
}

}  // namespace kecore::proof
