#pragma once

#include "report/pictures/map.hpp"

namespace kecore::report {

/// The vertices to draw: all of them, or those within `radius` edges of `center`, nearest first
/// while the picture stays readable. Throws std::length_error for a whole graph that would not be.
[[nodiscard]] VertexSet choose_scene(const Graph& graph, std::optional<Vertex> center,
                                     std::size_t radius, bool for_map);

/// The scene in the DOT language, with a legend, and shaded by share if the result has a count.
[[nodiscard]] std::string picture(const Graph& graph, const Analysis& result,
                                  const VertexSet& scene, const NameOf& name_of, Terms terms);

inline constexpr Vertex most_on_sheet = 64;

/// One graph of a sheet. Its vertices go by their numbers.
struct Panel {
    std::string caption;
    Graph graph;
    Analysis result;
};

/// Several small graphs in the DOT language, each on a circle above its caption.
[[nodiscard]] std::string sheet(std::span<const Panel> panels, Terms terms, bool has_more);

/// Lays out DOT text, and renders it as "svg", "png" or "pdf". This runs Graphviz's `dot`, so that
/// only those who draw need it. Throws std::runtime_error if it is missing or fails.
[[nodiscard]] std::string render(std::string_view dot, const std::string& format);

}  // namespace kecore::report
