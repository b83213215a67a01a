#pragma once

#include "general/dense/bit_set.hpp"

namespace kecore::detail {

/// Up to this many words, a row has a power of two of them, for which the search is compiled.
inline constexpr std::size_t widest_compiled = 16;

[[nodiscard]] inline std::size_t width_for(std::size_t order) {
    const std::size_t words = (order + 63) / 64;
    return words <= widest_compiled ? std::bit_ceil(words) : words;
}

/// A graph as a matrix of bits, with the name that each of its vertices has elsewhere.
class BitGraph {
public:
    /// Every two vertices are adjacent, until separate() says otherwise. No `weights` means that
    /// each is 1.
    [[nodiscard]] static BitGraph complete(std::vector<Vertex> labels, std::vector<Weight> weights);
    /// Each vertex is its own label.
    [[nodiscard]] static BitGraph of(const Graph& graph);

    void separate(Vertex first, Vertex second) {
        rows_[first * width_ + second / 64] &= ~(Word{1} << (second % 64));
        rows_[second * width_ + first / 64] &= ~(Word{1} << (first % 64));
    }

    /// The subgraph on `members`, in rows that are just wide enough.
    [[nodiscard]] BitGraph narrowed(const Word* members) const;
    /// The same in a new order: each vertex has the highest degree among itself and those before
    /// it, which makes greedy cliques few.
    [[nodiscard]] BitGraph peeled(const Word* members) const;

    [[nodiscard]] Vertex order() const { return static_cast<Vertex>(labels_.size()); }
    /// The words of a row.
    [[nodiscard]] std::size_t width() const { return width_; }
    [[nodiscard]] const Word* rows() const { return rows_.data(); }
    [[nodiscard]] const Word* neighbors(Vertex vertex) const { return rows() + vertex * width_; }
    [[nodiscard]] Vertex label(Vertex vertex) const { return labels_[vertex]; }
    [[nodiscard]] bool is_weighted() const { return !weights_.empty(); }
    [[nodiscard]] Weight weight(Vertex vertex) const {
        return is_weighted() ? weights_[vertex] : 1;
    }

private:
    /// Without edges.
    BitGraph(std::vector<Vertex> labels, std::vector<Weight> weights);

    [[nodiscard]] BitGraph on(const std::vector<Vertex>& origin) const;
    void copy_rows(const BitGraph& source, std::span<const Vertex> origin);

    std::vector<Vertex> labels_;
    std::vector<Weight> weights_;
    std::size_t width_;
    std::vector<Word> rows_;
};

}  // namespace kecore::detail
