// Even, Itai and Shamir, "On the complexity of timetable and multicommodity flow problems", 1976:
// try both ends of a matched edge side by side, and keep the first that works. The work that is
// thrown away is then proportional to the work that is kept. Unlike strong components this needs no
// depth-first search, and it usually meets a contradiction after seeing little of the graph.

#include "konig/recognition.hpp"

#include <array>

#include "konig/obstruction.hpp"

namespace kecore::detail {
namespace {

/// Decides the matched edge at an open vertex, or returns false if neither end can be in.
bool decide(const Graph& graph, const Mates& mate, Vertex vertex, std::array<Trial, 2>& trials,
            Sides& side, Team& team) {
    const std::array ends{vertex, mate[vertex]};
    for (const int end : {0, 1}) trials[end].assume_out(ends[end]);
    for (std::size_t budget = 32;; budget *= 2) {
        for (const int end : {0, 1}) {
            const Trial::Outcome outcome = trials[end].advance(budget);
            if (outcome == Trial::Outcome::contradictory) {
                return force(graph, mate, std::span(&ends[end], 1), side, team);
            }
            if (outcome == Trial::Outcome::consistent) {
                trials[end].accept();
                return true;
            }
        }
    }
}

std::variant<Sides, Obstruction> complete(const Graph& graph, const Mates& mate, Sides side,
                                          Vertex removed, Team& team) {
    Array<Vertex> unmatched = unmatched_vertices(mate, team);
    std::erase(unmatched, removed);
    if (!force(graph, mate, unmatched, side, team)) {
        return Obstruction{contradiction_walk(graph, mate, unmatched, removed)};
    }
    std::array trials{Trial(graph, mate, side), Trial(graph, mate, side)};
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (side[vertex] == Side::open && !decide(graph, mate, vertex, trials, side, team)) {
            return Obstruction{contradiction_walk(graph, mate, {&vertex, 1}, removed),
                               contradiction_walk(graph, mate, {&mate[vertex], 1}, removed)};
        }
    }
    return side;
}

}  // namespace

std::variant<Sides, Obstruction> choose_sides(const Graph& graph, const MaximumMatching& matching,
                                              Team& team) {
    // The leaves have only supports for neighbours, so taking them all constrains nothing else.
    Sides side(graph.vertex_count(), Side::open);
    for (const Pendant& pendant : matching.pendants) {
        side[pendant.leaf] = Side::in;
        side[pendant.support] = Side::out;
    }
    return complete(graph, matching.mate, std::move(side), no_vertex, team);
}

std::variant<Sides, Obstruction> choose_sides(const Graph& graph, const Mates& mate,
                                              Vertex removed) {
    Sides side(graph.vertex_count(), Side::open);
    if (removed != no_vertex) side[removed] = Side::out;
    Team alone(1);
    return complete(graph, mate, std::move(side), removed, alone);
}

}  // namespace kecore::detail
