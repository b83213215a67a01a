#pragma once

// The calls of this folder, in a context that the caller owns.

#include "graph/pattern.hpp"
#include "kecore/drivers.hpp"
#include "kecore/structure.hpp"

#include "support/context.hpp"

namespace kecore::detail {

[[nodiscard]] MatchingStructure matching_structure(const Graph& graph, Context& context);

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
