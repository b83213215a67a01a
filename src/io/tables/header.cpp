// Tells titles and a header from the first edges: by their words, or because they are unlike the
// rows below.

#include "io/tables/header.hpp"

#include <unordered_map>

#include "io/expression/expression.hpp"
#include "io/names/name_table.hpp"
#include "io/tables/ends.hpp"

namespace kecore::io {
namespace {

bool has_digit(std::string_view text) {
    return std::any_of(text.begin(), text.end(), is_digit);
}

/// Whether "node1, node2" goes on as "node3, node4", or "GeneA, GeneB" as "GeneC, GeneD".
bool begins_series(const Row& row, std::size_t column, Rows below) {
    const std::string_view name = row.cell(column);
    const auto is_like = [&](const Row& other) {
        const std::string_view cell = other.cell(column);
        const bool same_stem = name.size() > 2 && cell.size() == name.size() &&
                               cell.starts_with(name.substr(0, name.size() - 1));
        return cell != name && (same_stem || without_digits(cell) == without_digits(name));
    };
    return name.size() > 1 && std::any_of(below.begin(), below.end(), is_like);
}

bool looks_like_edge(const Row& row, EndColumns ends, Rows below) {
    return recurs(row, ends, below) || begins_series(row, ends[0], below);
}

/// The titles that --columns and --where ask for.
Cells wanted_titles(const ReadOptions& options) {
    const std::optional<Expression> where = row_filter(options);
    Cells titles = where ? where->names() : Cells();
    for (const std::string& end : options.columns) {
        titles.push_back(end);
        std::ranges::copy(parts_of_end(end), std::back_inserter(titles));
    }
    std::erase_if(titles, [](const std::string& title) { return as_plain_number(title); });
    return titles;
}

bool names_the_ends(const Row& row, Rows below, Dialect dialect) {
    const auto ends = named_ends(row.cells);
    if (!ends) return false;
    // Above a table of words, "from, to" is a header even if both are among the words.
    const bool plainly = dialect.table &&
                         is_one_of(lowercase(row.cell((*ends)[0])), "source from") &&
                         is_one_of(lowercase(row.cell((*ends)[1])), "target to");
    return plainly || !looks_like_edge(row, *ends, below);
}

/// pandas calls unnamed columns 0, 1 and so on.
bool numbers_the_columns(const Row& row, Rows below) {
    const std::size_t first = row.cell(0).empty() ? 1 : 0;
    if (!counts_columns(row, first)) return false;
    if (first == 1)
        return all_rows(below, [](const Row& other) { return is_number(other.cell(0)); });
    return is_mostly_named(below) && !recurs(row, {0, 1}, below);
}

/// Whether words stand above a column of numbers, or above names that all have digits.
bool stands_out(const Row& row, Rows below, Dialect dialect) {
    if (std::any_of(row.cells.begin(), row.cells.end(),
                    [](const auto& cell) { return is_number(cell); })) {
        return false;
    }
    const auto above_numbers = [&](std::size_t column) {
        const auto is_value = [&](const Row& other) { return is_number(other.cell(column)); };
        return column < 2 ? Column(below, column).is_numeric() : all_rows(below, is_value);
    };
    const bool nameless = row.cell(0).empty() || row.cell(0).starts_with("Unnamed");
    if (nameless && row.cells.size() > 2 && above_numbers(0)) return true;
    if (below.size() > 2 && has_row_names(row.cells, below)) return true;
    if (above_numbers(0) && above_numbers(1)) return dialect.table || below.size() > 1;
    if (row.cells.size() != usual_width(below)) return false;
    if (!below.empty() && !has_digit(row.cell(0)) && Column(below, 0).dates == below.size())
        return true;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const bool missing = row.cells[column].empty() || is_missing_word(row.cells[column]) ||
                             is_one_of(lowercase(row.cells[column]), "inf -inf");
        if (!missing && above_numbers(column) &&
            (column >= 2 || (dialect.table && below.size() > 2)))
            return true;
    }
    return dialect.table && below.size() >= 5 && !has_digit(row.cell(0)) &&
           !has_digit(row.cell(1)) && all_rows(below, [](const Row& other) {
               return has_digit(other.cell(0)) && has_digit(other.cell(1));
           });
}

bool seems_header(const Row& row, Rows below, Dialect dialect) {
    if (row.cells.size() < 2) return false;
    if (!below.empty() && below[0].follows_rule && !is_number(row.cell(0))) return true;
    if (dialect.separator != ' ' && numbers_the_columns(row, below)) return true;
    if (counts_columns(row) && below.size() > 2 && has_row_names(row.cells, below)) return true;
    if (recurs(row, {0, 1}, below)) return false;
    if (stands_out(row, below, dialect)) return true;
    const bool worded = (has_column_words(row.cells) || twin_columns(row.cells).size() > 1) &&
                        !begins_series(row, 0, below);
    return worded && !below.empty() && (dialect.table || below.size() > 2);
}

/// How many leading rows are sentences: one cell of a table, or words above rows of numbers.
std::size_t count_sentences(Rows rows, Dialect dialect) {
    std::size_t count = 0;
    const auto is_sentence = [&](const Row& row) {
        const bool has_value = row.cells.size() == rows.back().cells.size() &&
                               (is_number(row.cells.back()) || row.cells.back().ends_with('}'));
        if (!dialect.table) return !is_number(row.cell(0)) && row.cells.size() > 2 && !has_value;
        return row.cells.size() == 1 && row.cell(0).find(' ') != std::string_view::npos;
    };
    while (count < std::min(rows.size(), most_titles) && is_sentence(rows[count]) &&
           !recurs(rows[count], {0, is_number(rows[count].cell(2)) ? 1U : 0U},
                   rows.subspan(count + 1))) {
        ++count;
    }
    const Rows below = rows.subspan(count);
    const auto is_numeric = [](const Row& row) {
        return is_number(row.cell(0)) && is_number(row.cell(1));
    };
    if (dialect.table) return below.empty() ? 0 : count;
    return below.size() > 1 && all_rows(below.subspan(1), is_numeric) ? count : 0;
}

/// The first row that is as wide as a header would be.
std::size_t first_full_row(Rows rows) {
    const std::size_t width = usual_width(rows);
    for (std::size_t index = 0; index < std::min(rows.size(), most_titles); ++index) {
        if (rows[index].cells.size() >= std::max<std::size_t>(2, width - 1)) return index;
    }
    return 0;
}

/// Numbers above words are no names. Nor need one vertex alone be declared, if edges mention it.
bool may_be_counts(const Row& first, Rows below, EndColumns ends) {
    if (below.size() < 3 || !std::ranges::all_of(first.cells, [](const auto& cell) {
            return as_plain_number(cell).has_value();
        }))
        return false;
    if (Column(below, ends[0]).numbers + Column(below, ends[1]).numbers == 0) return true;
    const auto exceeds = [&](const Row& row) {
        return as_plain_number(row.cell(ends[1])) > as_plain_number(first.cell(0));
    };
    return first.width == 1 && recurs(first, {0, 0}, below) &&
           std::ranges::any_of(below, exceeds) &&
           all_rows(below, [](const Row& row) { return row.cells.size() > 1; });
}

}  // namespace

