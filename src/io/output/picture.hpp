#pragma once

#include <optional>
#include <string>

#include "io/output/json_object.hpp"
#include "kecore/analysis.hpp"

namespace kecore::io {

/// The vertices to draw: all of them, or those within `radius` edges of `center`, nearest first
/// while the picture stays readable. Throws std::length_error for a whole graph that would not be.
[[nodiscard]] VertexSet choose_scene(const Graph& graph, std::optional<Vertex> center,
                                     std::size_t radius);

/// The scene in the DOT language, with a legend.
[[nodiscard]] std::string picture(const Graph& graph, const Analysis& result,
                                  const VertexSet& scene, const NameOf& name_of);

}  // namespace kecore::io
