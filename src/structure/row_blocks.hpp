#pragma once

#include "matching/transversal.hpp"

namespace kecore::detail {

/// The parts of the Dulmage-Mendelsohn decomposition, as they are for the rows.
struct RowBlocks {
    /// For each row its block, in which no entry leads to a lower one, or one of the two values
    /// below.
    Array<Vertex> block;
    Vertex count = 0;

    static constexpr Vertex under = no_vertex - 1;
    static constexpr Vertex over = no_vertex;
};

/// From a maximum `matching`, by one depth-first search that needs no list of a column. O(n + m).
[[nodiscard]] RowBlocks find_row_blocks(const Pattern& matrix, const Transversal& matching);

}  // namespace kecore::detail
