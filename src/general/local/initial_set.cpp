#include "general/local/initial_set.hpp"

#include <algorithm>
#include <queue>
#include <tuple>

#include "graph/vertex_lists.hpp"
#include "matching/maximum_matching.hpp"

namespace kecore::detail {
namespace {

/// Chooses an end of each matched edge, always where the choices so far speak most clearly, so
/// that a stray edge is outvoted.
class Vote {
public:
    Vote(const Graph& graph, const Mates& mate, const Context& context)
        : graph_(graph),
          mate_(mate),
          context_(context),
          chosen_(mate.size(), false),
          against_(mate.size(), 0) {}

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
        for (Vertex vertex = 0; vertex < chosen_.size(); ++vertex) {
            const auto prevails = [&](Vertex other) {
                return chosen_[other] && against_[other] <= against_[vertex];
            };
            if (!chosen_[vertex]) continue;
            chosen_[vertex] = std::ranges::none_of(graph_.neighbors(vertex), prevails);
        }
        return vertices_where(chosen_.size(), [&](Vertex vertex) { return chosen_[vertex]; });
    }

private:
    struct Claim {
        int lead;
        /// Among equals the latest goes first, or each stray edge would get its turn.
        Vertex time;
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
        if (++time_ % Team::light_grain == 0 && context_.expired()) throw Interrupted();
        for (const Vertex neighbor : graph_.neighbors(vertex)) {
            ++against_[neighbor];
            if (!is_open(neighbor)) continue;
            const Vertex leader = lead(neighbor) > 0 ? neighbor : mate_[neighbor];
            queue_.push({lead(leader), time_, leader});
        }
    }

    const Graph& graph_;
    const Mates& mate_;
    const Context& context_;
    std::vector<bool> chosen_;
    /// For each vertex, its chosen neighbours.
    std::vector<int> against_;
    std::priority_queue<Claim> queue_;
    Vertex time_ = 0;
};

VertexSet round_matching(const Graph& graph, const Mates& mate, const Context& context) {
    std::vector<Vertex> seeds = by_ascending_degree(graph);
    std::erase_if(seeds, [&](Vertex vertex) { return mate[vertex] == no_vertex; });
    if (seeds.empty()) return extend_greedily(graph, {});
    VertexSet best;
    // The first choice may decide nearly all the others, so it is made both ways.
    for (const Vertex first : {mate[seeds.back()], seeds.back()}) {
        Vote vote(graph, mate, context);
        vote.spread_from(first);
        for (const Vertex seed : seeds) vote.spread_from(seed);
        VertexSet set = extend_greedily(graph, std::move(vote).independent_part());
        if (set.size() > best.size()) best = std::move(set);
    }
    return best;
}

}  // namespace

VertexSet extend_greedily(const Graph& graph, VertexSet start) {
    std::vector<bool> covered(graph.vertex_count(), false);
    const auto cover = [&](Vertex vertex) {
        covered[vertex] = true;
        for (const Vertex neighbor : graph.neighbors(vertex)) covered[neighbor] = true;
    };
    for (const Vertex vertex : start) cover(vertex);
    std::vector<Vertex> order = by_ascending_degree(graph);
    if (graph.is_weighted()) {
        std::vector<std::pair<double, Vertex>> ranked;
        for (const Vertex vertex : order) {
            const auto weight = static_cast<double>(graph.weight(vertex));
            if (!covered[vertex])
                ranked.emplace_back(weight / (1.0 + graph.degree(vertex)), vertex);
        }
        std::ranges::stable_sort(ranked, std::greater(), [](auto each) { return each.first; });
        order.clear();
        for (const auto& [worth, vertex] : ranked) order.push_back(vertex);
    }
    for (const Vertex vertex : order) {
        if (covered[vertex]) continue;
        start.push_back(vertex);
        cover(vertex);
    }
    std::ranges::sort(start);
    return start;
}

VertexSet initial_set(const Graph& graph, Effort& effort) {
    VertexSet greedy = extend_greedily(graph, {});
    const Vertex order = graph.vertex_count();
    if (order < tuning::rounding_order || greedy.size() < order / tuning::rounding_one_in ||
        graph.is_weighted() || !effort.uses(Technique::rounding))
        return greedy;
    auto rounded = effort.attempt(32 * volume(graph), [&](Context& context) {
        return round_matching(graph, find_maximum_matching(graph, context).mate, context);
    });
    if (!rounded || rounded->size() <= greedy.size()) return greedy;
    effort.count(Technique::rounding);
    return std::move(*rounded);
}

}  // namespace kecore::detail
