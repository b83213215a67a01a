// The block triangular form, as in Pothen and Fan, "Computing the block triangular form of a sparse
// matrix", 1990. Most matrices are done by their rows alone. The others become graphs, whose
// searches prefetch and share the work.

#include <array>

#include "structure/bipartite_blocks.hpp"
#include "structure/row_blocks.hpp"
#include "structure/structure.hpp"

namespace kecore {
namespace detail {
namespace {

MaximumMatching match_as_graph(const Pattern& matrix, const Graph& graph, Context& context) {
    return find_maximum_matching(graph, context, color_sides(matrix.rows(), matrix.columns()));
}

/// `column_of` numbers the columns from `first_column`.
DulmageMendelsohn arrange(const Pattern& matrix, const RowBlocks& blocks,
                          std::span<const Vertex> column_of, Vertex first_column) {
    const Vertex over = blocks.count + 1;
    const auto part_of = [&](Vertex row) {
        const Vertex block = blocks.block[row];
        return block == RowBlocks::over ? over : block == RowBlocks::under ? 0 : block + 1;
    };
    DulmageMendelsohn result{.row_order = std::vector<Vertex>(matrix.rows()),
                             .column_order = std::vector<Vertex>(matrix.columns()),
                             .row_starts = std::vector<Vertex>(over + 3, 0)};
    // A counting sort, after which each start has moved down to its place.
    std::vector<Vertex>& starts = result.row_starts;
    for (Vertex row = 0; row < matrix.rows(); ++row) ++starts[part_of(row) + 2];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (Vertex row = 0; row < matrix.rows(); ++row)
        result.row_order[starts[part_of(row) + 1]++] = row;
    starts.pop_back();

    result.structural_rank = matrix.rows() - std::ranges::count(column_of, no_vertex);
    const auto unmatched = static_cast<Vertex>(matrix.columns() - result.structural_rank);
    result.column_starts = starts;
    for (Vertex& start : std::span(result.column_starts).subspan(1)) start += unmatched;
    result.column_starts.back() = matrix.columns();
    for (Vertex place = starts[1]; place < starts[over]; ++place)
        result.column_order[place + unmatched] = column_of[result.row_order[place]] - first_column;
    if (starts[over] - starts[1] == matrix.columns()) return result;

    Array<Vertex> part(matrix.columns(), 0);
    for (Vertex row = 0; row < matrix.rows(); ++row) {
        if (column_of[row] != no_vertex) part[column_of[row] - first_column] = part_of(row);
    }
    std::array next{Vertex{0}, result.column_starts[over]};
    for (Vertex column = 0; column < matrix.columns(); ++column) {
        if (part[column] == 0 || part[column] == over)
            result.column_order[next[part[column] == over]++] = column;
    }
    return result;
}

DulmageMendelsohn decompose_as_graph(const Pattern& matrix, Context& context) {
    const Graph graph = matrix.graph(context.team());
    Context& fast = context.for_passes_over(graph);
    const MaximumMatching matching = match_as_graph(matrix, graph, fast);
    BipartiteBlocks blocks = find_blocks(graph, matching, fast.team());
    static_assert(RowBlocks::under == BipartiteBlocks::in_a &&
                  RowBlocks::over == BipartiteBlocks::in_d);
    DulmageMendelsohn result =
        arrange(matrix, {std::move(blocks.block), static_cast<Vertex>(blocks.sizes.size())},
                std::span(matching.mate).first(matrix.rows()), matrix.rows());
    result.entries = graph.edge_count();
    return result;
}

}  // namespace

std::size_t structural_rank(const Pattern& matrix, Context& context) {
    if (const auto matching = try_transversal(matrix, context)) return matching->size;
    const Graph graph = matrix.graph(context.team());
    return match_as_graph(matrix, graph, context.for_passes_over(graph)).size;
}

DulmageMendelsohn dulmage_mendelsohn(const Pattern& matrix, Context& context) {
    const auto matching = try_transversal(matrix, context);
    if (!matching) return decompose_as_graph(matrix, context);
    DulmageMendelsohn result = arrange(matrix, find_row_blocks(matrix, *matching),
                                       matching->column_of, matrix.first_column());
    result.entries = matrix.count_distinct();
    return result;
}

}  // namespace detail

DulmageMendelsohn dulmage_mendelsohn(std::size_t rows, std::size_t columns,
                                     std::span<const Edge> entries, const Options& options) {
    detail::Context context(options);
    const auto entry = [&](std::size_t index) { return entries[index]; };
    return detail::dulmage_mendelsohn(
        detail::Pattern::of_entries(rows, columns, entries.size(), entry), context);
}

}  // namespace kecore
