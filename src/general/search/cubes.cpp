// Heule, Kullmann, Wieringa and Biere, "Cube and conquer", 2011.

#include "general/search/cubes.hpp"

#include "general/local/initial_set.hpp"

namespace kecore::detail {

Cubes::Cubes(const Graph& graph, const OptimumSearch& search, unsigned peer_count) : graph_(graph) {
    const LabeledGraph& kernel = search.hardest_kernel();
    pivots_ = kernel.labels_of(by_ascending_degree(kernel.graph));
    std::erase_if(pivots_, [&](Vertex label) { return label >= graph.vertex_count(); });
    std::ranges::reverse(pivots_);
    pivots_.resize(
        std::min<std::size_t>({pivots_.size(), tuning::cubes_per_peer * peer_count, 62}));
}

// Its own from the largest down, and then those of the others from the smallest up.
void Cubes::start_case(WeightBounds alpha, Effort& effort) {
    const std::size_t last = pivots_.size();
    for (current_ = 0;
         current_ <= last && (is_closed(current_) || !effort.context().owns(current_));)
        ++current_;
    while (current_ > last || is_closed(current_)) --current_;

    std::vector<bool> dropped(graph_.vertex_count(), false);
    for (const Vertex pivot : std::span(pivots_).first(std::min(current_ + 1, last)))
        dropped[pivot] = true;
    taken_.clear();
    if (current_ < last) {
        taken_ = {pivots_[current_]};
        for (const Vertex neighbor : graph_.neighbors(taken_[0])) dropped[neighbor] = true;
    }
    free_ = vertices_where(dropped.size(), [&](Vertex vertex) { return !dropped[vertex]; });
    const Weight taken = weight_of(graph_, taken_);
    search_.emplace(induced_subgraph(graph_, free_),
                    WeightBounds{alpha.low + 1 - taken, alpha.high - taken}, effort);
}

std::optional<VertexSet> Cubes::take_turn(WeightBounds alpha, Effort& effort, Team& team) {
    assert(!done());
    if (!search_ || is_closed(current_)) start_case(alpha, effort);
    const Weight needed = alpha.low + 1 - weight_of(graph_, taken_);
    search_->raise_demand(needed);
    if (!search_->done()) search_->take_turn(effort, team);
    if (search_->done()) {
        close(std::uint64_t{1} << current_);
        effort.count(Technique::cubes);
    }
    if (search_->bounds().low < needed) return std::nullopt;
    VertexSet set = taken_;
    for (const Vertex index : search_->best()) set.push_back(free_[index]);
    return extend_greedily(graph_, std::move(set));
}

}  // namespace kecore::detail
