#pragma once

// The rules for tables, for one that the caller holds in memory and takes apart itself.

#include "io/tables/layout.hpp"

namespace kecore::io {

/// The first rows of a table, as a file would spell them.
struct Frame {
    /// Empty for an array.
    Cells header;
    std::vector<Cells> rows;
    /// Whether there are no other rows.
    bool complete = false;
    /// The label of each row, unless the rows are only counted.
    Cells labels;
    /// So many of the last columns are the levels of those labels.
    std::size_t levels = 0;
};

struct FramePlan : Layout, Remarks {
    /// Of a matrix: whether `Frame::labels` are those of its rows.
    bool uses_labels = false;
};

/// Throws InputError for a table that is no graph.
[[nodiscard]] FramePlan plan_frame(const Frame& frame, bool expects_matrix,
                                   const ReadOptions& options);

/// As match_labels, for labels that are distinct.
[[nodiscard]] std::optional<std::vector<Vertex>> match_frame_labels(const Cells& rows,
                                                                    const Cells& columns,
                                                                    bool symmetric,
                                                                    Remarks& remarks);

/// Warns of names that may stand for no vertex, or for the same as another.
void review_frame_names(const Cells& names, Remarks& remarks);

}  // namespace kecore::io
