#pragma once

// From the first rows of a table to how it holds its graph. Each step asks one question:
//
//   dialect      how a line is split into cells
//   matrix       whether the cells are the entries of a matrix
//   header       which rows stand above the data
//   lists        whether the rows are lists of neighbours
//   recognition  whether they have what edges must have
//   ends         which two columns are the ends
//
// Each weighs other readings against the usual one, and Remarks::settle gives the outcome. What
// only the whole table can show is left as clues.

#include "io/clues.hpp"
#include "io/tables/ends.hpp"
#include "io/tables/matrix/matrix.hpp"

namespace kecore::io {

enum class Shape { edges, lists, matrix };

/// Where the edges are, in a table that has one on each row.
struct EdgeLayout {
    Ends ends;
    /// Of --where.
    std::optional<Expression> filter;
    /// As find_groups gives them, with what GroupWatch says of them.
    struct Groups {
        EndColumns columns;
        std::string title;
        std::string joined;
    };
    std::optional<Groups> groups;
    /// A row with more fields than this has a separator too many.
    std::size_t width = SIZE_MAX;
    /// Gephi's column that says "Directed" or "Undirected".
    std::optional<std::size_t> type_column;
    /// For each end, whether it is a number in nearly every row.
    std::array<bool, 2> numeric{};
    /// Whether words stand in quotes, as R writes them, so that a bare NA is none.
    bool quotes_words = false;
    /// The ends of the sample's edges.
    std::unordered_set<std::string> names;
    /// The numbers of the first row, if they could be the sizes of the graph.
    std::vector<std::uint64_t> sizes;
};

struct Layout {
    Dialect dialect;
    Shape shape = Shape::edges;
    /// Titles, and the header unless it labels a matrix.
    std::size_t lines_above = 0;
    /// Those rows as joined files repeat them, but none that could be an edge.
    std::vector<Cells> headings;
    EdgeLayout edges;
    MatrixLayout matrix;
    Clues clues;
    /// Whether each vertex must have exactly one list of neighbours.
    bool lists_every_vertex = false;
};

/// `shape` is the one that --format asks for. Remarks on what was assumed, and what else it could
/// be. Throws Malformed for rows that are no graph.
[[nodiscard]] Layout lay_out(const TableSample& sample, std::optional<Shape> shape,
                             const ReadOptions& options, Remarks& remarks);

}  // namespace kecore::io
