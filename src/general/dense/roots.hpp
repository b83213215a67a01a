#pragma once

#include "general/dense/bit_set_search.hpp"

namespace kecore::detail {

/// The cliques of a graph, divided by their last vertex, the root. The order is that of removing a
/// vertex of least degree again and again, reversed. So the densest part comes first, and no root
/// has more neighbours before it than the degeneracy (Eppstein, Löffler and Strash 2010).
///
/// Roots are numbered by this order. It depends on the graph alone, so that peers agree on it.
class Roots {
public:
    /// No weight may be negative. O(n + m). A stop throws
    /// Interrupted.
    Roots(const Graph& graph, Context& context);

    /// A greedy clique. The vertices that cannot be in one as heavy are left out of all below.
    [[nodiscard]] const std::vector<Vertex>& first_clique() const { return first_clique_; }

    [[nodiscard]] Vertex count() const { return static_cast<Vertex>(bound_.size()); }
    [[nodiscard]] Vertex vertex(Vertex root) const { return vertex_[root]; }
    /// Its neighbours before it, as numbers of roots.
    [[nodiscard]] std::span<const Vertex> earlier(Vertex root) const {
        return std::span(earlier_.targets)
            .subspan(earlier_.offsets[root], earlier_.offsets[root + 1] - earlier_.offsets[root]);
    }
    /// No clique with this root is heavier, by a colouring of the whole graph.
    [[nodiscard]] Weight bound(Vertex root) const { return bound_[root]; }

    /// For one thread.
    struct Scratch {
        /// The neighbours of a root that are left, and for each root its place among them.
        std::vector<Vertex> candidates;
        std::vector<Vertex> place;
        std::vector<Vertex> common;
    };

    using Offer = std::function<void(std::vector<Vertex>)>;

    /// The search among the cliques with this root, unless it is plain that none meets `target`.
    /// Single edges need none, and go to `offer` at once.
    [[nodiscard]] std::optional<BitSetSearch> search(Vertex root, Target target, const Offer& offer,
                                                     Scratch& scratch, Effort& effort) const;

private:
    [[nodiscard]] Weight weight(Vertex root) const { return weight_.empty() ? 1 : weight_[root]; }
    void list_earlier(const Graph& graph, std::span<const Vertex> number, Context& context);
    void bound_by_coloring(const Context& context);
    [[nodiscard]] std::span<const Vertex> common_with(Vertex candidate, Scratch& scratch,
                                                      Effort& effort) const;
    void trim(Vertex root, Weight wanted, const Offer& offer, Scratch& scratch,
              Effort& effort) const;
    [[nodiscard]] BitGraph complement_on(Scratch& scratch, Effort& effort) const;

    std::vector<Vertex> first_clique_;
    std::vector<Vertex> vertex_;
    /// Empty without weights.
    std::vector<Weight> weight_;
    Adjacency earlier_;
    std::vector<Weight> bound_;
};

}  // namespace kecore::detail
