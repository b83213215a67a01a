#pragma once

// The calls of this folder, in a context that the caller owns.

#include "kecore/drivers.hpp"
#include "kecore/structure.hpp"
#include "support/array.hpp"
#include "support/context.hpp"

namespace kecore::detail {

[[nodiscard]] MatchingStructure matching_structure(const Graph& graph, Context& context);

/// A sparse matrix as a bipartite graph: column j is the vertex `rows` + j.
struct Pattern {
    Graph graph;
    Vertex rows = 0;

    /// Throws as kecore::dulmage_mendelsohn does.
    [[nodiscard]] static Pattern of(std::size_t rows, std::size_t columns, Array<Edge> entries,
                                    Team& team);
    [[nodiscard]] Vertex columns() const { return graph.vertex_count() - rows; }
};

[[nodiscard]] std::size_t structural_rank(const Pattern& matrix, Context& context);
[[nodiscard]] DulmageMendelsohn dulmage_mendelsohn(const Pattern& matrix, Context& context);

/// The arcs in every, no and some maximum matching, each once and ascending.
struct LinkClasses {
    std::vector<Edge> critical;
    std::vector<Edge> redundant;
    std::vector<Edge> ordinary;
};

struct Control : Drivers {
    std::optional<LinkClasses> links;
};

[[nodiscard]] Control find_drivers(std::size_t node_count, std::span<const Edge> arcs,
                                   bool with_links, Context& context);

}  // namespace kecore::detail
