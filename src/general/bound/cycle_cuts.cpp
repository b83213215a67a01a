// Padberg, "On the facial structure of set packing polyhedra", 1973.

#include "general/bound/cycle_cuts.hpp"

#include <algorithm>

namespace kecore::detail {
namespace {

/// So that the vertices of a cycle fit the bits of a word.
constexpr Vertex deepest = 15;

/// A cycle is violated if its edges lack less than 1 in all, so each way to the root has half that.
constexpr float path_slack = 0.5F + tuning::negligible;

}  // namespace

void CycleCuts::separate(DualSolution& dual, RowCollector& rows) {
    const Vertex order = edges_.graph().vertex_count();
    list_tight_edges(dual);
    visits_.resize(order);
    contacts_.resize(order, 0);
    for (std::size_t root = dual.random.below(tuning::cycle_root_spacing);
         root < order && !effort_.expired(); root += tuning::cycle_root_spacing) {
        search_from(static_cast<Vertex>(root), dual, rows);
    }
}

void CycleCuts::list_tight_edges(const DualSolution& dual) {
    const Graph& graph = edges_.graph();
    tight_start_.assign(graph.vertex_count() + 1, 0);
    tight_.resize(2 * graph.edge_count());
    std::size_t end = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const float value = dual.value[vertex];
        if (value > tuning::negligible && value < 1 - tuning::negligible) {
            const float least = std::max(tuning::negligible, 1 - path_slack - value);
            for (const Vertex neighbor : graph.neighbors(vertex)) {
                tight_[end] = neighbor;
                end += dual.value[neighbor] > least;
            }
            effort_.spend(4 + graph.degree(vertex));
        }
        tight_start_[vertex + 1] = end;
    }
}

void CycleCuts::search_from(Vertex root, const DualSolution& dual, RowCollector& rows) {
    reached_.reset(visits_.size());
    reached_.insert(root);
    visits_[root] = {root, 0, 0};
    queue_.assign(1, root);
    for (std::size_t next = 0; next < std::min<std::size_t>(queue_.size(), tuning::cycle_visits);
         ++next) {
        const Vertex vertex = queue_[next];
        const Visit here = visits_[vertex];
        effort_.spend(8 + 6 * (tight_start_[vertex + 1] - tight_start_[vertex]));
        for (std::size_t arc = tight_start_[vertex]; arc < tight_start_[vertex + 1]; ++arc) {
            const Vertex other = tight_[arc];
            const float slack =
                here.slack + std::max(0.0F, 1 - dual.value[vertex] - dual.value[other]);
            if (!reached_.contains(other)) {
                if (slack > path_slack || here.depth == deepest) continue;
                reached_.insert(other);
                visits_[other] = {vertex, here.depth + 1, slack};
                queue_.push_back(other);
                continue;
            }
            const Visit& there = visits_[other];
            if (there.depth != here.depth || there.parent == here.parent || other < vertex)
                continue;
            if (slack + there.slack <= 1 + tuning::negligible)
                return offer_cycle({vertex, other}, dual, rows);
        }
    }
}

void CycleCuts::offer_cycle(Edge closing, const DualSolution& dual, RowCollector& rows) {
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
    list_extras();
    lift_cycle();

    float fill = 0;
    for (const Vertex member : row_) fill += dual.value[member];
    if (fill < limit + tuning::negligible) return;
    rows.add(row_, limit, 0);
    effort_.count(Technique::odd_cycles);
}

void CycleCuts::list_extras() {
    const Graph& graph = edges_.graph();
    extras_.clear();
    for (std::size_t place = 0; place < row_.size(); ++place) {
        for (const Vertex other : graph.neighbors(row_[place])) contacts_[other] |= 1U << place;
        effort_.spend(16 + 3 * graph.degree(row_[place]));
    }
    for (const Vertex member : row_) contacts_[member] = 0;
    for (const Vertex member : row_) {
        for (const Vertex other : graph.neighbors(member)) {
            const std::uint32_t ends = std::exchange(contacts_[other], 0);
            const std::uint32_t edges = ends & (ends >> 1 | ends << (row_.size() - 1));
            if ((edges & (edges - 1)) != 0) extras_.push_back({other, edges});
        }
    }
    std::ranges::sort(extras_, std::greater(), [&](const Extra& extra) {
        return std::pair(appeal_[extra.vertex], extra.vertex);
    });
}

// Every vertex of the row then lies in two of 2k + 1 cliques, so at most k are independent.
void CycleCuts::lift_cycle() {
    std::size_t admitted = 0;
    for (Extra extra : extras_) {
        effort_.spend(16 + 2 * admitted);
        for (const Extra& earlier : std::span(extras_).first(admitted)) {
            if (!edges_.adjacent(extra.vertex, earlier.vertex)) extra.edges &= ~earlier.edges;
        }
        const std::uint32_t after_first = extra.edges & (extra.edges - 1);
        if (after_first == 0) continue;
        extra.edges ^= after_first & (after_first - 1);
        extras_[admitted++] = extra;
        row_.push_back(extra.vertex);
    }
}

}  // namespace kecore::detail
