#include "analysis/what_if/forced.hpp"

namespace kecore::detail {
namespace {

/// Drops the repeats from `list`, and returns its members.
std::vector<bool> make_distinct(std::vector<Vertex>& list, Vertex order) {
    std::vector<bool> is_member(order, false);
    std::erase_if(list, [&](Vertex vertex) {
        if (vertex >= order)
            throw std::out_of_range("the graph has no vertex " + std::to_string(vertex));
        const bool is_repeat = is_member[vertex];
        is_member[vertex] = true;
        return is_repeat;
    });
    return is_member;
}

}  // namespace

Assumptions forced_by(const Options& options, const Graph& graph, Sets sets) {
    if (!forces_any(options)) return {};
    const auto name = [&](Vertex vertex) {
        return options.name_of ? options.name_of(vertex) : std::to_string(vertex);
    };
    Assumptions forced{options.include, options.exclude};
    const std::vector<bool> is_in = make_distinct(forced.in, graph.vertex_count());
    const std::vector<bool> is_out = make_distinct(forced.out, graph.vertex_count());
    const bool of_cliques = sets == Sets::cliques;
    Weight debt = 0;
    for (const Vertex vertex : forced.in) {
        if (is_out[vertex])
            throw std::invalid_argument(name(vertex) + " is both included and excluded");
        const auto rivals =
            of_cliques ? std::span(std::as_const(forced.in)) : graph.neighbors(vertex);
        const auto rival = std::ranges::find_if(rivals, [&](Vertex other) {
            return of_cliques ? other != vertex && !graph.has_edge(vertex, other) : is_in[other];
        });
        if (rival != rivals.end()) {
            throw std::invalid_argument(name(vertex) + " and " + name(*rival) +
                                        " cannot both be included, since " +
                                        (of_cliques ? "no edge" : "an edge") + " joins them");
        }
        // The readers give the lowest weight to all that are lower still.
        if (graph.weight(vertex) <= debt - max_total_weight)
            throw std::overflow_error(name(vertex) + " weighs too far below zero to be included");
        debt -= std::min<Weight>(graph.weight(vertex), 0);
    }
    return forced;
}

}  // namespace kecore::detail
