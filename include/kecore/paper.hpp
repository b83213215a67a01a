#pragma once

// Two remarks of Levit and Mandrescu, "An algorithm computing the core of a König-Egerváry graph",
// 2011. Its Algorithms A, B and C run through `analyze`, with Options::algorithm.

#include <cstddef>
#include <functional>

#include "kecore/graph.hpp"
#include "kecore/options.hpp"

namespace kecore {

/// α of the subgraph that the given vertices induce.
using IndependenceNumber = std::function<std::size_t(const VertexSet&)>;

/// The core of any graph from n + 1 calls of `alpha`: on all vertices, and on all but each one.
/// Several threads call it at once unless Options::threads is 1, and its exceptions pass through.
/// Throws std::invalid_argument if α(G - v) is neither α(G) nor α(G) - 1, Interrupted after a stop.
[[nodiscard]] VertexSet hereditary_core(const Graph& graph, const IndependenceNumber& alpha,
                                        const Options& options = {});

/// Whether `set` is independent and no vertex can join it. A graph has only one maximum
/// independent set exactly when that holds for its core. O(n + m), shared among the threads.
/// Throws std::out_of_range for a member that is no vertex.
[[nodiscard]] bool is_maximal_independent_set(const Graph& graph, const VertexSet& set,
                                              const Options& options = {});

}  // namespace kecore
