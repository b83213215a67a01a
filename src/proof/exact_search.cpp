#include "proof/exact_search.hpp"

#include <algorithm>

namespace kecore::proof {

ExactSearch::ExactSearch(const Graph& graph, const Checkpoint& checkpoint)
    : graph_(graph),
      checkpoint_(checkpoint),
      open_(graph.vertex_count()),
      uncovered_(open_.size()),
      degree_(open_.size()) {}

void ExactSearch::open(const VertexSet& component) {
    component_ = component;
    chosen_.clear();
    closed_.clear();
    for (const Vertex vertex : component) {
        open_[vertex] = 1;
        degree_[vertex] = graph_.degree(vertex);
    }
    for (const Vertex vertex : component) {
        if (graph_.weight(vertex) < 0) close(vertex);
    }
    // Vertices of low degree go first, as they have the fewest cliques to choose from.
    std::ranges::stable_sort(component_, {}, [&](Vertex vertex) { return degree_[vertex]; });
}

void ExactSearch::spend(std::size_t steps) {
    if (steps > steps_left_) throw Exhausted();
    constexpr std::size_t checkpoint_interval = 1 << 20;
    if (steps > steps_left_ % checkpoint_interval) checkpoint_();
    steps_left_ -= steps;
}

std::span<const Vertex> ExactSearch::scan(Vertex vertex) {
    spend(1 + graph_.degree(vertex));
    return graph_.neighbors(vertex);
}

bool ExactSearch::adjacent(Vertex first, Vertex second) {
    spend(4);
    return graph_.has_edge(first, second);
}

void ExactSearch::close(Vertex vertex) {
    open_[vertex] = 0;
    closed_.push_back(vertex);
    for (const Vertex neighbor : scan(vertex)) {
        // A vertex of higher degree is seldom worth reducing.
        if (is_open(neighbor) && --degree_[neighbor] <= 4) changed_.push_back(neighbor);
    }
}

void ExactSearch::choose(Vertex vertex) {
    chosen_.push_back(vertex);
    close(vertex);
    for (const Vertex neighbor : scan(vertex)) {
        if (is_open(neighbor)) close(neighbor);
    }
}

void ExactSearch::rewind(Mark mark) {
    chosen_.resize(mark.chosen);
    for (; closed_.size() > mark.closed; closed_.pop_back()) {
        open_[closed_.back()] = 1;
        for (const Vertex neighbor : scan(closed_.back())) degree_[neighbor] += open_[neighbor];
    }
}

/// A vertex can stand in for a neighbour that is no heavier, and adjacent to all its other
/// neighbours.
void ExactSearch::reduce() {
    while (!changed_.empty()) {
        const Vertex vertex = changed_.back();
        changed_.pop_back();
        if (!is_open(vertex)) continue;
        for (const Vertex neighbor : scan(vertex)) {
            if (!is_open(neighbor) || degree_[neighbor] < degree_[vertex] ||
                graph_.weight(neighbor) > graph_.weight(vertex))
                continue;
            const auto shared = [&](Vertex other) {
                return other == neighbor || !is_open(other) || adjacent(other, neighbor);
            };
            if (std::ranges::all_of(scan(vertex), shared)) close(neighbor);
        }
        if (degree_[vertex] == 0) choose(vertex);
    }
}

/// The total of greedy cliques that cover the open weight. An independent set meets each once at
/// most.
Weight ExactSearch::cover_by_cliques() {
    spend(3 * component_.size());
    for (const Vertex vertex : component_)
        uncovered_[vertex] = is_open(vertex) ? graph_.weight(vertex) : 0;
    Weight total = 0;
    for (const Vertex vertex : component_) {
        const Weight weight = std::exchange(uncovered_[vertex], 0);
        if (weight == 0) continue;
        total += weight;
        clique_.clear();
        for (const Vertex neighbor : scan(vertex)) {
            const auto joined = [&](Vertex member) { return adjacent(member, neighbor); };
            if (uncovered_[neighbor] == 0 || !std::ranges::all_of(clique_, joined)) continue;
            uncovered_[neighbor] -= std::min(weight, uncovered_[neighbor]);
            clique_.push_back(neighbor);
        }
    }
    return total;
}

std::optional<VertexSet> ExactSearch::find(Weight weight) {
    const Mark root = mark();
    std::optional<VertexSet> found;
    std::vector<std::pair<Mark, Vertex>> to_choose;
    for (changed_ = component_; !found;) {
        reduce();
        if (sum_of_weights(graph_, chosen_) + cover_by_cliques() < weight) {
            if (to_choose.empty()) break;
            rewind(to_choose.back().first);
            choose(to_choose.back().second);
            to_choose.pop_back();
        } else if (closed_.size() == component_.size()) {
            found = chosen_;
        } else {
            const Vertex pivot = std::ranges::max(component_, {}, [&](Vertex vertex) {
                return is_open(vertex) ? 1 + degree_[vertex] : 0;
            });
            to_choose.emplace_back(mark(), pivot);
            close(pivot);
        }
    }
    rewind(root);
    return found;
}

}  // namespace kecore::proof
