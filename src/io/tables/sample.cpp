#include "io/tables/sample.hpp"

#include <map>
#include <set>
#include <utility>

#include "io/names/name_table.hpp"

namespace kecore::io {

namespace {

Row row_of(FieldSplitter& splitter, std::string_view line) {
    const auto& fields = splitter.split(line);
    Row row{.cells = {fields.begin(), fields.end()}, .width = splitter.width()};
    for (std::size_t index = 0; index < fields.size(); ++index) {
        const std::string_view cell = fields[index];
        if (splitter.was_quoted(index)) {
            row.has_idle_quotes |=
                !has_comment_mark(cell) && cell.find_first_of(" \t,;|\"\n") == cell.npos;
        } else if (index < 2 && !cell.empty()) {
            row.has_bare_word |= !is_number(cell) && !is_missing_word(cell);
        }
    }
    return row;
}

/// A header that comes again in joined files must not count as evidence against itself.
bool repeats_heading(const Row& row, const TableSample& sample) {
    const Rows top = Rows(sample.rows).first(std::min(sample.rows.size(), most_titles));
    const std::size_t first = row.cell(0).empty() && !counts_columns(row, 1) ? 1 : 0;
    return row.cells == sample.marked_comment ||
           (!is_number(row.cell(first)) && std::ranges::count(top, row.cells, &Row::cells) != 0);
}

}  // namespace

std::string Row::shown() const {
    std::string joined;
    for (const std::string& text : cells)
        joined.append(&text == cells.data() ? "" : ", ").append(text);
    return excerpt(joined);
}

std::string Row::cited() const {
    return "line " + std::to_string(line) + ", " + shown() + ',';
}

TableSample sample_table(const Sample& sample, Dialect dialect) {
    constexpr std::size_t most_rows = 1000;
    TableSample result{.dialect = dialect};
    std::string_view rest = sample.text;
    std::size_t line_number = 0;
    const auto next_line = [&]() -> std::optional<std::string_view> {
        if (rest.empty()) return std::nullopt;
        ++line_number;
        return take_line(rest);
    };
    std::size_t rows_seen = 0;
    bool repeated = false;
    bool gap = false;
    bool rule = false;
    const auto add = [&](Row row) {
        row.line = line_number;
        row.follows_gap = std::exchange(gap, row.cells.empty());
        if (gap) return;
        row.follows_rule = std::exchange(rule, false);
        ++rows_seen;
        row.follows_repeat = repeated;
        repeated = repeats_heading(row, result);
        if (!repeated) result.rows.push_back(std::move(row));
    };
    FieldSplitter splitter(dialect, next_line);
    // The quotes of a comment need not match.
    FieldSplitter comment_splitter(dialect, [] { return "\""; });
    for (auto line = next_line(); line && rows_seen < most_rows; line = next_line()) {
        const std::string_view content = trimmed(*line);
        const bool comment = is_comment(content, dialect, !result.rows.empty());
        gap |= comment;
        rule |= comment && content.find_first_of("#%`") != 0;
        try {
            if (comment && result.rows.empty() && has_comment_mark(content)) {
                Row row = row_of(comment_splitter, content.substr(1));
                result.comments_alike = row.cell(0) == result.comment.cell(0);
                result.comment = std::move(row);
                result.comment.line = line_number;
                result.marked_comment = row_of(comment_splitter, content).cells;
                result.tight_comment = content.size() > 1 && !is_blank(content[1]);
            } else if (declared_separator(*line) != '\0') {
                if (result.rows.empty()) result.separator_line = line_number;
            } else if (!comment) {
                add(row_of(splitter, *line));
            }
        } catch (const Malformed&) {
            // The sample may end within a quote. The reader finds real faults.
            if (!comment) return result;
        }
    }
    result.complete = sample.complete && rows_seen < most_rows;
    return result;
}

Column::Column(Rows rows, std::size_t begin, std::size_t end) {
    values.reserve(rows.size());
    for (const Row& row : rows) {
        for (std::size_t index = begin; index < std::min(end, row.cells.size()); ++index) {
            const std::string_view cell = row.cells[index];
            if (cell.empty() || is_missing_word(cell)) continue;
            values.insert(cell);
            ++filled;
            const bool digits = std::ranges::all_of(cell, is_digit);
            dates += !digits && is_date(cell);
            if (!digits && !is_number(cell)) continue;
            ++numbers;
            fractions += !digits && cell.find_first_of(".,") != cell.npos && !as_whole_number(cell);
        }
    }
}

std::size_t Column::shared(const Column& other) const {
    return std::ranges::count_if(values, [&](auto value) { return other.values.contains(value); });
}

std::size_t usual_width(Rows rows) {
    std::map<std::size_t, std::size_t> rows_by_width;
    std::size_t usual = 2;
    for (const Row& row : rows) {
        const std::size_t width = row.cells.size();
        if (width >= 2 && ++rows_by_width[width] >= rows_by_width[usual]) usual = width;
    }
    return usual;
}

bool is_mostly_named(Rows rows) {
    const std::size_t named = std::count_if(rows.begin(), rows.end(), [](const Row& row) {
        return !is_number(row.cell(0)) || !is_number(row.cell(1));
    });
    return 2 * named > rows.size();
}

bool counts_rows(Rows rows) {
    std::size_t next = !rows.empty() && rows.front().cell(0) == "0" ? 0 : 1;
    for (const Row& row : rows) {
        if (row.follows_repeat) next = as_plain_number(row.cell(0)).value_or(next);
        if (row.cell(0) != std::to_string(next++)) return false;
    }
    return !rows.empty();
}

std::size_t sound_edges(Rows rows, EndColumns columns) {
    std::set<std::pair<std::string_view, std::string_view>> edges;
    for (const Row& row : rows) {
        const std::pair ends(row.cell(columns[0]), row.cell(columns[1]));
        if (!ends.first.empty() && !ends.second.empty() && ends.first != ends.second)
            edges.insert(ends);
    }
    return edges.size();
}

std::size_t count_loops(Rows rows, EndColumns columns) {
    return std::ranges::count_if(
        rows, [&](const Row& row) { return row.cell(columns[0]) == row.cell(columns[1]); });
}

bool are_linked(EndColumns columns, Rows rows) {
    return Column(rows, columns[0]).shared(Column(rows, columns[1])) != 0 &&
           count_loops(rows, columns) != rows.size();
}

bool is_walk(Rows rows) {
    const auto breaks = [](const Row& row, const Row& next) { return next.cell(0) != row.cell(1); };
    return std::ranges::adjacent_find(rows, breaks) == rows.end();
}

bool has_row_names(const Cells& header, Rows rows) {
    if (!counts_rows(rows)) return false;
    const auto is_wider = [&](const Row& row) { return row.cells.size() == header.size() + 1; };
    if (!is_number(header.front()) && all_rows(rows, is_wider)) return true;
    // pandas counts from 0, and leaves a row short where an end is missing.
    const std::size_t wider = std::ranges::count_if(rows, is_wider);
    return rows[0].cell(0) == "0" &&
           (2 * wider > rows.size() || (wider > 1 && is_wider(rows[0]))) && !is_walk(rows);
}

bool counts_columns(const Row& row, std::size_t first) {
    for (std::size_t column = first; column < row.cells.size(); ++column) {
        if (as_plain_number(row.cells[column]) != column - first) return false;
    }
    return row.cells.size() >= first + 2;
}

bool recurs(const Row& row, EndColumns columns, Rows below) {
    const auto is_end = [&](const std::string& cell) {
        return !cell.empty() && (cell == row.cell(columns[0]) || cell == row.cell(columns[1]));
    };
    return std::any_of(below.begin(), below.end(), [&](const Row& other) {
        return other.cells != row.cells &&
               std::any_of(other.cells.begin(), other.cells.end(), is_end);
    });
}

}  // namespace kecore::io
