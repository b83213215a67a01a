#include "structure/blossom_search.hpp"

namespace kecore::detail {

void BlossomSearch::clear() {
    for (const Vertex vertex : reached_) label_[vertex] = unreached;
    reached_.clear();
    for (Forest& forest : forests_) {
        forest.even.clear();
        forest = {std::move(forest.even)};
    }
}

void BlossomSearch::add_root(Vertex root, int forest) {
    add_even(root, no_vertex, forest);
}

void BlossomSearch::add_even(Vertex vertex, Vertex from, int forest) {
    mark(vertex, even(forest));
    paths_.attach(vertex, from, forests_[forest].even.size());
    forests_[forest].even.push_back(vertex);
    __builtin_prefetch(Adjacency::bounds_of(graph_, vertex));
}

std::optional<Edge> BlossomSearch::grow(int forest) {
    Forest& own = forests_[forest];
    const Vertex vertex = own.even[own.next++];
    ++own.work;
    for (const Vertex& neighbor : graph_.neighbors(vertex)) {
        ++own.work;
        if (uses_.at(neighbor) == Use::none) continue;
        const Label label = label_[neighbor];
        if (label == unreached) {
            mark(neighbor, odd(forest));
            add_even(mate_[neighbor], vertex, forest);
        } else if (label == even(forest)) {
            paths_.shrink(vertex, neighbor, [&](Vertex inner) {
                label_[inner] = label;
                own.even.push_back(inner);
            });
        } else if (label == even(1 - forest)) {
            return Edge(vertex, neighbor);
        }
        own.leans |= label == odd(1 - forest);
    }
    return std::nullopt;
}

}  // namespace kecore::detail
