#include "general/local/random_walk.hpp"

#include "graph/subgraph.hpp"

namespace kecore::detail {

RandomWalk::RandomWalk(const Graph& graph, std::span<const Vertex> start, Effort& effort)
    : graph_(graph),
      cells_(graph.vertex_count()),
      blockers_(graph.is_weighted() ? cells_.size() : 0),
      mean_weight_(mean_weight(graph)),
      random_(effort.context().rank()) {
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        cells_[vertex].loss = -graph.weight(vertex);
        enter_pool(vertex);
    }
    for (const Vertex vertex : start) flip(vertex, effort);
    while (choices(Move::addition) != 0) flip(pick(Move::addition), effort);
    keep();
}

Vertex RandomWalk::pick(Move move) {
    const std::vector<Vertex>& pool = pools_[index_of(move)];
    assert(!pool.empty());
    return pool[random_.below(pool.size())];
}

void RandomWalk::enter_pool(Vertex vertex) {
    Cell& cell = cells_[vertex];
    if (blockers_.empty()) {
        cell.move = static_cast<Move>(std::min<Weight>(cell.loss + 1, index_of(Move::other)));
    } else {
        cell.move = static_cast<Move>((blockers_[vertex] != 0) + (cell.loss > 0) +
                                      (cell.loss > mean_weight_));
    }
    if (cell.move == Move::other) return;
    std::vector<Vertex>& pool = pools_[index_of(cell.move)];
    cell.place = static_cast<Vertex>(pool.size());
    pool.push_back(vertex);
}

void RandomWalk::leave_pool(Vertex vertex) {
    const Cell& cell = cells_[vertex];
    if (cell.move == Move::other) return;
    std::vector<Vertex>& pool = pools_[index_of(cell.move)];
    cells_[pool.back()].place = cell.place;
    pool[cell.place] = pool.back();
    pool.pop_back();
}

void RandomWalk::flip(Vertex vertex, Effort& effort) {
    Cell& cell = cells_[vertex];
    assert(cell.move == Move::addition);
    cell.member = !cell.member;
    cell.member ? leave_pool(vertex) : enter_pool(vertex);
    if (!std::exchange(cell.moved, true)) moved_.push_back(vertex);
    const Weight change = cell.member ? graph_.weight(vertex) : -graph_.weight(vertex);
    weight_ += change;
    if (!blockers_.empty()) {
        for (const Vertex neighbor : graph_.neighbors(vertex))
            cell.member ? ++blockers_[neighbor] : --blockers_[neighbor];
    }
    for (const Vertex neighbor : graph_.neighbors(vertex)) {
        leave_pool(neighbor);
        cells_[neighbor].loss += change;
        enter_pool(neighbor);
    }
    effort.spend(8 + 4 * graph_.degree(vertex));
}

void RandomWalk::force(Vertex vertex, Effort& effort) {
    for (const Vertex* next = graph_.neighbors(vertex).data(); move_of(vertex) != Move::addition;
         ++next) {
        if (contains(*next)) flip(*next, effort);
    }
    flip(vertex, effort);
    while (choices(Move::addition) != 0) flip(pick(Move::addition), effort);
}

void RandomWalk::keep() {
    for (const Vertex vertex : moved_) {
        cells_[vertex].kept = cells_[vertex].member;
        cells_[vertex].moved = false;
    }
    moved_.clear();
}

void RandomWalk::revert(Effort& effort) {
    // All of them are marked as moved already, so the list does not grow meanwhile.
    for (const bool joining : {false, true}) {
        for (const Vertex vertex : moved_) {
            if (cells_[vertex].kept == joining && contains(vertex) != joining) flip(vertex, effort);
        }
    }
    keep();
}

VertexSet RandomWalk::kept_set() const {
    return vertices_where(cells_.size(), [&](Vertex vertex) { return cells_[vertex].kept; });
}

}  // namespace kecore::detail
