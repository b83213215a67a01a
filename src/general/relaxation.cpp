// Larson, "The critical independence number and an independence decomposition", 2011.
// Iwata, Oka and Yoshida, "Linear-time FPT algorithms via network flow", 2014.

#include "general/relaxation.hpp"

#include <algorithm>
#include <span>

#include "matching/maximum_matching.hpp"

namespace kecore::detail {
namespace {

/// For each vertex, whose left copy its right copy is matched to, or no_vertex.
Mates match_double_cover(const Graph& graph, Context& context, Array<Vertex>& unmatched_left) {
    const Vertex order = graph.vertex_count();
    if (order > max_vertices / 2) {
        throw std::length_error("the double cover of the graph would have too many vertices");
    }
    Adjacency cover;
    cover.offsets.reserve(2 * std::size_t{order} + 1);
    cover.offsets.push_back(0);
    cover.targets.resize(4 * graph.edge_count());
    std::size_t written = 0;
    for (const Vertex shift : {order, Vertex{0}}) {
        for (Vertex vertex = 0; vertex < order; ++vertex) {
            for (const Vertex neighbor : graph.neighbors(vertex)) {
                cover.targets[written++] = neighbor + shift;
            }
            cover.offsets.push_back(written);
        }
    }
    const Mates mate = find_maximum_matching(std::move(cover).into_graph(), context).mate;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (mate[vertex] == no_vertex) unmatched_left.push_back(vertex);
    }
    return {mate.begin() + order, mate.end()};
}

/// Marks all that the unmatched copies force, which is ker, and its neighbours.
void mark_ker(const Graph& graph, const Mates& partner, Array<Vertex> pending,
              Array<Share>& share) {
    for (const Vertex vertex : pending) share[vertex] = Share::one_in_all;
    while (!pending.empty()) {
        const Vertex vertex = pending.back();
        pending.pop_back();
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            if (share[neighbor] == Share::zero) continue;
            share[neighbor] = Share::zero;
            share[partner[neighbor]] = Share::one_in_all;
            pending.push_back(partner[neighbor]);
        }
    }
}

/// Numbers the strong components of "v forces the partner of each neighbour" among the halves,
/// so that what is forced never has a higher number. Gabow's path-based search.
Array<Vertex> number_components(const Graph& graph, const Mates& partner,
                                const Array<Share>& share) {
    struct Visit {
        Vertex vertex;
        std::span<const Vertex> unseen;
    };
    // A vertex has its place on the stack at first, and then a number above all places.
    Array<Vertex> number(graph.vertex_count(), no_vertex);
    Vertex next_number = graph.vertex_count();
    Array<Vertex> stack;
    Array<Vertex> starts;
    std::vector<Visit> path;
    const auto enter = [&](Vertex vertex) {
        number[vertex] = static_cast<Vertex>(stack.size());
        starts.push_back(number[vertex]);
        stack.push_back(vertex);
        path.push_back({vertex, graph.neighbors(vertex)});
    };
    const auto leave = [&](Vertex vertex) {
        path.pop_back();
        if (starts.back() != number[vertex]) return;
        for (const Vertex member : std::span(stack).subspan(starts.back())) {
            number[member] = next_number;
        }
        ++next_number;
        stack.resize(starts.back());
        starts.pop_back();
    };
    for (Vertex root = 0; root < graph.vertex_count(); ++root) {
        if (share[root] == Share::half && number[root] == no_vertex) enter(root);
        while (!path.empty()) {
            Visit& visit = path.back();
            if (visit.unseen.empty()) {
                leave(visit.vertex);
                continue;
            }
            const Vertex neighbor = visit.unseen.front();
            visit.unseen = visit.unseen.subspan(1);
            if (share[neighbor] != Share::half) continue;
            const Vertex forced = partner[neighbor];
            if (number[forced] == no_vertex) enter(forced);
            while (starts.back() > number[forced]) starts.pop_back();
        }
    }
    return number;
}

}  // namespace

Array<Share> solve_relaxation(const Graph& graph, Context& context) {
    Array<Vertex> unmatched;
    const Mates partner = match_double_cover(graph, context, unmatched);
    Array<Share> share(graph.vertex_count(), Share::half);
    mark_ker(graph, partner, std::move(unmatched), share);

    // The matching is perfect on the rest, and "v is one" and "its partner is one" are opposite
    // literals of a 2-SAT formula. Only those that force each other need stay at a half.
    const Array<Vertex> number = number_components(graph, partner, share);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (share[vertex] != Share::half || number[vertex] == number[partner[vertex]]) continue;
        share[vertex] = number[vertex] < number[partner[vertex]] ? Share::one : Share::zero;
    }
    return share;
}

}  // namespace kecore::detail
