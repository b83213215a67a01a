#include "io/tables/layout.hpp"

#include "io/names/name_table.hpp"
#include "io/tables/ends.hpp"
#include "io/tables/header.hpp"
#include "io/tables/lists.hpp"
#include "io/tables/recognition.hpp"

namespace kecore::io {
namespace {

Reading as_edges(Dialect dialect) {
    return {"an edge list", dialect.table ? "--columns 1,2" : "--format edgelist"};
}

void skip_titles(Rows titles, bool sure, Layout& layout, Remarks& remarks) {
    if (titles.empty()) return;
    layout.lines_above = std::max(layout.lines_above, titles.back().line);
    for (const Row& title : titles) layout.headings.push_back(title.cells);
    (sure ? remarks.notes : remarks.warnings)
        .push_back("Skipped " + count_of(titles.size(), "title row") + ", from " +
                   titles.front().shown() + "; --no-header reads every row.");
}

void skip_matrix_titles(const TableSample& sample, Layout& layout, Remarks& remarks) {
    const Rows titles = Rows(sample.rows).first(layout.matrix.titles);
    // Labels that hold blanks make a row too long.
    const bool like_labels = !titles.empty() && !layout.matrix.labels_on_top &&
                             titles.back().width > sample.rows.back().width;
    skip_titles(titles, !like_labels, layout, remarks);
}

/// Returns the names of the columns.
Cells skip_header(const TableSample& sample, const Header& header, Layout& layout,
                  Remarks& remarks) {
    const Rows rows = sample.rows;
    const Rows data = rows.subspan(header.rows_above);
    const bool commented = header.row == &sample.comment;
    const Rows titles = rows.first(header.rows_above - (header.row != nullptr && !commented));
    // Without a header, "New York" alone on a row may be a vertex, if other names have blanks.
    const auto has_blank = [](std::string_view name) { return name.find(' ') != name.npos; };
    const bool like_names = std::ranges::any_of(Column(data, 0, 2).values, has_blank);
    skip_titles(titles, header.row != nullptr || !like_names, layout, remarks);
    if (header.row == nullptr) return {};

    layout.lines_above = std::max(layout.lines_above, header.row->line);
    Cells names = header.row->cells;
    if (!is_number(header.row->cell(0)) || is_mostly_named(data))
        layout.headings.push_back(commented ? sample.marked_comment : names);
    if (has_row_names(names, data)) names.insert(names.begin(), "");
    return names;
}

void note_header(const Row& header, const Cells& names, EndColumns ends, Rows data,
                 const ReadOptions& options, Remarks& remarks) {
    const auto name = [&](std::size_t column) {
        return column < names.size() ? excerpt(names[column])
                                     : "column " + std::to_string(column + 1);
    };
    std::string sentence = "Line " + std::to_string(header.line) +
                           " was taken as a header, with the ends in " + name(ends[0]) + " and " +
                           name(ends[1]);
    if (usual_width(data) > 2 && options.columns.empty()) sentence += " (--columns picks others)";
    if (!options.header) sentence += "; if it is an edge, give --no-header";
    remarks.note(sentence + '.');
}

/// The comment just above the rows may be a row itself, whose first name begins with the mark.
void doubt_comment(const TableSample& sample, bool of_matrix, Remarks& remarks) {
    const Cells& cells = sample.comment.cells;
    if (!sample.tight_comment || cells.size() < 2 || cells.size() + 1 < usual_width(sample.rows))
        return;
    const Column ends(sample.rows, 0, 2);
    const bool linked = ends.values.contains(cells[1]) ||
                        (is_number(cells[1]) ? sample.dialect.table : sample.comments_alike);
    if (of_matrix ? cells.size() > 2
                  : cells.size() <= usual_width(sample.rows) + 1 && !is_number(cells[0]) &&
                        ends.words() != 0 && linked && !ends.values.contains(cells[0])) {
        remarks.warn(
            "Line " + std::to_string(sample.comment.line) +
            " was not read as a row, since it begins with # or %; such a name needs quotes.");
    }
}

/// Lists are of any length, so only a header's words tell it from them.
Header header_for(const TableSample& sample, std::optional<Shape> shape,
                  const ReadOptions& options) {
    const Rows rows = sample.rows;
    const auto are_lists = [&](Rows data) {
        return likeness_to_lists(sample, data) == Likeness::certain;
    };
    if (shape ? shape == Shape::lists : are_lists(rows))
        return find_header_of_lists(sample, options);
    const Header header = find_header(sample, options);
    const bool may_hide_lists =
        !shape && header.rows_above == 0 && header.row == nullptr && !rows.empty();
    return may_hide_lists && are_lists(rows.subspan(1)) ? find_header_of_lists(sample, options)
                                                        : header;
}

/// A header that gives each column its own meaning speaks against lists.
Likeness likeness_below(const Cells& header, Likeness to_lists) {
    if (named_ends(header)) return Likeness::none;
    if (header.size() <= 2 || numbers_neighbors(header)) return to_lists;
    return to_lists == Likeness::certain ? Likeness::possible : Likeness::none;
}

/// Up to three whole numbers, of which the first two reach every end in the sample.
std::vector<std::uint64_t> possible_sizes(Rows data) {
    std::vector<std::uint64_t> sizes;
    for (const std::string& cell : data.front().cells) {
        const auto number = as_plain_number(cell);
        if (!number || sizes.size() == 3) return {};
        sizes.push_back(*number);
    }
    const std::uint64_t largest = std::max(sizes[0], sizes[sizes.size() > 1 ? 1 : 0]);
    const auto within = [&](const Row& row) {
        return as_plain_number(row.cell(0)) <= largest && as_plain_number(row.cell(1)) <= largest;
    };
    if (sizes.size() > 1 && !all_rows(data, within)) sizes.clear();
    return sizes;
}

EdgeLayout describe_edges(Dialect dialect, const Cells& header, Rows data, EndColumns ends) {
    EdgeLayout edges{.ends = ends, .width = std::max<std::size_t>(header.size(), 2)};
    // Without a header the widths have been judged; with one, only a common surplus is meant.
    for (const Row& row : data.first(header.empty() ? data.size() : 0))
        edges.width = std::max(edges.width, row.cells.size());
    if (!header.empty() && Column(data, header.size(), SIZE_MAX).words() == 0 && data.size() > 1 &&
        all_rows(data, [&](const Row& row) { return row.width == data[0].width; }))
        edges.width = std::max(edges.width, usual_width(data));
    if (!dialect.table && header.empty() && std::ranges::any_of(data, [](const Row& row) {
            return row.cell(2).find_first_of("{#") == 0;
        }))
        edges.width = SIZE_MAX;
    if (const auto type = std::ranges::find(header, "type", lowercase); type != header.end())
        edges.type_column = type - header.begin();
    for (const std::size_t end : {0, 1}) {
        const Column column(data, ends[end]);
        edges.numeric[end] = column.is_numeric();
        for (const Row& row : data) {
            if (row.cells.size() > 1) edges.names.emplace(row.cell(ends[end]));
        }
    }
    edges.quotes_words = std::ranges::any_of(data, &Row::has_idle_quotes) &&
                         std::ranges::none_of(data, &Row::has_bare_word);
    return edges;
}

}  // namespace

Layout lay_out(const TableSample& sample, std::optional<Shape> shape, const ReadOptions& options,
               Remarks& remarks) {
    if (!shape && !options.columns.empty()) shape = Shape::edges;
    const Dialect dialect = sample.dialect;
    Layout layout{.dialect = dialect, .lines_above = sample.separator_line};

    if (!shape || shape == Shape::matrix) layout.matrix = find_matrix(sample, options.header);
    if (shape ? shape == Shape::matrix
              : remarks.prefer(layout.matrix.likeness, "the table", {"a matrix", "--format matrix"},
                               as_edges(dialect))) {
        layout.shape = Shape::matrix;
        skip_matrix_titles(sample, layout, remarks);
        if (!shape && !layout.matrix.labels_on_top) doubt_comment(sample, true, remarks);
        return layout;
    }

    const Reading as_lists{"lists of neighbours", "--format adjlist"};
    const Header header = header_for(sample, shape, options);
    const Rows data = Rows(sample.rows).subspan(header.rows_above);
    const Cells names = skip_header(sample, header, layout, remarks);
    if (shape ? shape == Shape::lists
              : remarks.prefer(likeness_below(names, likeness_to_lists(sample, data)), "the table",
                               as_lists, as_edges(dialect))) {
        layout.shape = Shape::lists;
        if (header.row != nullptr && !sample.is_frame && !options.header)
            remarks.prefer(Likeness::certain, header.row->cited(), {"a header"},
                           {"a list", "--no-header"});
        return layout;
    }

    if (!shape) doubt_comment(sample, false, remarks);
    if (!shape && !sample.is_frame) check_rows(sample, names, data, remarks);
    const bool as_written = shape && names.empty() && options.columns.empty() && !counts_rows(data);
    const EndColumns ends =
        as_written ? EndColumns{0, 1} : choose_ends(names, data, options, remarks);
    if (!shape) check_ends(names, data, ends, remarks);
    layout.edges = describe_edges(dialect, names, data, ends);

    if (header.row == nullptr && !options.header && !data.empty()) {
        remarks.prefer(likeness_to_header(sample, data, ends), data.front().cited(),
                       {"a header", "--header"},
                       {data.front().cells.size() > 1 ? "an edge" : "a vertex", "--no-header"});
        if (!shape && ends == EndColumns{0, 1}) layout.edges.sizes = possible_sizes(data);
    } else if (header.row != nullptr && !sample.is_frame &&
               (header.row != &sample.comment || dialect.table || ends != EndColumns{0, 1})) {
        note_header(*header.row, names, ends, data, options, remarks);
    }

    return layout;
}

}  // namespace kecore::io
