#include "io/vertices/header.hpp"

namespace kecore::io {
namespace {

bool has_vertex(const Row& row, const Expectation& expected) {
    return std::ranges::any_of(row.cells,
                               [&](const auto& cell) { return expected.is_vertex(cell); });
}

bool has_wanted_title(const Row& row, const Expectation& expected) {
    return std::ranges::any_of(expected.attributes, [&](const std::string& attribute) {
        return find_title(row.cells, attribute).has_value();
    });
}

bool has_title_of_names(const Row& row, const Expectation& expected) {
    return std::ranges::any_of(row.cells, [&](const std::string& cell) {
        return is_name_title(cell) ||
               (!expected.end_titles.empty() && is_title_of_end(cell, expected.end_titles.back()));
    });
}

/// Each row of weights names a vertex and has a number.
bool heads_weights(const Row& row, const Expectation& expected) {
    const bool all_words = std::ranges::none_of(row.cells, is_number);
    if (expected.is_vertex(row.cell(0))) return all_words && has_wanted_title(row, expected);
    return all_words || is_name_title(row.cell(0)) ||
           (has_wanted_title(row, expected) && !is_number(row.cell(0)));
}

/// A first row that is in no edge may still be a vertex, so it must be unlike those below it.
Likeness likeness_to_titles(const Row& row, Rows below, const Expectation& expected) {
    if (has_vertex(row, expected)) return Likeness::none;
    bool like_row = false;
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
        const std::string& cell = row.cells[index];
        const Column column(below, index);
        if (cell.empty() || is_missing_word(cell)) continue;
        const auto has_digit = [](auto text) { return std::ranges::any_of(text, is_digit); };
        if (!is_number(cell) && column.is_numeric()) return Likeness::certain;
        if (!has_digit(cell) && column.filled > 2 && std::ranges::all_of(column.values, has_digit))
            return Likeness::certain;
        like_row |= is_number(cell) || column.values.contains(cell) ||
                    std::ranges::count(column.values, without_digits(cell), without_digits) != 0;
    }
    if (like_row) return Likeness::none;
    if (has_column_words({row.cells[0], row.cells.back()})) return Likeness::certain;
    return row.cells.size() > 1 ? Likeness::likely : Likeness::possible;
}

Likeness likeness_to_header(const Row& row, Rows below, const Expectation& expected) {
    if (row.cell(0).empty() || (counts_columns(row) && !expected.is_vertex(row.cell(0))))
        return expected.declares && has_vertex(row, expected) && !counts_columns(row, 1)
                   ? Likeness::none
                   : Likeness::certain;
    if (expected.declares) return likeness_to_titles(row, below, expected);
    return heads_weights(row, expected) ? Likeness::certain : Likeness::none;
}

/// For a sheet of vertices whose header is known by its words, or by the titles above it.
std::optional<std::size_t> rows_to_known_header(const TableSample& sample,
                                                const Expectation& expected) {
    const Rows rows = sample.rows;
    const auto is_titled = [&](const Row& row) {
        return row.cells.size() <= std::max(usual_width(rows), rows.back().width) &&
               (has_title_of_names(row, expected) || has_wanted_title(row, expected));
    };
    for (std::size_t index = 0; index < std::min(rows.size(), most_titles); ++index) {
        if (has_vertex(rows[index], expected)) break;
        const bool below_titles =
            index != 0 && rows[index].cells.size() > 1 &&
            all_rows(rows.first(index), [](const Row& row) { return row.cells.size() == 1; });
        if (below_titles &&
            likeness_to_titles(rows[index], rows.subspan(index + 1), expected) == Likeness::certain)
            return index + 1;
        if (is_titled(rows[index]) || (rows[index].width > 1 && is_name_title(rows[index].cell(0))))
            return index + 1;
    }
    if (is_titled(sample.comment) && sample.comment.cells.size() == rows[0].cells.size()) return 0;
    return std::nullopt;
}

}  // namespace

std::size_t count_rows_above(const TableSample& sample, const Expectation& expected,
                             Remarks& remarks) {
    const Rows rows = sample.rows;
    if (expected.is_frame || rows.empty()) return std::min<std::size_t>(rows.size(), 1);
    if (const auto count =
            expected.declares ? rows_to_known_header(sample, expected) : std::nullopt)
        return *count;
    // Titles have one cell, and R leaves that of its row names out of the header.
    std::size_t count = 0;
    for (std::size_t width = 0; count + 1 < rows.size(); width = rows[count++].cells.size()) {
        const Row& row = rows[count];
        if (row.cells.size() <= width && (width > 1 || rows.back().cells.size() == 1)) break;
        const Likeness likeness = likeness_to_header(row, rows.subspan(count + 1), expected);
        if (likeness == Likeness::certain) continue;
        const bool is_header =
            count == 0 &&
            remarks.settle(
                likeness,
                {"line " + std::to_string(row.line) + " of the table of vertices, " + row.shown() +
                     ", was read as " + (likeness > Likeness::even ? "a header" : "a vertex"),
                 "a header that calls the names \"id\" leaves no doubt"});
        if (!is_header) break;
    }
    return count;
}

}  // namespace kecore::io
