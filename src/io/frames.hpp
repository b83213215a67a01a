#pragma once

// The rules for tables, for one that the caller holds in memory and takes apart itself.

#include "io/tables/layout.hpp"

namespace kecore::io {

struct FramePlan : Remarks {
    Shape shape = Shape::edges;
    /// Of a matrix: whether the first column labels the rows.
    bool labels_on_side = false;
    EndColumns ends{0, 1};
    std::optional<std::size_t> type_column;
};

/// `rows` are the first ones, as a file would spell them, and `complete` if there are no others.
/// `header` is empty for an array. Throws InputError for a table that is no graph.
[[nodiscard]] FramePlan plan_frame(const Cells& header, std::vector<Cells> rows, bool complete,
                                   bool expects_matrix, const ReadOptions& options);

/// As match_labels, for labels that are distinct.
[[nodiscard]] std::optional<std::vector<Vertex>> match_frame_labels(const Cells& rows,
                                                                    const Cells& columns,
                                                                    bool symmetric,
                                                                    Remarks& remarks);

/// Warns of names that may stand for no vertex, or for the same as another.
void review_frame_names(const Cells& names, Remarks& remarks);

}  // namespace kecore::io
