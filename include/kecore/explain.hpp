#pragma once

#include <optional>
#include <vector>

#include "kecore/analysis.hpp"

namespace kecore {

/// In how many maximum independent sets a vertex is.
enum class Membership { always, sometimes, never, undecided };

/// Why a vertex has its membership. Where `chain`, `blocker`, `with` and `without` are all empty,
/// only the search behind the analysis shows it.
struct Explanation {
    Vertex vertex = 0;
    Membership membership = Membership::undecided;

    /// For `always` in a König-Egerváry component, where a maximum independent set has every vertex
    /// that the analysis leaves unmatched, and one end of each matched edge. Suppose that `vertex`,
    /// which starts the chain, is out. Then its mate is in, a neighbour of that is out, and so on.
    /// The last vertex is out though unmatched, or has occurred before on the other side.
    std::vector<Vertex> chain;

    /// For `never`: a neighbour in the core, if there is one.
    std::optional<Vertex> blocker;

    /// For `sometimes`: two maximum independent sets, which differ only around the vertex.
    VertexSet with;
    VertexSet without;

    /// For `always` and `never`: the best independent set that has the vertex on its other side,
    /// and by how much it falls short. Empty if the time ran out, or if the result's `include` and
    /// `exclude` leave the vertex no choice.
    VertexSet alternative;
    std::optional<Weight> loss;
};

/// `result` must be the analysis of `graph`. It solves the component of the vertex again, under
/// `options`, unless a matching shows the other set in O(n + m).
/// Throws std::out_of_range if there is no such vertex.
[[nodiscard]] Explanation explain(const Graph& graph, const Analysis& result, Vertex vertex,
                                  const Options& options = {});

}  // namespace kecore
