#pragma once

// A table with a row for each vertex: a sheet of vertices, or a table of weights. The graph has
// been read, so its names tell a header from a row and one column from another.

#include "io/names/name_store.hpp"
#include "io/remarks.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {

struct TableSource {
    ReadFunction read;
    std::string name;
    /// Whether it is CSV that a caller has written from a table in memory. That has a header, and
    /// nothing but vertices below it.
    bool is_frame = false;
};

/// What is known before the table is opened.
struct Expectation {
    const NameStore& names;
    /// Whether the table may name vertices that are in no edge.
    bool declares = false;
    /// The titles of the columns that are wanted.
    Cells attributes;
    /// As in Clues.
    Cells end_titles;
    bool is_frame = false;

    /// With --bipartite a bare name stands for both sides, and 1e+05 is how R writes 100000.
    [[nodiscard]] std::vector<Vertex> vertices_named(std::string_view name) const;
    [[nodiscard]] bool is_vertex(std::string_view name) const {
        return !vertices_named(name).empty();
    }
};

class VertexRows {
public:
    /// Reads all of `text`, which must outlive it. Throws Malformed.
    VertexRows(Text& text, Dialect dialect, const Expectation& expected, Remarks& remarks);

    /// One for each column, and empty where it has none.
    [[nodiscard]] const Cells& titles() const { return titles_; }
    /// The first rows.
    [[nodiscard]] Rows sample() const { return Rows(sample_.rows).subspan(rows_above_); }
    [[nodiscard]] Dialect dialect() const { return sample_.dialect; }
    /// Whether the header had no title for the first column, as R writes it.
    [[nodiscard]] bool has_short_header() const { return has_short_header_; }

    [[nodiscard]] std::size_t size() const { return lines_.size(); }
    [[nodiscard]] std::size_t cell_count(std::size_t row) const {
        return first_cell_[row + 1] - first_cell_[row];
    }
    [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const;
    /// The cells of several columns, joined as --columns joins them.
    [[nodiscard]] std::string joined(std::size_t row, std::span<const std::size_t> columns) const;

    /// Whether a number of this row is the sum of those above it.
    [[nodiscard]] bool holds_sum(std::size_t row) const;

    /// Sets the line that an error will name, or none for size().
    void go_to(std::size_t row) const { text_.set_line(row < size() ? lines_[row] : 0); }
    [[nodiscard]] const Text& text() const { return text_; }

private:
    void find_titles(const Expectation& expected, Remarks& remarks);
    void read_rows(const Expectation& expected);

    Text& text_;
    TableSample sample_;
    std::size_t rows_above_ = 0;
    Cells titles_;
    bool has_short_header_ = false;
    /// All cells, one after the other.
    std::string cells_;
    std::vector<std::size_t> cell_starts_{0};
    std::vector<std::size_t> first_cell_{0};
    std::vector<std::size_t> lines_;
};

/// Calls `use` with the rows of a text or a workbook. Of several sheets it takes the one with a
/// name among `sheets`. Throws InputError, also for what `use` throws as Malformed.
void with_vertex_rows(const TableSource& source, const ReadOptions& options,
                      const Expectation& expected, std::string_view sheets, Remarks& remarks,
                      const std::function<void(const VertexRows&)>& use);

}  // namespace kecore::io