Header find_header(const TableSample& sample, const ReadOptions& options) {
    const Dialect dialect = sample.dialect;
    const Rows rows = sample.rows;
    if (rows.empty() || options.header == false) return {};
    const auto at = [&](std::size_t index) {
        return Header{.rows_above = index + 1, .row = &rows[index]};
    };

    if (sample.is_frame) return at(0);

    const auto is_wanted = [titles = wanted_titles(options)](const Row& row) {
        return std::ranges::any_of(titles, [&](const std::string& title) {
            return find_title(row.cells, title).has_value();
        });
    };
    const Header commented{.row = &sample.comment};
    if (is_wanted(sample.comment) && !is_wanted(rows.front()) &&
        sample.comment.cells.size() == usual_width(rows)) {
        return commented;
    }
    for (std::size_t index = 0; index < std::min(rows.size(), most_titles); ++index) {
        const Row& row = rows[index];
        const Rows below = rows.subspan(index + 1);
        // A title may have words such as "from" and "to" too, but not the width of the rows.
        const bool fits = dialect.table || below.empty() || row.cells.size() <= usual_width(below);
        if (fits && (is_wanted(row) || names_the_ends(row, below, dialect))) return at(index);
        if (row.cells.size() > 1 && row.cells.size() == usual_width(below) &&
            recurs(row, {0, 1}, below))
            break;
    }

    const std::size_t sentences = count_sentences(rows, dialect);
    const std::size_t first = std::max(sentences, first_full_row(rows));
    const bool titled =
        !dialect.table && sentences != 0 && rows[sentences - 1].cells.size() == usual_width(rows);
    if (titled) return at(sentences - 1);
    if (seems_header(rows[first], rows.subspan(first + 1), dialect)) return at(first);
    if (sample.comment.cells.size() == usual_width(rows) &&
        (named_ends(sample.comment.cells) || (sample.tight_comment && dialect.table))) {
        return commented;
    }
    if (options.header != true) return {.rows_above = sentences};
    return at(rows[0].cells.size() == 1 && is_number(rows[0].cell(0)) ? 0 : first);
}

