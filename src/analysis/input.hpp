#pragma once

// What a job is given: a graph or a network from the readers, and vertices by their names.

#include <functional>

#include "analysis/clique_path.hpp"
#include "graph/complement.hpp"
#include "io/read.hpp"

namespace kecore::detail {

/// The graph that a job is about, and how it stands to the file.
struct Input : io::NamedGraph {
    explicit Input(io::NamedGraph file)
        : NamedGraph(std::move(file)),
          vertex_count(graph.vertex_count() + looped.size()),
          edge_count(graph.edge_count() + looped_edge_count) {}

    /// Turns to the independent sets of the complement. Unless that is `needed` or cheap, it turns
    /// to the cliques of the graph instead. Throws std::length_error if it is needed and too large.
    void take_complement(bool needed, const Context& context) {
        is_complement = true;
        sets = needed || is_cheap_to_complement(graph) ? Sets::independent : Sets::cliques;
        if (sets == Sets::cliques) return;
        require_room_for_complement(graph);
        graph = complement(graph, context);
    }

    /// Those of the file, looped vertices included.
    std::size_t vertex_count;
    std::size_t edge_count;
    /// Whether the answer is given as that of the complement.
    bool is_complement = false;
    /// What is sought in `graph`.
    Sets sets = Sets::independent;
};

/// Nothing if it has no weights.
[[nodiscard]] inline std::optional<int> weight_exponent(const io::NamedGraph& input) {
    return input.graph.is_weighted() ? std::optional(input.weight_exponent) : std::nullopt;
}

using NameOf = std::function<std::string(Vertex)>;

[[nodiscard]] inline NameOf name_in(const io::Names& names) {
    return [names](Vertex vertex) { return names[vertex]; };
}

/// The vertex below `order` whose name is most like `name`, if that may be a slip of the hand.
[[nodiscard]] std::optional<Vertex> likely_meant(const std::string& name, Vertex order,
                                                 const NameOf& name_of);

[[nodiscard]] bool is_looped(const io::NamedGraph& input, const std::string& name);

/// Throws std::invalid_argument if there is none.
[[nodiscard]] Vertex vertex_named(const io::NamedGraph& input, const std::string& name);

}  // namespace kecore::detail
