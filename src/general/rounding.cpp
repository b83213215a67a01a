#include "general/rounding.hpp"

#include <algorithm>
#include <queue>
#include <tuple>

#include "general/part.hpp"
#include "general/walk.hpp"
#include "matching/maximum_matching.hpp"

namespace kecore::detail {
namespace {

/// Annealing finds the optimum of a smaller graph wherever it begins.
constexpr Vertex least_order_to_round = 500;

/// Chooses an end of each matched edge, always where the choices so far speak most clearly, so
/// that a stray edge is outvoted.
class Vote {
public:
    Vote(const Graph& graph, const Mates& mate)
        : graph_(graph), mate_(mate), chosen_(mate.size(), false), against_(mate.size(), 0) {}

    /// Does nothing if `seed` is unmatched or its edge is decided.
    void spread_from(Vertex seed) {
        if (is_open(seed)) choose(seed);
        while (!queue_.empty()) {
            const Claim claim = queue_.top();
            queue_.pop();
            if (!is_open(claim.vertex)) continue;
            if (claim.lead == lead(claim.vertex)) choose(claim.vertex);
        }
    }

    /// The chosen vertices, less one end of each edge between them.
    [[nodiscard]] VertexSet independent_part() && {
        VertexSet set;
        for (Vertex vertex = 0; vertex < chosen_.size(); ++vertex) {
            const auto prevails = [&](Vertex other) {
                return chosen_[other] && against_[other] <= against_[vertex];
            };
            if (!chosen_[vertex]) continue;
            chosen_[vertex] = std::ranges::none_of(graph_.neighbors(vertex), prevails);
        }
        for (Vertex vertex = 0; vertex < chosen_.size(); ++vertex) {
            if (chosen_[vertex]) set.push_back(vertex);
        }
        return set;
    }

private:
    struct Claim {
        int lead;
        Vertex
            time;  ///< Among equals the latest goes first, or each stray edge would get its turn.
        Vertex vertex;

        bool operator<(const Claim& other) const {
            return std::tie(lead, time, vertex) < std::tie(other.lead, other.time, other.vertex);
        }
    };

    [[nodiscard]] bool is_open(Vertex vertex) const {
        return mate_[vertex] != no_vertex && !chosen_[vertex] && !chosen_[mate_[vertex]];
    }

    [[nodiscard]] int lead(Vertex vertex) const {
        return against_[mate_[vertex]] - against_[vertex];
    }

    void choose(Vertex vertex) {
        chosen_[vertex] = true;
        ++time_;
        for (const Vertex neighbor : graph_.neighbors(vertex)) {
            ++against_[neighbor];
            if (!is_open(neighbor)) continue;
            const Vertex leader = lead(neighbor) > 0 ? neighbor : mate_[neighbor];
            queue_.push({lead(leader), time_, leader});
        }
    }

    const Graph& graph_;
    const Mates& mate_;
    std::vector<bool> chosen_;
    /// For each vertex, its chosen neighbours.
    std::vector<int> against_;
    std::priority_queue<Claim> queue_;
    Vertex time_ = 0;
};

VertexSet round_matching(const Graph& graph, const Mates& mate) {
    std::vector<Vertex> seeds = by_ascending_degree(graph);
    std::erase_if(seeds, [&](Vertex vertex) { return mate[vertex] == no_vertex; });
    if (seeds.empty()) return extend_greedily(graph, {});
    VertexSet best;
    // The first choice may decide nearly all the others, so it is made both ways.
    for (const Vertex first : {mate[seeds.back()], seeds.back()}) {
        Vote vote(graph, mate);
        vote.spread_from(first);
        for (const Vertex seed : seeds) vote.spread_from(seed);
        VertexSet set = extend_greedily(graph, std::move(vote).independent_part());
        if (set.size() > best.size()) best = std::move(set);
    }
    return best;
}

}  // namespace

VertexSet first_set(const Graph& graph, Effort& effort) {
    VertexSet greedy = extend_greedily(graph, {});
    const Vertex order = graph.vertex_count();
    if (order < least_order_to_round || greedy.size() < order / 8) return greedy;
    auto rounded = effort.attempt(32 * volume(graph), [&](Context& context) {
        return round_matching(graph, find_maximum_matching(graph, context).mate);
    });
    return rounded && rounded->size() > greedy.size() ? std::move(*rounded) : std::move(greedy);
}

}  // namespace kecore::detail
