#pragma once

// Given a maximum matching, the maximum independent sets of a König-Egerváry graph are the
// solutions of a 2-SAT formula: a vertex that is in puts its neighbours out, and a vertex that is
// out puts its mate in. The graph and the mates are the formula, so it is never built.

#include <cstdint>
#include <span>

#include "matching/mates.hpp"
#include "support/team.hpp"

namespace kecore::detail {

enum class Side : std::uint8_t { open, in, out };

[[nodiscard]] constexpr Side side_of(bool is_member) {
    return is_member ? Side::in : Side::out;
}

/// For each vertex, whether it is in an independent set.
using Sides = Array<Side>;

[[nodiscard]] Array<Vertex> unmatched_vertices(const Mates& mate, Team& team);

/// Puts `chosen` in, with all that follows. Returns false at a contradiction, and leaves `side`
/// meaningless. What `side` holds must be closed already. Linear in what it decides.
[[nodiscard]] bool force(const Graph& graph, const Mates& mate, std::span<const Vertex> chosen,
                         Sides& side, Team& team);

/// The same, where some maximum independent set is known to agree.
inline void force_without_contradiction(const Graph& graph, const Mates& mate,
                                        std::span<const Vertex> chosen, Sides& side, Team& team) {
    [[maybe_unused]] const bool consistent = force(graph, mate, chosen, side, team);
    assert(consistent);
}

/// Follows the consequences of one assumption, a little at a time, without changing the sides.
class Trial {
public:
    enum class Outcome : std::uint8_t { unfinished, consistent, contradictory };

    /// `side` must be closed, and have every unmatched vertex decided, whenever a trial runs.
    Trial(const Graph& graph, const Mates& mate, Sides& side)
        : graph_(graph), mate_(mate), side_(side), is_out_(graph.vertex_count(), 0) {}

    /// Forgets the last assumption, and assumes that an open vertex is out.
    void assume_out(Vertex vertex);

    /// Goes on until the assumption has cost about `budget` vertices and edges in all.
    [[nodiscard]] Outcome advance(std::size_t budget);

    /// Writes a consistent assumption, and its consequences, into the sides.
    void accept();

private:
    const Graph& graph_;
    const Mates& mate_;
    Sides& side_;
    Array<std::uint8_t> is_out_;
    Array<Vertex> out_;
    std::size_t followed_ = 0;
    std::size_t work_ = 0;
};

}  // namespace kecore::detail
