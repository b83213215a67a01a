#pragma once

#include <numeric>
#include <optional>
#include <span>

#include "graph/adjacency.hpp"
#include "support/team.hpp"

namespace kecore::detail {

/// Where a sparse matrix has entries, by rows. A row may have them in any order, and repeated.
/// The functions that make one throw as kecore::dulmage_mendelsohn does.
class Pattern {
public:
    /// The first `rows` vertices of a bipartite graph, against the others.
    Pattern(const Graph& graph, Vertex rows);

    /// From compressed rows. Indices of 32 bits are not copied, and must outlive the pattern.
    template <class Index>
    [[nodiscard]] static Pattern of_rows(std::span<const Index> starts,
                                         std::span<const Index> indices, std::size_t columns);

    /// `entry(index)` gives a row and a column.
    template <class Entry>
    [[nodiscard]] static Pattern of_entries(std::size_t rows, std::size_t columns,
                                            std::size_t count, const Entry& entry);

    Pattern(const Pattern&) = delete;
    Pattern(Pattern&&) = default;

    [[nodiscard]] Vertex rows() const { return rows_; }
    [[nodiscard]] Vertex columns() const { return columns_; }
    /// With repeats, and without.
    [[nodiscard]] std::size_t size() const { return starts_[rows_]; }
    [[nodiscard]] std::size_t count_distinct() const;

    /// The columns of a row, which are numbered from first_column().
    [[nodiscard]] std::span<const Vertex> operator[](Vertex row) const {
        return {indices_ + starts_[row], indices_ + starts_[row + 1]};
    }
    [[nodiscard]] Vertex first_column() const { return graph_ ? rows_ : 0; }

    /// The bipartite graph in which column j is the vertex rows() + j. It may have to be built.
    [[nodiscard]] Graph graph(Team& team) const;

private:
    Pattern(std::size_t rows, std::size_t columns);
    void check_entry(std::uint64_t row, std::uint64_t column) const {
        if (row >= rows_ || column >= columns_) refuse_entry(row, column);
    }
    [[noreturn]] void refuse_entry(std::uint64_t row, std::uint64_t column) const;

    Vertex rows_;
    Vertex columns_;
    std::optional<Graph> graph_;
    Adjacency owned_;
    const std::size_t* starts_ = nullptr;
    const Vertex* indices_ = nullptr;
};

template <class Entry>
Pattern Pattern::of_entries(std::size_t rows, std::size_t columns, std::size_t count,
                            const Entry& entry) {
    Pattern pattern(rows, columns);
    auto& [starts, indices] = pattern.owned_;
    starts.assign(rows + 2, 0);
    for (std::size_t index = 0; index < count; ++index) {
        const auto [row, column] = entry(index);
        pattern.check_entry(row, column);
        ++starts[row + 2];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    indices.resize(count);
    for (std::size_t index = 0; index < count; ++index) {
        const auto [row, column] = entry(index);
        indices[starts[row + 1]++] = static_cast<Vertex>(column);
    }
    pattern.starts_ = starts.data();
    pattern.indices_ = indices.data();
    return pattern;
}

}  // namespace kecore::detail
