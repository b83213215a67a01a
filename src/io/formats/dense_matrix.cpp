// A matrix with all its cells. Whether it is square shows only at its end, so until then an edge
// is a row's number and a column's.

#include <utility>

#include "io/formats/tables.hpp"

namespace kecore::io {
namespace {

class MatrixReader {
public:
    MatrixReader(Text& text, Collector& graph, const Layout& layout)
        : text_(text),
          graph_(graph),
          dialect_(layout.dialect),
          matrix_(layout.matrix),
          splitter_(layout.dialect, [&text] { return text.next_line(); }) {}

    void read() {
        bool awaits_labels = matrix_.labels_on_top;
        bool after_gap = false;
        while (const auto line = text_.next_line()) {
            if (is_comment(trimmed(*line), dialect_, rows_ != 0 || column_labels_.size() != 0))
                continue;
            const Fields fields = splitter_.split(*line);
            // Where blanks stand for zeros, a row of them has only its separators.
            const bool zeros = !awaits_labels && !matrix_.labels_on_side &&
                               matrix_.blanks_for_zeros && splitter_.width() > 1;
            if (fields.empty() && !zeros) {
                after_gap = rows_ != 0;
            } else if (std::exchange(awaits_labels, false)) {
                read_labels(fields.subspan(matrix_.has_corner ? 1 : 0));
                dialect_.marked_names |= matrix_.labels_on_side;
            } else if (std::exchange(after_gap, false) && rows_ == columns_ &&
                       !matrix_.labels_on_side) {
                throw Malformed("a second matrix; a file holds one");
            } else {
                read_row(fields);
            }
        }
        if (has_totals_) graph_.note("A row or column of totals was skipped; --literal reads it.");
        unknown_.report(graph_);
        graph_.settle(possible_if(has_zero_edges_), doubt_of_zeros());
        matrix_.triangle ? declare_triangle() : declare_vertices();
    }

private:
    static void add_label(NameTable& labels, std::string_view label) {
        if (label.empty()) throw Malformed("a row or column of the matrix has no label");
        if (const std::size_t earlier = labels.size(); labels.intern(label) < earlier)
            throw Malformed("the matrix has the label " + excerpt(label) + " twice");
    }

    void read_labels(Fields labels) {
        if (labels.empty()) throw Malformed("the row of labels has only its corner");
        width_ = labels.size();
        first_label_ = labels.front();
        // "All" is what pandas calls its margins.
        has_totals_ =
            !graph_.options().literal && matrix_.labels_on_side && width_ > 1 &&
            (is_total_word(labels.back()) || is_one_of(labels.back(), "All Degree degree"));
        columns_ = width_ - (has_totals_ ? 1 : 0);
        if (has_totals_) total_label_ = labels.back();
        for (const std::string_view label : labels.first(columns_))
            add_label(column_labels_, label);
    }

    void read_row(Fields fields) {
        const std::size_t left = matrix_.labels_on_side ? 1 : 0;
        if (matrix_.triangle && matrix_.triangle->lacks_first_row && rows_ == 0) {
            if (left != 0) add_label(row_labels_, first_label_);
            ++rows_;
        }
        if (left != 0) {
            const bool total = fields[0] == total_label_ ||
                               (is_total_word(fields[0]) && !graph_.options().literal);
            has_totals_ |= total;
            if (total) return;
            add_label(row_labels_, fields[0]);
        }
        const Fields cells = fields.subspan(left);
        if (matrix_.triangle) {
            columns_ = width_ = rows_ + (matrix_.triangle->has_diagonal ? 1 : 0);
        } else if (width_ == 0) {
            // A separator at the end of the line adds a column only where blanks stand for zeros.
            columns_ = width_ = matrix_.blanks_for_zeros ? splitter_.width() - left : cells.size();
        }
        if (cells.size() > width_ || splitter_.width() - left < width_) {
            throw Malformed("the row has " + count_of(splitter_.width() - left, "entry") +
                            ", but the matrix has " + count_of(width_, "column") +
                            (matrix_.triangle ? " there" : ""));
        }
        for (Vertex column = 0; column < std::min(cells.size(), columns_); ++column) {
            const std::string_view cell = cells[column];
            if (cell.empty() || (cell == "0" && !matrix_.entries.is_filtered())) continue;
            if (matrix_.entries.is_edge(cell)) {
                graph_.add_edge(rows_, column);
                has_zero_edges_ |=
                    matrix_.entries.is_filtered() && rows_ != column && is_zero(cell) == true;
            } else if (is_missing_word(cell)) {
                unknown_.add(text_);
            }
        }
        graph_.context().checkpoint({.stage = "reading rows", .done = rows_});
        graph_.check_size(++rows_ + columns_, row_labels_.text_bytes());
    }

    /// Without a diagonal, the last vertex needs no column.
    void declare_triangle() {
        const SharedNames rows =
            matrix_.labels_on_side ? std::move(row_labels_).into_names() : numbered_names(rows_, 1);
        const SharedNames columns = std::move(column_labels_).into_names();
        for (Vertex column = 0; column < columns->size(); ++column) {
            if (column >= rows_ || rows->name(column) != columns->name(column))
                throw Malformed("the column " + excerpt(columns->name(column)) +
                                " of the triangle has no row in the same place");
        }
        graph_.rename(rows, false);
        graph_.redirect_all(Direction::symmetric);
    }

    void declare_vertices() {
        const SharedNames rows =
            matrix_.labels_on_side ? std::move(row_labels_).into_names() : numbered_names(rows_, 1);
        const SharedNames columns = matrix_.labels_on_top ? std::move(column_labels_).into_names()
                                                          : numbered_names(columns_, 1);
        bool square = rows_ == columns_ && !graph_.expects_matrix();
        if (matrix_.labels_on_top && matrix_.labels_on_side && !graph_.expects_matrix()) {
            const auto row_of = match_labels(
                *rows, *columns, graph_.stored_count() != 0 && is_symmetric(graph_), graph_);
            square = row_of.has_value();
            if (square)
                graph_.for_each_edge([&](Edge& edge) { edge.second = (*row_of)[edge.second]; });
        }
        if (square) {
            graph_.rename(matrix_.labels_on_side ? rows : columns, false);
            if (!graph_.options().bipartite && is_symmetric(graph_))
                graph_.expect_both_directions();
            return;
        }
        if (!graph_.expects_matrix())
            graph_.note("The " + count_of(rows_, "row") + " and " + count_of(columns_, "column") +
                        " are separate vertices, L: and R:.");
        graph_.rename(two_sided_names(rows, columns), true);
        graph_.for_each_edge([&](Edge& edge) { edge.second += rows_; });
    }

    Text& text_;
    Collector& graph_;
    Dialect dialect_;
    const MatrixLayout& matrix_;
    FieldSplitter splitter_;
    NameTable row_labels_;
    NameTable column_labels_;
    Vertex rows_ = 0;
    std::size_t columns_ = 0;
    /// With a column of totals.
    std::size_t width_ = 0;
    std::string first_label_;
    std::optional<std::string> total_label_;
    bool has_totals_ = false;
    bool has_zero_edges_ = false;
    Oddity unknown_{Likeness::certain, "had an entry such as NA, which is no edge",
                    "an edge needs a number"};
};

}  // namespace

void read_matrix_rows(Text& text, Collector& graph, const Layout& layout) {
    text.allow_long_lines();
    MatrixReader(text, graph, layout).read();
}

}  // namespace kecore::io
