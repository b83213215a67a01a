#pragma once

// What makes a table a dense matrix, and when its rows and columns are the same vertices.

#include "io/names/name_store.hpp"
#include "io/tables/matrix/entries.hpp"
#include "io/tables/matrix/triangle.hpp"

namespace kecore::io {

struct MatrixLayout {
    Likeness likeness = Likeness::none;
    /// How many rows stand above the matrix and its labels.
    std::size_t titles = 0;
    bool labels_on_top = false;
    bool labels_on_side = false;
    /// R writes no cell above the side's labels.
    bool has_corner = false;
    bool blanks_for_zeros = false;
    /// Whether the entries that are edges differ.
    bool has_values = false;
    std::optional<Triangle> triangle;
    /// Empty unless the entries are words.
    Vocabulary words;
    Entries entries;
};

/// `header` overrules the evidence for labels on top.
[[nodiscard]] MatrixLayout find_matrix(const TableSample& sample, std::optional<bool> header);

/// For each column, the row that has its label. Nothing if the labels are of two sets, which makes
/// the graph bipartite; that gets a warning if they overlap, or the entries are `symmetric`.
[[nodiscard]] std::optional<std::vector<Vertex>> match_labels(const NameStore& rows,
                                                              const NameStore& columns,
                                                              bool symmetric, Remarks& remarks);

}  // namespace kecore::io
