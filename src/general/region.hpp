#pragma once

#include <optional>
#include <span>
#include <vector>

#include "general/effort.hpp"
#include "general/reducer.hpp"
#include "graph/status.hpp"

namespace kecore::detail {

[[nodiscard]] constexpr bool is_open(Status status) {
    return status == Status::undecided || status == Status::in_corona;
}

/// A small stand-in for the input graph, in which a few of its vertices have the same statuses.
struct Region {
    /// The label of each such vertex is its number in the input. Other labels are no_vertex.
    Part part;
    /// Those of them that this region is to decide.
    std::vector<Vertex> subjects;
    /// Vertices, labelled or not, that are in every optimum of the region.
    VertexSet certain;
};

struct Shrunk {
    /// The components, first the one that is likely to be hardest. None if no subject is open.
    std::vector<Region> regions;
    /// By how much α has dropped.
    std::size_t gain = 0;
};

/// Removes the vertices that are proved always or never in an optimum, and reduces all around the
/// subjects that are still open. A subject next to one that is always in gets the status `never`.
[[nodiscard]] Shrunk shrink(const Region& region, std::span<Status> status, Stage last,
                            Effort& effort);

/// Applies the polynomial part again, which can settle at one stroke what a few proved vertices
/// imply across a large region. Returns whether it has found `certain` vertices.
bool settle_critical(Region& region, std::span<Status> status, Effort& effort);

/// Half of the subjects of a shrunk region, which lie near each other.
[[nodiscard]] std::vector<Vertex> nearby_half(const Region& region, Effort& effort);

}  // namespace kecore::detail
