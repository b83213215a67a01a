#pragma once

#include "graph/pattern.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// A matching of rows and columns, which are numbered as the pattern does. The unmatched have
/// no_vertex.
struct Transversal {
    Array<Vertex> column_of;
    Array<Vertex> row_of;
    std::size_t size = 0;
};

/// A maximum one from the rows alone, as most real matrices allow at once. Nothing if that would
/// take longer than building their graph and matching that. O(n + m).
[[nodiscard]] std::optional<Transversal> try_transversal(const Pattern& matrix, Context& context);

}  // namespace kecore::detail
