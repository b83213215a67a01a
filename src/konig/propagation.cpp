#include "konig/propagation.hpp"

#include <array>

#include "graph/traversal.hpp"
#include "support/collect.hpp"
#include "support/relaxed.hpp"

namespace kecore::detail {
namespace {

/// Replaces each vertex by its mate.
void cross_matching(std::span<Vertex> vertices, const Mates& mate) {
    for (Vertex& vertex : vertices) vertex = mate[vertex];
}

}  // namespace

Array<Vertex> unmatched_vertices(const Mates& mate, Team& team) {
    return collect<Array<Vertex>>(static_cast<Vertex>(mate.size()), team,
                                  [&](Vertex vertex) { return mate[vertex] == no_vertex; });
}

bool force(const Graph& graph, const Mates& mate, std::span<const Vertex> chosen, Sides& side,
           Team& team) {
    Side* const sides = side.data();
    bool contradiction = false;
    // Two threads may both put a vertex out, which repeats a step and does no harm. If one puts it
    // out as the other puts it in, its mate is forced in next, and is found to be out.
    SharedList<Vertex> forced(team);
    forced.all().assign(chosen.begin(), chosen.end());
    while (!forced.all().empty() && !contradiction) {
        forced.consume(team, [&](std::span<Vertex> vertices, unsigned worker) {
            Array<Vertex>& next = forced.part(worker);
            const std::size_t known = next.size();
            bool clash = false;
            scan_neighbors(graph, vertices, sides, [&](Vertex vertex, auto neighbors) {
                clash |= load(sides[vertex]) == Side::out;
                store(sides[vertex], Side::in);
                for (const Vertex neighbor : neighbors) {
                    const Side old = load(sides[neighbor]);
                    clash |= old == Side::in;
                    if (old != Side::open) continue;
                    store(sides[neighbor], Side::out);
                    next.push_back(neighbor);
                }
            });
            const auto fresh = std::span(next).subspan(known);
            cross_matching(fresh, mate);
            if (clash || std::count(fresh.begin(), fresh.end(), no_vertex) != 0) {
                store(contradiction, true);
            }
        });
    }
    return !contradiction;
}

void Trial::assume_out(Vertex vertex) {
    assert(side_[vertex] == Side::open);
    for (const Vertex old : out_) is_out_[old] = 0;
    out_.assign(1, vertex);
    is_out_[vertex] = 1;
    followed_ = work_ = 0;
}

Trial::Outcome Trial::advance(std::size_t budget) {
    std::array<Vertex, 128> buffer;
    bool clash = false;
    bool paused = false;
    while (followed_ < out_.size() && !clash && !paused) {
        const auto batch =
            std::span(buffer).first(std::min(buffer.size(), out_.size() - followed_));
        std::copy_n(&out_[followed_], batch.size(), batch.begin());
        cross_matching(batch, mate_);
        scan_neighbors(graph_, batch, side_.data(), [&](Vertex vertex, auto neighbors) {
            paused = paused || work_ + 1 + neighbors.size() > budget;
            if (paused) return;
            work_ += 1 + neighbors.size();
            ++followed_;
            // A vertex that is put out later is caught when its mate's turn comes.
            clash |= is_out_[vertex] != 0;
            for (const Vertex neighbor : neighbors) {
                if (side_[neighbor] != Side::open || is_out_[neighbor] != 0) continue;
                is_out_[neighbor] = 1;
                out_.push_back(neighbor);
            }
        });
    }
    if (clash) return Outcome::contradictory;
    return paused ? Outcome::unfinished : Outcome::consistent;
}

void Trial::accept() {
    assert(followed_ == out_.size());
    for (const Vertex vertex : out_) {
        side_[vertex] = Side::out;
        side_[mate_[vertex]] = Side::in;
    }
}

}  // namespace kecore::detail
