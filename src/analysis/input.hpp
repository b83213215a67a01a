#pragma once

// What a job is given: a graph or a network from the readers, and vertices by their names.

#include <functional>

#include "io/read.hpp"

namespace kecore::detail {

/// The graph that a job is about, and how it stands to the file.
struct Input : io::NamedGraph {
    /// With `complement`, throws std::length_error if that is too large.
    Input(io::NamedGraph file, bool complement)
        : NamedGraph(std::move(file)),
          vertex_count(graph.vertex_count() + looped.size()),
          edge_count(graph.edge_count() + looped_edge_count),
          is_complement(complement) {
        if (complement) graph = kecore::complement(graph);
    }

    /// Those of the file, looped vertices included.
    std::size_t vertex_count;
    std::size_t edge_count;
    bool is_complement;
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
