#pragma once

// What holds for all maximum matchings.

#include <span>

#include "kecore/analysis.hpp"

namespace kecore {

struct GallaiEdmonds {
    VertexSet d;  ///< The vertices that some maximum matching misses.
    VertexSet a;  ///< Their other neighbours.
    VertexSet c;  ///< The rest, which every maximum matching pairs among themselves.
};

/// Each list of edges is ascending, with the lower end first. An edge that is in none of the last
/// three is in some maximum matchings and not in all.
struct MatchingStructure {
    Matching matching;
    GallaiEdmonds gallai_edmonds;
    std::vector<Edge> always;
    std::vector<Edge> never;
    /// Empty unless the time limit or a stop came first.
    std::vector<Edge> undecided;
};

/// One maximum matching, and then O(n + m) for a bipartite graph and O(n m) for any other.
[[nodiscard]] MatchingStructure matching_structure(const Graph& graph, const Options& options = {});

/// The orders of rows and columns that make a sparse matrix block upper triangular.
///
/// Part k has the rows from row_starts[k] up to row_starts[k + 1] of `row_order`, and likewise its
/// columns. The first part is under-determined and the last over-determined, and either may be
/// empty. Those between are square, irreducible, and have entries all along their diagonals.
struct DulmageMendelsohn {
    /// Without repeats.
    std::size_t entries = 0;
    std::size_t structural_rank = 0;
    std::vector<Vertex> row_order;
    std::vector<Vertex> column_order;
    std::vector<Vertex> row_starts;
    std::vector<Vertex> column_starts;
};

/// Each entry is a row and a column, from 0. One maximum matching, and then O(n + m).
/// Throws std::out_of_range for an entry outside the matrix, std::length_error past max_vertices.
[[nodiscard]] DulmageMendelsohn dulmage_mendelsohn(std::size_t rows, std::size_t columns,
                                                   std::span<const Edge> entries,
                                                   const Options& options = {});

}  // namespace kecore
