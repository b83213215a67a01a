#include <map>
#include <queue>

#include "general/bound/clique_cover.hpp"
#include "graph/double_cover.hpp"
#include "graph/subgraph.hpp"
#include "matching/maximum_flow.hpp"
#include "matching/maximum_matching.hpp"
#include "support/marks.hpp"
#include "support/random_numbers.hpp"

namespace kecore::detail {
namespace {

/// Takes cliques off a graph, always at a vertex that has the fewest neighbours left.
class CliquePeeling {
public:
    CliquePeeling(const Graph& graph, Effort& effort)
        : graph_(graph), effort_(effort), degree_(graph.vertex_count()) {
        for (Vertex vertex = 0; vertex < degree_.size(); ++vertex) {
            degree_[vertex] = graph.degree(vertex);
            queue_.emplace(degree_[vertex], vertex);
            weight_left_.push_back(graph.weight(vertex));
        }
    }

    [[nodiscard]] Weight weight_left(Vertex vertex) const { return weight_left_[vertex]; }

    [[nodiscard]] bool is_left(Vertex vertex) const { return degree_[vertex] != no_vertex; }

    /// The next clique of three or more, or that a vertex has no choice but to be in. Empty at
    /// last, or when the budget is spent. It takes all the weight that its lightest member has
    /// left.
    [[nodiscard]] CliqueCover::Clique next() {
        while (!queue_.empty() && effort_.lasts_until(end_)) {
            const auto [degree, vertex] = queue_.top();
            queue_.pop();
            effort_.spend(16);
            if (degree != degree_[vertex] || (degree > 1 && is_bare_[vertex])) continue;
            std::vector<Vertex> clique = clique_at(vertex);
            is_bare_[vertex] = clique.size() < 3;
            if (is_bare_[vertex] && degree > 1) continue;
            const Weight weight = weight_left(
                std::ranges::min(clique, {}, [&](Vertex member) { return weight_left(member); }));
            for (const Vertex member : clique) {
                if ((weight_left_[member] -= weight) == 0) degree_[member] = no_vertex;
            }
            for (const Vertex member : clique) {
                if (is_left(member)) continue;
                effort_.spend(graph_.degree(member));
                for (const Vertex other : graph_.neighbors(member)) {
                    if (is_left(other)) queue_.emplace(--degree_[other], other);
                }
            }
            return {std::move(clique), weight};
        }
        return {};
    }

private:
    /// Adds, again and again, the common neighbour that keeps the most others.
    std::vector<Vertex> clique_at(Vertex vertex) {
        std::vector<Vertex> clique{vertex};
        std::vector<Vertex> common;
        std::ranges::copy_if(graph_.neighbors(vertex), std::back_inserter(common),
                             [&](Vertex other) { return is_left(other); });
        marks_.reset(degree_.size());
        for (const Vertex other : common) marks_.insert(other);
        for (const Vertex other : common) {
            kept_[other] = 0;
            for_neighbors_among(other, common, [&](Vertex) { ++kept_[other]; });
        }
        while (!common.empty()) {
            const Vertex best = std::ranges::max(
                common, {}, [&](Vertex other) { return std::pair(kept_[other], ~degree_[other]); });
            clique.push_back(best);
            const auto lost =
                std::stable_partition(common.begin(), common.end(),
                                      [&](Vertex other) { return graph_.has_edge(other, best); });
            effort_.spend(8 * common.size());
            const std::span<const Vertex> left(common.begin(), lost);
            for (const Vertex gone : std::span(lost, common.end()))
                for_neighbors_among(gone, left, [&](Vertex other) { --kept_[other]; });
            common.resize(left.size());
        }
        std::ranges::sort(clique);
        return clique;
    }

    /// Those in `list`, which is marked, and perhaps other marked ones.
    void for_neighbors_among(Vertex vertex, std::span<const Vertex> list, const auto& visit) {
        const auto around = graph_.neighbors(vertex);
        effort_.spend(std::min(around.size(), 8 * list.size()));
        const bool is_hub = around.size() > 8 * list.size();
        for (const Vertex other : is_hub ? list : around) {
            if (is_hub ? graph_.has_edge(other, vertex) : marks_.contains(other)) visit(other);
        }
    }

