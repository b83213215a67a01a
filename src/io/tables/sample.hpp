#pragma once

// The first rows of a table, from which its layout is told, and what its columns hold.

#include <span>
#include <unordered_set>
#include <vector>

#include "io/bytes/text.hpp"
#include "io/tables/column_names.hpp"
#include "io/tables/fields.hpp"

namespace kecore::io {

/// How many rows may stand above the header of a table.
inline constexpr std::size_t most_titles = 10;

struct Row {
    /// Without empty cells at the end.
    Cells cells;
    /// The row's last line, from 1.
    std::size_t line = 0;
    /// With the empty cells.
    std::size_t width = cells.size();
    /// Whether a repeated row was left out just above, so that a joined file may begin here.
    bool follows_repeat = false;
    /// Whether a comment or an empty line stands just above.
    bool follows_gap = false;
    /// Whether that line is a rule, as below the header in Markdown.
    bool follows_rule = false;
    /// Whether it has a word without quotes, and one in quotes that it does not need.
    bool has_bare_word = false;
    bool has_idle_quotes = false;

    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
    /// The cells, fit for a message.
    [[nodiscard]] std::string shown() const;
    /// As in `line 3, "a, b",`.
    [[nodiscard]] std::string cited() const;
};

using Rows = std::span<const Row>;

struct TableSample {
    Dialect dialect;
    /// Without comments, empty rows, and repeats of what may be a title or the header.
    std::vector<Row> rows;
    /// Whether that is the whole table.
    bool complete = false;
    /// Whether it is held in memory, with its header apart and nothing but data below.
    bool is_frame = false;
    bool expects_matrix = false;
    /// The last comment above the rows, without its mark. It may be a header.
    Row comment;
    /// The same with its mark, as it would be read among the rows.
    Cells marked_comment;
    /// Whether text follows that comment's mark at once, as in "#Drug".
    bool tight_comment = false;
    /// Whether the comment before it begins with the same cell, as the rows of one vertex do.
    bool comments_alike = false;
    /// The line of "sep=;", or 0.
    std::size_t separator_line = 0;
};

[[nodiscard]] TableSample sample_table(const Sample& sample, Dialect dialect);

/// What one column holds, or several together. Empty cells and words such as NA are not counted.
struct Column {
    Column(Rows rows, std::size_t index) : Column(rows, index, index + 1) {}
    Column(Rows rows, std::size_t begin, std::size_t end);

    /// A few words may be strays, such as a total.
    [[nodiscard]] bool is_numeric() const { return numbers != 0 && 4 * words() <= filled; }
    [[nodiscard]] bool is_distinct() const { return values.size() == filled; }
    [[nodiscard]] std::size_t words() const { return filled - numbers; }
    /// How many of its values the other has too.
    [[nodiscard]] std::size_t shared(const Column& other) const;

    std::unordered_set<std::string_view> values;
    std::size_t filled = 0;
    std::size_t numbers = 0;
    /// Of the numbers, those that are not whole.
    std::size_t fractions = 0;
    /// Of the words, those such as 2020-01-31 and 12:00:00.
    std::size_t dates = 0;
};

/// The commonest number of cells.
[[nodiscard]] std::size_t usual_width(Rows rows);

/// Whether there are rows, and `holds` for all of them.
template <class Holds>
[[nodiscard]] bool all_rows(Rows rows, const Holds& holds) {
    return !rows.empty() && std::ranges::all_of(rows, holds);
}

/// Whether most rows have a word in one of the first two columns.
[[nodiscard]] bool is_mostly_named(Rows rows);

/// Whether the first column counts the rows from 0 or 1, or anew in each joined file.
[[nodiscard]] bool counts_rows(Rows rows);

/// How many distinct edges, that are no loops, the columns would make.
[[nodiscard]] std::size_t sound_edges(Rows rows, EndColumns columns);

/// In how many rows the two columns have the same cell.
[[nodiscard]] std::size_t count_loops(Rows rows, EndColumns columns);

/// Whether the two columns share names, and one is no copy of the other.
[[nodiscard]] bool are_linked(EndColumns columns, Rows rows);

/// Whether each row begins where the last ended, as those of a path do that count up too.
[[nodiscard]] bool is_walk(Rows rows);

/// Whether the rows have a number before the cells that `header` names, as R writes them.
[[nodiscard]] bool has_row_names(const Cells& header, Rows rows);

/// Whether the cells from `first` on are 0, 1 and so on, as pandas calls unnamed columns.
[[nodiscard]] bool counts_columns(const Row& row, std::size_t first = 0);

/// Whether one of these cells of `row` is also in a row of `below` that is not a copy of it.
[[nodiscard]] bool recurs(const Row& row, EndColumns columns, Rows below);

}  // namespace kecore::io
