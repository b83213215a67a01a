// Padberg, "On the facial structure of set packing polyhedra", 1973.

#include "general/cycle_cuts.hpp"

#include <algorithm>

namespace kecore::detail {
namespace {

constexpr Vertex deepest = 7;
static_assert(2 * deepest + 1 < 32, "a cycle's vertices must fit the bits of a word");
constexpr std::size_t most_visits = 200;
constexpr int most_offers = 3;
/// About one vertex in this many is a root.
constexpr std::size_t root_spacing = 10;

/// A bare cycle is overfilled when the slack of its edges is below 1. Guests make up for some more.
constexpr float most_cycle_slack = 1.1F;
constexpr float most_edge_slack = 0.4F;
/// A value or a difference below this is noise.
constexpr float negligible = 0.05F;

}  // namespace

void CycleCuts::separate(Cover& cover, RowCollector& rows) {
    const Vertex order = edges_.graph().vertex_count();
    list_tight_edges(cover);
    visits_.resize(order);
    contacts_.resize(order, 0);
    for (std::size_t root = cover.dice.below(root_spacing); root < order && !effort_.expired();
         root += root_spacing) {
        search_from(static_cast<Vertex>(root), cover, rows);
    }
}

void CycleCuts::list_tight_edges(const Cover& cover) {
    const Graph& graph = edges_.graph();
    tight_start_.assign(graph.vertex_count() + 1, 0);
    tight_.resize(2 * graph.edge_count());
    std::size_t end = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const float value = cover.value[vertex];
        if (value > negligible && value < 1 - negligible) {
            const float least = std::max(negligible, 1 - most_edge_slack - value);
            for (const Vertex neighbor : graph.neighbors(vertex)) {
                tight_[end] = neighbor;
                end += cover.value[neighbor] > least;
            }
            effort_.spend(4 + graph.degree(vertex));
        }
        tight_start_[vertex + 1] = end;
    }
}

void CycleCuts::search_from(Vertex root, const Cover& cover, RowCollector& rows) {
    reached_.reset(visits_.size());
    reached_.insert(root);
    visits_[root] = {root, 0, 0};
    queue_.assign(1, root);
    int offers = 0;
    for (std::size_t next = 0; next < std::min(queue_.size(), most_visits); ++next) {
        const Vertex vertex = queue_[next];
        const Visit here = visits_[vertex];
        effort_.spend(8 + 6 * (tight_start_[vertex + 1] - tight_start_[vertex]));
        for (std::size_t arc = tight_start_[vertex]; arc < tight_start_[vertex + 1]; ++arc) {
            const Vertex other = tight_[arc];
            const float slack =
                here.slack + std::max(0.0F, 1 - cover.value[vertex] - cover.value[other]);
            if (!reached_.contains(other)) {
                if (slack > 0.6F * most_cycle_slack || here.depth == deepest) continue;
                reached_.insert(other);
                visits_[other] = {vertex, here.depth + 1, slack};
                queue_.push_back(other);
                continue;
            }
            const Visit& there = visits_[other];
            if (there.depth != here.depth || there.parent == here.parent || other < vertex)
                continue;
            if (slack + there.slack > most_cycle_slack) continue;
            if (offer_cycle({vertex, other}, cover, rows) || ++offers == most_offers) return;
        }
    }
}

bool CycleCuts::offer_cycle(Edge closing, const Cover& cover, RowCollector& rows) {
    row_.clear();
    Vertex left = closing.first;
    for (Vertex right = closing.second; left != right; right = visits_[right].parent) {
        row_.push_back(left);
        left = visits_[left].parent;
    }
    const auto limit = static_cast<float>(row_.size());
    row_.push_back(left);
    std::ranges::reverse(row_);
    for (Vertex right = closing.second; right != left; right = visits_[right].parent) {
        row_.push_back(right);
    }
    list_guests();
    admit_guests();

    float fill = 0;
    for (const Vertex member : row_) fill += cover.value[member];
    if (fill < limit + negligible) return false;
    rows.add(row_, limit, 0);
    return true;
}

void CycleCuts::list_guests() {
    const Graph& graph = edges_.graph();
    guests_.clear();
    for (std::size_t place = 0; place < row_.size(); ++place) {
        for (const Vertex other : graph.neighbors(row_[place])) contacts_[other] |= 1U << place;
        effort_.spend(16 + 3 * graph.degree(row_[place]));
    }
    for (const Vertex member : row_) contacts_[member] = 0;
    for (const Vertex member : row_) {
        for (const Vertex other : graph.neighbors(member)) {
            const std::uint32_t ends = std::exchange(contacts_[other], 0);
            const std::uint32_t edges = ends & (ends >> 1 | ends << (row_.size() - 1));
            if ((edges & (edges - 1)) != 0) guests_.push_back({other, edges});
        }
    }
    std::ranges::sort(guests_, std::greater(), [&](const Guest& guest) {
        return std::pair(appeal_[guest.vertex], guest.vertex);
    });
}

// Every vertex of the row then lies in two of 2k + 1 cliques, so at most k are independent.
void CycleCuts::admit_guests() {
    std::size_t admitted = 0;
    for (Guest guest : guests_) {
        effort_.spend(16 + 2 * admitted);
        for (const Guest& earlier : std::span(guests_).first(admitted)) {
            if (!edges_.adjacent(guest.vertex, earlier.vertex)) guest.edges &= ~earlier.edges;
        }
        const std::uint32_t after_first = guest.edges & (guest.edges - 1);
        if (after_first == 0) continue;
        guest.edges ^= after_first & (after_first - 1);
        guests_[admitted++] = guest;
        row_.push_back(guest.vertex);
    }
}

}  // namespace kecore::detail
