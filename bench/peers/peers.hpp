#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "kecore/graph.hpp"

namespace kecore::bench {

/// The part that is timed. It gives the size of what it found.
using Task = std::function<std::size_t()>;

// Each copies the graph into the peer's own structure, which is not timed. `color` is a
// two-colouring, which the bipartite matchers get for free.

[[nodiscard]] Task boost_matcher(Vertex order, const std::vector<Edge>& edges);
[[nodiscard]] Task igraph_matcher(const std::vector<Edge>& edges,
                                  std::span<const std::uint8_t> color);
[[nodiscard]] Task btf_matcher(const Graph& graph, std::span<const std::uint8_t> color);

/// Reads DIMACS, or else an edge list of numbers from 0, and gives the number of edges.
[[nodiscard]] Task igraph_reader(const std::string& path, bool dimacs);

}  // namespace kecore::bench
