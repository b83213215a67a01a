// A clique through a vertex is an independent set in the complement of its neighbourhood.

#include <algorithm>
#include <numeric>

#include "proof/exact_search.hpp"
#include "proof/findings.hpp"

namespace kecore::proof {
namespace {

class CliqueFinder {
public:
    CliqueFinder(const Graph& graph, const Checkpoint& checkpoint)
        : graph_(graph),
          checkpoint_(checkpoint),
          is_listed_(graph.vertex_count()),
          steps_left_(graph.vertex_count() <= always_searched
                          ? SIZE_MAX
                          : search_allowance + passes * graph.edge_count()) {}

    /// A clique of `vertex` and `allowed` ones that weighs at least `wanted`.
    std::optional<VertexSet> find(Vertex vertex, const std::vector<bool>& allowed, Weight wanted) {
        checkpoint_();
        wanted -= graph_.weight(vertex);
        if (wanted <= 0) return VertexSet{vertex};
        VertexSet around;
        std::ranges::copy_if(graph_.neighbors(vertex), std::back_inserter(around),
                             [&](Vertex other) { return allowed[other]; });
        spend(graph_.degree(vertex));
        for (std::size_t before = 0; before != around.size();) {
            if (sum_of_weights(graph_, around) < wanted) return std::nullopt;
            before = around.size();
            around = with_heavy_neighborhoods(around, wanted);
        }
        if (around.empty()) return std::nullopt;

        const Graph complement = complement_on(around);
        VertexSet all(around.size());
        std::iota(all.begin(), all.end(), 0);
        ExactSearch search(complement, checkpoint_);
        search.allow(steps_left_);
        search.open(all);
        std::optional<VertexSet> found = search.find(wanted);
        steps_left_ = search.steps_left();
        if (!found) return std::nullopt;
        VertexSet clique{vertex};
        for (const Vertex member : *found) clique.push_back(around[member]);
        return clique;
    }

private:
    /// Beyond the allowance, so that a large and easy graph is proved too.
    static constexpr std::size_t passes = 64;

    void spend(std::size_t steps) {
        if (steps > steps_left_) throw ExactSearch::Exhausted();
        steps_left_ -= steps;
    }

    /// Those of `set` that reach `wanted` together with their neighbours in it.
    VertexSet with_heavy_neighborhoods(const VertexSet& set, Weight wanted) {
        for (const Vertex vertex : set) is_listed_[vertex] = true;
        VertexSet kept;
        for (const Vertex vertex : set) {
            const bool is_hub = graph_.degree(vertex) > 8 * set.size();
            spend(is_hub ? 8 * set.size() : graph_.degree(vertex));
            Weight most = graph_.weight(vertex);
            for (const Vertex other : is_hub ? set : graph_.neighbors(vertex)) {
                if (is_hub ? graph_.has_edge(other, vertex) : bool(is_listed_[other]))
                    most += graph_.weight(other);
            }
            if (most >= wanted) kept.push_back(vertex);
        }
        for (const Vertex vertex : set) is_listed_[vertex] = false;
        return kept;
    }

    Graph complement_on(const VertexSet& set) {
        spend(8 * set.size() * set.size());
        std::vector<Edge> edges;
        std::vector<Weight> weights;
        for (Vertex one = 0; one < set.size(); ++one) {
            weights.push_back(graph_.weight(set[one]));
            for (Vertex other = 0; other < one; ++other) {
                if (!graph_.has_edge(set[one], set[other])) edges.emplace_back(one, other);
            }
        }
        return Graph::from_edges(set.size(), edges, 1).with_weights(std::move(weights));
    }

    const Graph& graph_;
    const Checkpoint& checkpoint_;
    std::vector<bool> is_listed_;
    std::size_t steps_left_;
};

/// Removes a vertex while it and its neighbours weigh less than `least`, or its weight is negative.
/// Returns the weight of each closed neighbourhood in what is left, and -1 for the others.
std::vector<Weight> peel(const Graph& graph, Weight least) {
    std::vector<Weight> most(graph.vertex_count(), -1);
    VertexSet light;
    for (Vertex vertex = 0; vertex < most.size(); ++vertex) {
        if (graph.weight(vertex) < 0) continue;
        most[vertex] = graph.weight(vertex);
        for (const Vertex other : graph.neighbors(vertex))
            most[vertex] += std::max<Weight>(graph.weight(other), 0);
        if (most[vertex] < least) light.push_back(vertex);
    }
    for (std::size_t next = 0; next < light.size(); ++next) {
        most[light[next]] = -1;
        for (const Vertex other : graph.neighbors(light[next])) {
            if (most[other] >= least && (most[other] -= graph.weight(light[next])) < least)
                light.push_back(other);
        }
    }
    return most;
}

/// Finds an optimum through each vertex of `order`, or that there is none.
void find_corona(const VertexSet& order, std::vector<bool> allowed, Weight best,
                 CliqueFinder& finder, std::vector<Fact>& facts) {
    for (const Vertex vertex : order) {
        if (facts[vertex].in_some) continue;
        const auto clique = finder.find(vertex, allowed, best);
        allowed[vertex] = clique.has_value();
        if (clique) {
            for (const Vertex member : *clique) facts[member].in_some = true;
        } else {
            facts[vertex] = {false, false};
        }
    }
}

// An optimum that lacks a vertex of positive weight holds one that is not adjacent to it.
void derive_core(const Graph& graph, std::vector<Fact>& facts) {
    const auto size = std::ranges::count(facts, true, &Fact::in_some);
    const auto in_corona = [&](Vertex other) { return facts[other].in_some == true; };
    for (Vertex vertex = 0; vertex < facts.size(); ++vertex) {
        facts[vertex].in_all =
            in_corona(vertex) && graph.weight(vertex) > 0 &&
            std::ranges::count_if(graph.neighbors(vertex), in_corona) + 1 == size;
    }
}

}  // namespace

Findings examine_cliques(const Graph& graph, const VertexSet& clique, bool with_statuses,
                         const Checkpoint& checkpoint) {
    const Weight given = sum_of_weights(graph, clique);
    const std::vector<Weight> most = peel(graph, given);
    Findings findings{std::vector<Fact>(most.size()), {given, given}};
    auto& [facts, best] = findings;
    VertexSet order;
    std::vector<bool> allowed(most.size());
    for (Vertex vertex = 0; vertex < most.size(); ++vertex) {
        allowed[vertex] = most[vertex] >= 0;
        best.high = std::max(best.high, most[vertex]);
        if (allowed[vertex]) {
            order.push_back(vertex);
        } else {
            facts[vertex] = {false, false};
        }
    }
    std::ranges::stable_sort(order, {}, [&](Vertex vertex) { return most[vertex]; });

    CliqueFinder finder(graph, checkpoint);
    try {
        for (std::vector<bool> later = allowed; const Vertex vertex : order) {
            while (const auto heavier = finder.find(vertex, later, best.low + 1))
                best.low = sum_of_weights(graph, *heavier);
            later[vertex] = false;
        }
        best.high = best.low;
        if (!with_statuses) return findings;
        find_corona(order, allowed, best.low, finder, facts);
        derive_core(graph, facts);
    } catch (const ExactSearch::Exhausted&) {
        // What was found until then stays true.
    }
    return findings;
}

}  // namespace kecore::proof
