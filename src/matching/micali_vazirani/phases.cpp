// Micali and Vazirani, "An O(√|V| |E|) algorithm for finding maximum matching in general graphs",
// 1980, in the terms of Vazirani, "A proof of the MV matching algorithm", 2020.
//
// Search level i first gives the vertices at distance i + 1 their least level (the paper's MIN),
// then searches from each bridge of tenacity 2i + 1 (MAX). The tenacity of a bridge is the length
// of the alternating walk through it between unmatched vertices.
//
// What augmenting leaves unerased is the state of a search in a smaller graph, so a phase may go on
// to further levels (Huang and Stein, "Extending search phases in the Micali-Vazirani algorithm",
// 2017). That saves nearly all phases where the paths have many lengths, as in a ring or a grid.

#include <cassert>
#include <optional>

#include "matching/micali_vazirani.hpp"
#include "matching/micali_vazirani/agenda.hpp"
#include "matching/micali_vazirani/petals.hpp"
#include "support/collect.hpp"

namespace kecore::detail {
namespace micali_vazirani {
namespace {

class LevelSearch {
public:
    LevelSearch(const Graph& graph, Mates& mate, Vertex removed)
        : levels_{graph, mate}, petals_(levels_), removed_(removed) {}

    /// Returns the length of the shortest paths, or nothing if the matching is maximum.
    std::optional<std::size_t> run_phase(bool extended) {
        start();
        std::optional<std::size_t> shortest;
        for (Level level = 0; has_work(level) && (extended || !shortest); ++level) {
            if (level % 2 == 0) {
                even_vertices_.for_each(level, [&](Vertex vertex) { scan_even(vertex, level); });
            } else {
                for (const Vertex vertex : odd_vertices_) scan_odd(vertex, level);
                odd_vertices_.clear();
            }

            bool augmented = false;
            enclosed_.clear();
            bridges_.for_each(level,
                              [&](Edge bridge) { augmented |= petals_.search(bridge, enclosed_); });
            if (augmented && !shortest) shortest = 2 * std::size_t{level} + 1;
            for (const Vertex vertex : enclosed_) give_even_level(vertex, level);
        }
        return shortest;
    }

    /// After a phase without a path. This is the set A of Gallai and Edmonds.
    [[nodiscard]] Barrier barrier(Team& team) const {
        return tabulate<Barrier>(levels_.graph.vertex_count(), team, [&](Vertex vertex) {
            return !levels_.label[vertex].erased() && levels_.label[vertex].even == unreached;
        });
    }

    [[nodiscard]] std::size_t steps() const { return levels_.steps; }

private:
    void start() {
        petals_.clear();
        even_vertices_.clear();
        odd_vertices_.clear();
        bridges_.clear();
        levels_.steps += levels_.graph.vertex_count();
        levels_.label.assign(levels_.graph.vertex_count(), Label{});
        for (Vertex vertex = 0; vertex < levels_.graph.vertex_count(); ++vertex) {
            if (vertex == removed_) {
                // Too low to be reached again, and without an even level it ends no bridge.
                levels_.label[vertex].least = 0;
            } else if (levels_.mate[vertex] == no_vertex) {
                make_outer(vertex, 0);
            }
        }
    }

    [[nodiscard]] bool has_work(Level level) const {
        return !odd_vertices_.empty() || !even_vertices_.ends_before(level) ||
               !bridges_.ends_before(level);
    }

    void make_outer(Vertex vertex, Level level) {
        levels_.label[vertex] = {level, level, 1};
        even_vertices_.add(level, vertex);
    }

    void add_unmatched_bridge(Vertex first, Vertex second) {
        if (levels_.mate[first] == second) return;
        const Level level = levels_.label[first].even / 2 + levels_.label[second].even / 2;
        bridges_.add(level, {first, second});
    }

    /// An unmatched bridge is filed here by its lower end, if the other's even level is known.
    void scan_even(Vertex vertex, Level level) {
        if (levels_.label[vertex].erased()) return;
        for (const Vertex neighbor : levels_.scan(vertex)) {
            Label& next = levels_.label[neighbor];
            if (next.least > level) {
                if (next.least == unreached) odd_vertices_.push_back(neighbor);
                next.least = level + 1;
                ++next.live_predecessors;
            } else if (next.even == level ? vertex < neighbor
                                          : next.even > level && next.even != unreached) {
                add_unmatched_bridge(vertex, neighbor);
            }
        }
    }

    void scan_odd(Vertex vertex, Level level) {
        if (levels_.label[vertex].erased()) return;
        const Vertex mate = levels_.mate[vertex];
        if (levels_.label[mate].least == unreached) {
            make_outer(mate, level + 1);
        } else if (vertex < mate && !levels_.label[mate].erased()) {
            assert(levels_.label[mate].least == level);
            bridges_.add(level, {vertex, mate});
        }
    }

    /// For an inner vertex of a new petal. Files the bridges that scan_even had to pass over.
    void give_even_level(Vertex vertex, Level level) {
        Label& own = levels_.label[vertex];
        if (own.erased()) return;
        own.even = 2 * level + 1 - own.least;
        even_vertices_.add(own.even, vertex);
        for (const Vertex neighbor : levels_.scan(vertex)) {
            const Level even = levels_.label[neighbor].even;
            if (own.least < even && even <= level) add_unmatched_bridge(vertex, neighbor);
        }
    }

    Levels levels_;
    Petals petals_;
    Vertex removed_;
    Agenda<Vertex> even_vertices_;
    Array<Vertex> odd_vertices_;
    /// Those of tenacity 2i + 1 wait for level i.
    Agenda<Edge> bridges_;
    Array<Vertex> enclosed_;
};

/// The phase whose paths are single edges, which would otherwise file every edge as a bridge.
bool match_single_edges(const Graph& graph, Mates& mate, Vertex removed) {
    const auto available = [&](Vertex vertex) {
        return mate[vertex] == no_vertex && vertex != removed;
    };
    bool augmented = false;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (!available(vertex)) continue;
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            if (!available(neighbor)) continue;
            mate[vertex] = neighbor;
            mate[neighbor] = vertex;
            augmented = true;
            break;
        }
    }
    return augmented;
}

}  // namespace
}  // namespace micali_vazirani

Phases finish_with_micali_vazirani(const Graph& graph, Mates& mate, std::size_t extended,
                                   Context& context, Vertex removed) {
    assert(mate.size() == graph.vertex_count());
    assert(removed == no_vertex || mate[removed] == no_vertex);
    std::vector<std::size_t> lengths;
    if (micali_vazirani::match_single_edges(graph, mate, removed)) lengths.push_back(1);

    micali_vazirani::LevelSearch search(graph, mate, removed);
    for (std::size_t phase = 0;; ++phase) {
        context.checkpoint({"Micali-Vazirani phases", phase});
        const std::optional<std::size_t> length = search.run_phase(phase < extended);
        if (!length) break;
        lengths.push_back(*length);
    }
    context.count(Technique::matching_steps, volume(graph) + search.steps());
    return {std::move(lengths), search.barrier(context.team())};
}

}  // namespace kecore::detail
