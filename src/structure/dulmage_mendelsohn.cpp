// The block triangular form, as in Pothen and Fan, "Computing the block triangular form of a sparse
// matrix", 1990.

#include <array>
#include <string>

#include "graph/builder.hpp"
#include "structure/bipartite_blocks.hpp"
#include "structure/structure.hpp"

namespace kecore {
namespace detail {
namespace {

MaximumMatching match_rows(const Pattern& matrix, Context& context) {
    return find_maximum_matching(matrix.graph, context, color_sides(matrix.rows, matrix.columns()));
}

/// Where the parts begin: one of `first` lines, the blocks, and the rest of `count`.
std::vector<Vertex> starts_of(Vertex first, const Array<Vertex>& sizes, Vertex count) {
    std::vector<Vertex> starts{0, first};
    starts.reserve(sizes.size() + 3);
    for (const Vertex size : sizes) starts.push_back(starts.back() + size);
    starts.push_back(count);
    return starts;
}

}  // namespace

Pattern Pattern::of(std::size_t rows, std::size_t columns, Array<Edge> entries, Team& team) {
    if (std::max({rows, columns, rows + columns}) > max_vertices) {
        throw std::length_error("there may be at most " + std::to_string(max_vertices) +
                                " rows and columns together");
    }
    for (auto& [row, column] : entries) {
        if (row >= rows || column >= columns) {
            throw std::out_of_range("the pair " + std::to_string(row) + ", " +
                                    std::to_string(column) + " is outside " + std::to_string(rows) +
                                    " rows and " + std::to_string(columns) + " columns");
        }
        column += static_cast<Vertex>(rows);
    }
    const std::span<const Edge> block = entries;
    return {build_graph(rows + columns, {&block, 1}, team), static_cast<Vertex>(rows)};
}

std::size_t structural_rank(const Pattern& matrix, Context& context) {
    return match_rows(matrix, context.for_passes_over(matrix.graph)).size;
}

DulmageMendelsohn dulmage_mendelsohn(const Pattern& matrix, Context& context) {
    Context& fast = context.for_passes_over(matrix.graph);
    const MaximumMatching matching = match_rows(matrix, fast);
    const BipartiteBlocks blocks = find_blocks(matrix.graph, matching, fast.team());
    // The under-determined part has the rows of A and the columns of D.
    const std::span side = blocks.side;
    const auto count = [](auto sides, Side wanted) {
        return static_cast<Vertex>(std::ranges::count(sides, wanted));
    };
    DulmageMendelsohn result{
        .entries = matrix.graph.edge_count(),
        .structural_rank = matching.size,
        .row_order = std::vector<Vertex>(matrix.rows),
        .column_order = std::vector<Vertex>(matrix.columns()),
        .row_starts =
            starts_of(count(side.first(matrix.rows), Side::out), blocks.sizes, matrix.rows),
        .column_starts = starts_of(count(side.last(matrix.columns()), Side::in), blocks.sizes,
                                   matrix.columns())};

    std::vector<Vertex> next_row = result.row_starts;
    const std::size_t over = blocks.sizes.size() + 1;
    const Vertex shift = result.column_starts[1] - result.row_starts[1];
    for (Vertex row = 0; row < matrix.rows; ++row) {
        const bool square = side[row] == Side::open;
        const Vertex place = next_row[square                  ? blocks.block[row] + 1
                                      : side[row] == Side::in ? over
                                                              : 0]++;
        result.row_order[place] = row;
        if (square) result.column_order[place + shift] = matching.mate[row] - matrix.rows;
    }
    std::array next_column{Vertex{0}, result.column_starts[over]};
    for (Vertex column = 0; column < matrix.columns(); ++column) {
        if (const Side own = side[matrix.rows + column]; own != Side::open)
            result.column_order[next_column[own == Side::in ? 0 : 1]++] = column;
    }
    return result;
}

}  // namespace detail

DulmageMendelsohn dulmage_mendelsohn(std::size_t rows, std::size_t columns,
                                     std::span<const Edge> entries, const Options& options) {
    detail::Context context(options);
    const auto matrix =
        detail::Pattern::of(rows, columns, {entries.begin(), entries.end()}, context.team());
    return detail::dulmage_mendelsohn(matrix, context);
}

}  // namespace kecore
