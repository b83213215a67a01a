#include "general/clique_bound.hpp"

#include <algorithm>

#include "general/part.hpp"
#include "graph/adjacency.hpp"

namespace kecore::detail {

void CliqueBound::partition(const Graph& graph) {
    const Vertex order = graph.vertex_count();
    clique_of_.assign(order, no_vertex);
    members_.clear();
    start_.assign(1, 0);
    free_degree_.resize(order);
    for (Vertex vertex = 0; vertex < order; ++vertex) free_degree_[vertex] = graph.degree(vertex);
    for (const Vertex seed : by_ascending_degree(graph)) {
        if (clique_of_[seed] != no_vertex) continue;
        const auto clique = static_cast<Vertex>(start_.size() - 1);
        candidates_.clear();
        for (const Vertex neighbor : graph.neighbors(seed))
            if (clique_of_[neighbor] == no_vertex) candidates_.push_back(neighbor);
        for (Vertex next = seed;;) {
            clique_of_[next] = clique;
            members_.push_back(next);
            marks_.reset(order);
            for (const Vertex neighbor : graph.neighbors(next)) {
                marks_.insert(neighbor);
                --free_degree_[neighbor];
            }
            std::erase_if(candidates_, [&](Vertex other) { return !marks_.contains(other); });
            if (candidates_.empty()) break;
            next = *std::ranges::min_element(candidates_, {},
                                             [&](Vertex other) { return free_degree_[other]; });
        }
        start_.push_back(static_cast<Vertex>(members_.size()));
    }
    effort_->spend(3 * volume(graph));
}

void CliqueBound::blame(Vertex emptied) {
    traced_.reset(left_.size());
    traced_.insert(emptied);
    candidates_.assign(1, emptied);
    while (!candidates_.empty()) {
        const Vertex clique = candidates_.back();
        candidates_.pop_back();
        blamed_.push_back(clique);
        for (const Vertex member : members(clique)) {
            if (killer_[member] != no_vertex && traced_.admit(killer_[member]))
                candidates_.push_back(killer_[member]);
        }
    }
}

bool CliqueBound::fails(const Graph& graph, Vertex vertex) {
    const Vertex home = clique_of_[vertex];
    units_.assign(1, home);
    trail_.clear();
    bool failed = false;
    for (std::size_t next = 0; next < units_.size() && !failed; ++next) {
        const Vertex clique = units_[next];
        const Vertex chosen =
            next == 0 ? vertex : *std::ranges::find(members(clique), no_vertex, [&](Vertex member) {
                return killer_[member];
            });
        effort_->spend(8 + 2 * graph.degree(chosen));
        for (const Vertex neighbor : graph.neighbors(chosen)) {
            const Vertex other = clique_of_[neighbor];
            if (killer_[neighbor] != no_vertex || used_[other]) continue;
            killer_[neighbor] = clique;
            trail_.push_back(neighbor);
            if (--left_[other] == 1) units_.push_back(other);
            if (left_[other] == 0) {
                blame(other);
                failed = true;
                break;
            }
        }
    }
    for (const Vertex killed : trail_) {
        killer_[killed] = no_vertex;
        ++left_[clique_of_[killed]];
    }
    return failed;
}

bool CliqueBound::refute(const Graph& graph, Vertex clique) {
    blamed_.clear();
    used_[clique] = 1;
    for (const Vertex member : members(clique)) {
        if (!fails(graph, member)) {
            used_[clique] = 0;
            return false;
        }
    }
    for (const Vertex other : blamed_) used_[other] = 1;
    return true;
}

std::size_t CliqueBound::operator()(const Graph& graph, std::size_t need) {
    partition(graph);
    const auto count = static_cast<Vertex>(start_.size() - 1);
    std::size_t bound = count;
    left_.resize(count);
    for (Vertex clique = 0; clique < count; ++clique)
        left_[clique] = static_cast<Vertex>(members(clique).size());
    used_.assign(count, 0);
    killer_.assign(graph.vertex_count(), no_vertex);
    const Work end = effort_->spent() + 100 * volume(graph);
    for (std::size_t size = 1; size <= 4; ++size) {
        for (Vertex clique = count; clique-- > 0 && bound >= need && effort_->lasts_until(end);) {
            if (left_[clique] == size && !used_[clique] && refute(graph, clique)) --bound;
        }
    }
    return bound;
}

}  // namespace kecore::detail