Header find_header_of_lists(const TableSample& sample, const ReadOptions& options) {
    const Rows rows = sample.rows;
    if (rows.empty()) return {};
    const Row& top = rows.front();
    const Rows below = rows.subspan(1);
    const Column names(below, 0, SIZE_MAX);
    // Where each other name has its row, a first row of names that never come again is a header.
    const bool apart = below.size() > 2 && Column(below, 0).values.size() == names.values.size() &&
                       Column(rows.first(1), 0, SIZE_MAX).shared(names) == 0 &&
                       !is_number(top.cell(0));
    const bool worded =
        top.cells.size() > 1 && !recurs(top, {0, 1}, below) &&
        (apart || has_column_words(top.cells) || lowercase(top.cell(1)).starts_with("neighbo") ||
         (numbers_neighbors(top.cells) && !begins_series(top, 1, below)));
    return options.header.value_or(worded) ? Header{.rows_above = 1, .row = rows.data()} : Header{};
}

Likeness likeness_to_header(const TableSample& sample, Rows data, EndColumns ends) {
    const Row& first = data.front();
    const Rows below = data.subspan(1);
    if (may_be_counts(first, below, ends)) return Likeness::possible;
    if (first.cells.size() < 2 || below.empty()) return Likeness::none;
    if (counts_columns(first) && sample.comment.line == 0) {
        const auto is_same_edge = [](const Row& row) {
            return std::minmax({row.cell(0), row.cell(1)}) ==
                   std::pair<std::string_view, std::string_view>("0", "1");
        };
        // Between blanks or tabs it is the common first edge, unless the rest is in no order.
        const bool shuffled = sample.dialect.separator == '\t' && below.size() >= 10 &&
                              !std::ranges::is_sorted(below, {}, [](const Row& row) {
                                  return as_plain_number(row.cell(0));
                              });
        const bool apart =
            is_mostly_named(below) || (below.size() > 2 && sample.complete &&
                                       !recurs(first, ends, below) && below[0].cell(0) != "2");
        return possible_if((sample.dialect.table || shuffled || apart) &&
                           std::ranges::none_of(below, is_same_edge));
    }
    if (named_ends(first.cells) && !begins_series(first, ends[0], below)) return Likeness::possible;
    const std::string_view name = first.cell(ends[0]);
    const auto is_value = [](const std::string& cell) {
        return is_number(cell) || cell.starts_with('{');
    };
    if (std::ranges::any_of(first.cells, is_value) || name.empty() ||
        looks_like_edge(first, ends, below) || begins_series(first, ends[1], below))
        return Likeness::none;
    // It is an edge that touches no other. That is odd if few of the others are, or have capitals.
    std::unordered_map<std::string_view, int> degree;
    for (const Row& row : below) {
        for (const std::size_t end : ends) ++degree[row.cell(end)];
    }
    const std::size_t alone = std::ranges::count_if(below, [&](const Row& row) {
        return degree[row.cell(ends[0])] + degree[row.cell(ends[1])] == 2;
    });
    const bool lettered = name == "a" || name == "A";
    const auto has_capitals = [&](const Row& row) {
        return std::ranges::all_of(
            ends, [&](std::size_t end) { return row.cell(end) != lowercase(row.cell(end)); });
    };
    const bool capitals =
        has_capitals(first) && 2 * std::ranges::count_if(below, has_capitals) < std::ssize(below);
    return possible_if(capitals || (!lettered && 2 * alone < below.size() &&
                                    (sample.dialect.separator != ' ' || below.size() >= 5)));
}

}  // namespace kecore::io
