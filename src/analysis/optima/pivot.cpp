#include "analysis/optima/pivot.hpp"

#include <cmath>

#include "general/elimination/tree.hpp"
#include "support/marks.hpp"

namespace kecore::detail {
namespace {

/// Guesses what follows from a side of one vertex, as if an optimum had to take a vertex from each
/// clique of a cover.
class Lookahead {
public:
    Lookahead(const Graph& graph, Effort& effort)
        : graph_(graph),
          effort_(effort),
          cover_(partition_into_cliques(graph, effort)),
          home_(graph.vertex_count(), nullptr) {
        for (const CliqueCover::Clique& clique : cover_.cliques) {
            for (const Vertex member : clique.members) home_[member] = &clique;
        }
    }

    /// The sum of `load` over all that would be decided.
    [[nodiscard]] double relief(Vertex vertex, bool is_in, const auto& load) {
        decided_.reset(home_.size());
        decided_.insert(vertex);
        double sum = 0;
        for (pending_ = {{vertex, is_in}}; !pending_.empty();) {
            const auto [next, is_taken] = pending_.back();
            pending_.pop_back();
            sum += load(next);
            is_taken ? exclude_neighbors(next) : take_last_of_clique(next);
        }
        throw_if_expired(effort_);
        return sum;
    }

    [[nodiscard]] std::optional<Vertex> decisive_vertex(Weight alpha) {
        const Vertex vertex = by_ascending_degree(graph_).back();
        const auto decides_half = [&](bool is_in) {
            return 2 * relief(vertex, is_in, [](Vertex) { return 1; }) >= graph_.vertex_count();
        };
        if (cover_.bound() > alpha || !decides_half(true) || !decides_half(false))
            return std::nullopt;
        return vertex;
    }

private:
    void exclude_neighbors(Vertex vertex) {
        effort_.spend(graph_.degree(vertex));
        for (const Vertex other : graph_.neighbors(vertex)) {
            if (decided_.admit(other)) pending_.emplace_back(other, false);
        }
    }

    void take_last_of_clique(Vertex vertex) {
        if (home_[vertex] == nullptr) return;
        const std::vector<Vertex>& members = home_[vertex]->members;
        effort_.spend(members.size());
        const auto is_free = [&](Vertex member) { return !decided_.contains(member); };
        if (std::ranges::count_if(members, is_free) != 1) return;
        const Vertex last = *std::ranges::find_if(members, is_free);
        decided_.insert(last);
        pending_.emplace_back(last, true);
    }

    const Graph& graph_;
    Effort& effort_;
    CliqueCover cover_;
    std::vector<const CliqueCover::Clique*> home_;
    Marks decided_;
    std::vector<std::pair<Vertex, bool>> pending_;
};

/// For each vertex, about how many times the tables would halve without it.
std::vector<double> loads(const Graph& graph, Effort& effort) {
    const Order order = greedy_order(graph, tuning::most_subsets, 0, Care::quick, effort);
    const auto tree = order.size() == graph.vertex_count()
                          ? EliminationTree::greedy(graph, tuning::most_subsets, effort)
                          : std::nullopt;
    std::vector<double> load(graph.vertex_count(), tree ? 0 : 1);
    if (!tree) {
        for (const Vertex vertex : order) load[vertex] = 0;
        return load;
    }
    double total = 0;
    for (Step step = 0; step < tree->size(); ++step) {
        // By the root, since the next largest tables soon matter too.
        const double work = std::sqrt(tree->work[step]);
        total += work;
        for (const Vertex vertex : tree->separator[step]) load[vertex] += work;
    }
    for (double& each : load) each /= total;
    return load;
}

}  // namespace

std::optional<Vertex> decisive_pivot(const Piece& piece, Effort& effort) {
    return Lookahead(piece.graph, effort).decisive_vertex(piece.alpha());
}

Vertex choose_pivot_to_count(const Piece& piece, Effort& effort) {
    const Graph& graph = piece.graph;
    Lookahead lookahead(graph, effort);
    if (const auto decisive = lookahead.decisive_vertex(piece.alpha())) return *decisive;

    const std::vector<double> load = loads(graph, effort);
    std::vector<Vertex> candidates = by_ascending_degree(graph);
    std::ranges::stable_sort(candidates, {},
                             [&](Vertex each) { return load[each] * graph.degree(each); });
    const Work end = effort.spent() + tuning::short_passes * volume(graph);
    // What would be left of the work, and the vertex.
    std::pair best(HUGE_VAL, candidates.back());
    for (Vertex tried = 0;
         tried < tuning::pivot_candidates && !candidates.empty() && effort.spent() < end; ++tried) {
        const Vertex vertex = candidates.back();
        candidates.pop_back();
        const auto left = [&](bool is_in) {
            return std::exp2(
                -lookahead.relief(vertex, is_in, [&](Vertex each) { return load[each]; }));
        };
        best = std::min(best, {left(true) + left(false), vertex});
    }
    return best.second;
}

}  // namespace kecore::detail
