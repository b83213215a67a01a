#pragma once

#include "report/prose.hpp"

namespace kecore::report {

/// The most vertices that a map shows.
inline constexpr std::size_t most_mapped = 100'000;

/// A picture in SVG with each vertex of the scene at its own position, and with a legend. If the
/// result has a count, the vertices are shaded by share. The positions must be finite.
[[nodiscard]] std::string map(const Graph& graph, const Analysis& result, const VertexSet& scene,
                              std::span<const io::Point> positions, const NameOf& name_of,
                              Terms terms);

/// As in "#41b6c4": light for a small share, and dark for a large one.
[[nodiscard]] std::string shade(double share);

}  // namespace kecore::report