    const Graph& graph_;
    Effort& effort_;
    Work end_ = effort_.spent() + tuning::long_passes * volume(graph_);
    /// Among those that are left; no_vertex for the others.
    std::vector<Vertex> degree_;
    std::vector<Weight> weight_left_;
    /// Whether a vertex is known to lie on no triangle that is left.
    std::vector<bool> is_bare_ = std::vector<bool>(degree_.size(), false);
    std::priority_queue<Edge, std::vector<Edge>, std::greater<>> queue_;
    /// For each common neighbour of a growing clique, how many others it is adjacent to.
    std::vector<Vertex> kept_ = std::vector<Vertex>(degree_.size());
    Marks marks_;
};

/// A flow of the double cover counts each weight twice, and so does `cover` from here on.
void add_flow_of(const LabeledGraph& rest, CliqueCover& cover, Effort& effort) {
    cover.unit = 2;
    for (CliqueCover::Clique& clique : cover.cliques) clique.weight *= 2;
    const Vertex order = rest.graph.vertex_count();
    const auto flow = effort.attempt(32 * volume(rest.graph), [&](Context& context) {
        Flow found;
        maximize_flow(double_cover(rest.graph), color_sides(order, order), found, context);
        return found;
    });
    std::map<Edge, Weight> edges;
    for (const auto& [from, to, amount] : flow.value_or(Flow()))
        edges[std::minmax(from, to - order)] += amount;
    std::vector<Weight> covered(order, 0);
    for (const auto& [edge, weight] : edges) {
        cover.cliques.push_back({rest.labels_of({edge.first, edge.second}), weight});
        covered[edge.first] += weight;
        covered[edge.second] += weight;
    }
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        const Weight lacking = 2 * rest.graph.weight(vertex) - covered[vertex];
        if (lacking > 0) cover.cliques.push_back({rest.labels_of({vertex}), lacking});
    }
}

void add_matching_of(const LabeledGraph& rest, CliqueCover& cover, Effort& effort) {
    const auto matching = effort.attempt(16 * volume(rest.graph), [&](Context& context) {
        return find_maximum_matching(rest.graph, context);
    });
    for (Vertex vertex = 0; vertex < rest.label.size(); ++vertex) {
        const Vertex mate = matching ? matching->mate[vertex] : no_vertex;
        if (mate == no_vertex) {
            cover.cliques.push_back({rest.labels_of({vertex})});
        } else if (vertex < mate) {
            cover.cliques.push_back({rest.labels_of({vertex, mate})});
        }
    }
}

/// Each vertex in turn joins the first clique that can take it.
std::vector<VertexSet> first_fit(const Graph& graph, std::span<const Vertex> order) {
    std::vector<VertexSet> cliques;
    std::vector<Vertex> home(graph.vertex_count(), no_vertex);
    std::vector<std::size_t> links;
    for (const Vertex vertex : order) {
        links.assign(cliques.size(), 0);
        for (const Vertex other : graph.neighbors(vertex)) {
            if (home[other] != no_vertex) ++links[home[other]];
        }
        Vertex first = 0;
        while (first < cliques.size() && links[first] != cliques[first].size()) ++first;
        if (first == cliques.size()) cliques.emplace_back();
        cliques[home[vertex] = first].push_back(vertex);
    }
    return cliques;
}

}  // namespace

Weight bound_by_greedy_cliques(const Graph& graph) {
    std::vector<Vertex> order = by_ascending_degree(graph);
    std::ranges::stable_sort(order, std::greater(),
                             [&](Vertex each) { return graph.weight(each); });
    Weight bound = 0;
    for (const VertexSet& clique : first_fit(graph, order)) bound += graph.weight(clique.front());
    return bound;
}

CliqueCover partition_into_cliques(const Graph& graph, Effort& effort) {
    CliqueCover cover;
    CliquePeeling peeling(graph, effort);
    for (auto clique = peeling.next(); !clique.members.empty(); clique = peeling.next()) {
        if (clique.weight != 0) cover.cliques.push_back(std::move(clique));
    }
    LabeledGraph rest =
        LabeledGraph::induced(graph, [&](Vertex vertex) { return peeling.is_left(vertex); });
    if (graph.is_weighted()) {
        rest.graph = weighed(
            rest.graph, [&](Vertex vertex) { return peeling.weight_left(rest.label[vertex]); });
        add_flow_of(rest, cover, effort);
    } else {
        add_matching_of(rest, cover, effort);
    }
    return cover;
}

// Iterated greedy (Culberson 1992): the vertices come clique by clique, the largest first or at
// random, which never takes more cliques than before.
std::vector<VertexSet> regrouped(const Graph& graph, CliqueCover cover, Effort& effort) {
    std::vector<VertexSet> cliques;
    for (CliqueCover::Clique& clique : cover.cliques) cliques.push_back(std::move(clique.members));
    RandomNumbers random;
    for (int round = 0, misses = 0; misses < tuning::fruitless_regroupings && !effort.expired();
         ++round) {
        for (std::size_t size = cliques.size(); size > 1; --size)
            std::swap(cliques[size - 1], cliques[random.below(size)]);
        if (round % 2 == 0) std::ranges::stable_sort(cliques, std::greater(), &VertexSet::size);
        std::vector<Vertex> order;
        for (const VertexSet& clique : cliques)
            order.insert(order.end(), clique.begin(), clique.end());
        const std::size_t before = std::exchange(cliques, first_fit(graph, order)).size();
        misses = cliques.size() < before ? 0 : misses + 1;
        effort.spend(volume(graph) + order.size() * before);
    }
    return cliques;
}

}  // namespace kecore::detail
