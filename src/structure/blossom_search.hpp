#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "matching/alternating_trees.hpp"

namespace kecore::detail {

/// What is known of an edge and the maximum matchings.
enum class Use : std::uint8_t { open, some, none };

/// A Use for each edge, kept at both its ends.
class EdgeUses {
public:
    explicit EdgeUses(const Graph& graph)
        : graph_(graph), uses_(2 * graph.edge_count(), Use::open) {}

    /// `neighbor` must refer to an element of one of the graph's lists.
    [[nodiscard]] Use& at(const Vertex& neighbor) { return uses_[place_of(neighbor)]; }
    [[nodiscard]] Use at(const Vertex& neighbor) const { return uses_[place_of(neighbor)]; }

    void set(Vertex first, Vertex second, Use use) {
        at(*std::ranges::lower_bound(graph_.neighbors(first), second)) = use;
        at(*std::ranges::lower_bound(graph_.neighbors(second), first)) = use;
    }

private:
    [[nodiscard]] std::size_t place_of(const Vertex& neighbor) const {
        return &neighbor - graph_.neighbors(0).data();
    }

    const Graph& graph_;
    Array<Use> uses_;
};

/// Edmonds' search in two forests, a vertex at a time, over the edges that may be of use. Unlike
/// the matcher's it runs to the end, and costs only as much as it reaches.
class BlossomSearch {
public:
    BlossomSearch(const Graph& graph, Mates& mate, const EdgeUses& uses)
        : graph_(graph), mate_(mate), uses_(uses), paths_(mate), label_(mate.size(), unreached) {}

    /// Forgets the last search.
    void clear();
    void exclude(Vertex vertex) { mark(vertex, excluded); }
    /// No augmenting path may join two roots of one forest.
    void add_root(Vertex root, int forest);

    /// Looks at the edges of one even vertex. Returns one that meets the other forest.
    std::optional<Edge> grow(int forest);
    void complete(int forest) {
        while (can_grow(forest)) grow(forest);
    }
    void augment(Edge bridge) { paths_.augment({&bridge, 1}); }

    [[nodiscard]] bool can_grow(int forest) const {
        return forests_[forest].next < forests_[forest].even.size();
    }
    /// The vertices and edges that it has looked at.
    [[nodiscard]] std::size_t work(int forest) const { return forests_[forest].work; }
    [[nodiscard]] std::size_t work_after_growing(int forest) const {
        const Forest& own = forests_[forest];
        return own.work + graph_.degree(own.even[own.next]);
    }
    /// Whether it touches an odd vertex of the other forest, which may yet become even.
    [[nodiscard]] bool leans(int forest) const { return forests_[forest].leans; }

    [[nodiscard]] std::span<const Vertex> reached() const { return reached_; }
    [[nodiscard]] bool is_even(Vertex vertex, int forest) const {
        return label_[vertex] == even(forest);
    }
    /// Odd or excluded. Those of a complete forest are a barrier.
    [[nodiscard]] bool is_barred(Vertex vertex, int forest) const {
        return label_[vertex] == odd(forest) || label_[vertex] == excluded;
    }

private:
    using Label = std::uint8_t;
    static constexpr Label unreached = 0;
    static constexpr Label excluded = 1;
    static constexpr Label odd(int forest) { return static_cast<Label>(2 + forest); }
    static constexpr Label even(int forest) { return static_cast<Label>(4 + forest); }

    struct Forest {
        Array<Vertex> even;
        std::size_t next = 0;
        std::size_t work = 0;
        bool leans = false;
    };

    void mark(Vertex vertex, Label label) {
        label_[vertex] = label;
        reached_.push_back(vertex);
    }
    void add_even(Vertex vertex, Vertex from, int forest);

    const Graph& graph_;
    Mates& mate_;
    const EdgeUses& uses_;
    AlternatingTrees paths_;
    Array<Label> label_;
    Array<Vertex> reached_;
    std::array<Forest, 2> forests_;
};

}  // namespace kecore::detail
