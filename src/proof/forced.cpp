// The sets that agree with the lists are the included vertices, and any set of those that are free.
// An included vertex of positive weight stays in the smaller graph, where it conflicts with
// nothing. So sizes are the same in both.

#include <algorithm>

#include "proof/what_if.hpp"

namespace kecore::proof {
namespace {

std::vector<bool> free_vertices(const Claims& claims) {
    const Analysis& result = claims.result;
    std::vector<std::size_t> joined(claims.graph.vertex_count(), 0);
    for (const Vertex vertex : result.include) {
        for (const Vertex neighbor : claims.graph.neighbors(vertex)) ++joined[neighbor];
    }
    std::vector<bool> is_free;
    for (const std::size_t count : joined)
        is_free.push_back(count == (claims.of_cliques ? result.include.size() : 0));
    for (const Vertex vertex : result.include) is_free[vertex] = false;
    for (const Vertex vertex : result.exclude) is_free[vertex] = false;
    return is_free;
}

/// `list` must hold each included vertex if it is `full`, and else none. It has no other that is
/// not free.
void check_list(const Claims& claims, const std::string& field, const VertexSet& list, bool full,
                const std::vector<bool>& is_free) {
    std::vector<bool> member = claims.members(field, list);
    for (const Vertex vertex : claims.result.include) {
        if (member[vertex] != full)
            Claims::refute(field, claims.name(vertex) + " is included, but it is " +
                                      (full ? "missing" : "listed"));
        member[vertex] = false;
    }
    for (const Vertex vertex : list) {
        if (member[vertex] && !is_free[vertex])
            Claims::refute(field,
                           claims.name(vertex) + " is excluded, or conflicts with `include`");
    }
}

/// `place` is nobody for the vertices that are to be dropped.
void renumber(Analysis& result, const std::vector<Vertex>& place) {
    for (VertexSet* set :
         {&result.independent_set, &result.core, &result.corona, &result.undecided}) {
        for (Vertex& vertex : *set) vertex = place[vertex];
        std::erase(*set, nobody);
    }
    for (Share& share : result.share) share.vertex = place[share.vertex];
    if (!result.loss) return;
    for (Loss& loss : *result.loss) loss.vertex = place[loss.vertex];
}

}  // namespace

Unforced check_forced(const Claims& claims, bool with_statuses) {
    const Analysis& result = claims.result;
    const std::vector<bool> is_in = claims.members("include", result.include);
    const std::vector<bool> is_out = claims.members("exclude", result.exclude);
    const std::vector<bool> is_free = free_vertices(claims);
    check_list(claims, claims.worded("independent_set"), result.independent_set, true, is_free);
    std::ignore = check_independent_set(claims);
    if (!result.clique_partition.empty() || (result.weighted && !result.weighted->flow.empty()))
        Claims::refute("include", "a result with forced vertices has no flow and no partition");
    if (with_statuses) {
        check_list(claims, "core", result.core, true, is_free);
        check_list(claims, "corona", result.corona, true, is_free);
        check_list(claims, "undecided", result.undecided, false, is_free);
        VertexSet shared;
        for (const Share& share : result.share) shared.push_back(share.vertex);
        check_list(claims, "share", shared, false, is_free);
        check_who_has_a_loss(claims, is_free);
    }

    Unforced rest{.result = result};
    std::vector<Vertex> place(is_free.size(), nobody);
    Weight dropped = 0;
    for (Vertex vertex = 0; vertex < place.size(); ++vertex) {
        const Weight weight = claims.graph.weight(vertex);
        if (is_in[vertex] && is_out[vertex])
            Claims::refute("exclude", claims.name(vertex) + " is included too");
        if (is_free[vertex] || (is_in[vertex] && weight > 0)) {
            place[vertex] = static_cast<Vertex>(rest.origin.size());
            rest.origin.push_back(vertex);
        } else if (is_in[vertex]) {
            if (weight <= -max_total_weight - dropped)
                Claims::refute("include", "the weights are too far below zero");
            dropped += weight;
        }
    }
    rest.graph = subgraph_on(claims.graph, rest.origin, false);
    renumber(rest.result, place);
    if (auto& weighted = rest.result.weighted) {
        // A false total must not overflow.
        const auto shift = [&](Weight& total) {
            total = std::min(total, 2 * max_total_weight) - dropped;
        };
        if (weighted->weight) shift(*weighted->weight);
        shift(weighted->bounds.low);
        shift(weighted->bounds.high);
    }
    return rest;
}

}  // namespace kecore::proof
