#include "io/tables/layout.hpp"

#include "io/names/name_table.hpp"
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
    remarks.settle(
        sure ? Likeness::certain : Likeness::likely,
        {"skipped " + count_of(titles.size(), "title row") + ", from " + titles.front().shown(),
         "--no-header reads every row"});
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

void note_header(const Row& header, const Cells& names, const Ends& ends, Rows data,
                 const ReadOptions& options, Remarks& remarks) {
    const auto title = [&](std::size_t column) {
        return column < names.size() ? excerpt(names[column])
                                     : "column " + std::to_string(column + 1);
    };
    const auto name = [&](std::size_t end) {
        std::string joined;
        for (const std::size_t column : ends.prefixes[end]) joined += title(column) + '+';
        return joined + title(ends.columns[end]);
    };
    std::string sentence = "Line " + std::to_string(header.line) +
                           " was taken as a header, with the ends in " + name(0) + " and " +
                           name(1);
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
    const bool like_row = of_matrix ? cells.size() > 2
                                    : cells.size() <= usual_width(sample.rows) + 1 &&
                                          !is_number(cells[0]) && ends.words() != 0 && linked &&
                                          !ends.values.contains(cells[0]);
    remarks.settle(possible_if(like_row),
                   {"line " + std::to_string(sample.comment.line) +
                        " was not read as a row, since it begins with # or %",
                    "such a name needs quotes"});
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

EdgeLayout describe_edges(Dialect dialect, const Cells& header, Rows data, const Ends& ends) {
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
        const std::size_t column = ends.columns[end];
        edges.numeric[end] = ends.prefixes[end].empty() && Column(data, column).is_numeric();
        for (const Row& row : data) {
            if (row.cells.size() > 1) edges.names.emplace(row.cell(column));
        }
    }
    edges.quotes_words = std::ranges::any_of(data, &Row::has_idle_quotes) &&
                         std::ranges::none_of(data, &Row::has_bare_word);
    return edges;
}

/// A column that has no title goes by its number.
Cells titles_of(Cells header, Rows data) {
    if (header.empty()) header.resize(usual_width(data));
    for (std::size_t column = 0; column < header.size(); ++column) {
        if (header[column].empty()) header[column] = std::to_string(column + 1);
    }
    return header;
}

std::optional<EdgeLayout::Groups> describe_groups(const Cells& header, Rows data, EndColumns ends) {
    const auto groups = find_groups(header, data, ends);
    if (!groups) return std::nullopt;
    const Cells titles = titles_of(header, data);
    const auto joined = [&](std::size_t end) {
        return titles[(*groups)[end]] + '+' + titles[ends[end]];
    };
    return EdgeLayout::Groups{*groups, titles[(*groups)[0]], joined(0) + ',' + joined(1)};
}

/// Two columns that share names, and make over twice as many edges as the `ends`.
std::string sounder_columns(Rows data, EndColumns ends) {
    constexpr std::size_t most_weighed = 12;
    const std::size_t width = std::min(usual_width(data), most_weighed);
    std::size_t most = 2 * sound_edges(data, ends);
    std::string best;
    for (std::size_t first = 0; first < width && most < data.size(); ++first) {
        for (std::size_t second = first + 1; second < width; ++second) {
            // A time or a weight beside one of the ends makes distinct edges too.
            const bool apart =
                std::ranges::count(ends, first) + std::ranges::count(ends, second) == 0;
            const Column column(data, second);
            if (column.fractions + column.dates != 0 || (!apart && column.is_numeric())) continue;
            const std::size_t count = sound_edges(data, {first, second});
            if (count <= most || !are_linked({first, second}, data)) continue;
            most = count;
            best = std::to_string(first + 1) + ',' + std::to_string(second + 1);
        }
    }
    return best;
}

/// `assumed` says that neither the user nor the header has named the ends.
Clues find_clues(const Cells& header, Rows data, const Ends& chosen, bool assumed,
                 const ReadOptions& options) {
    constexpr std::size_t most_weighed = 64;
    const EndColumns ends = chosen.columns;
    const Cells titles = titles_of(header, data);
    Clues clues;
    const auto title = [&](std::size_t column) {
        return column < header.size() ? header[column] : "";
    };
    std::ranges::transform(chosen.prefixes[0], std::back_inserter(clues.end_titles), title);
    clues.end_titles.push_back(title(ends[0]));
    bool has_numbers = false;
    // Scores stand last.
    for (std::size_t index = std::min(titles.size(), most_weighed); index-- > 0;) {
        const Column column(data, index);
        if (std::ranges::count(ends, index) != 0 || column.filled == 0) continue;
        clues.has_other_columns = assumed;
        has_numbers |= column.is_numeric();
        const bool counts = index == 0 && counts_rows(data);
        if (column.values.size() > 1 && !counts && options.where.empty())
            clues.ignored_values.push_back(titles[index]);
    }
    if (clues.has_other_columns) clues.sounder_columns = sounder_columns(data, ends);
    const bool titled = ends[0] < header.size() && is_name_title(header[ends[0]]);
    clues.like_vertices = assumed && options.where.empty() && !options.bipartite &&
                          (titled || (has_numbers && data.size() > 2)) &&
                          Column(data, ends[0]).is_distinct() && !are_linked(ends, data);
    return clues;
}

/// Whether --where asks for nothing but the entries of a matrix, or for columns.
bool asks_for_entries(const TableSample& sample, const Expression& where) {
    const auto has_title = [](const Row& row) {
        return find_title(row.cells, "value").has_value();
    };
    const Rows top = Rows(sample.rows).first(std::min(sample.rows.size(), most_titles));
    return std::ranges::all_of(where.names(), [&](const std::string& name) {
        return lowercase(name) == "value" && std::ranges::none_of(top, has_title);
    });
}

/// Returns whether the table is a matrix.
bool lay_out_matrix(const TableSample& sample, bool forced, const ReadOptions& options,
                    const std::optional<Expression>& where, Layout& layout, Remarks& remarks) {
    if (where && !forced && !asks_for_entries(sample, *where)) return false;
    MatrixLayout& matrix = layout.matrix = find_matrix(sample, options.header);
    if (where && !where->names().empty() && matrix.likeness != Likeness::none)
        matrix.likeness = Likeness::certain;
    if (!forced && !remarks.prefer(matrix.likeness, "the table", {"a matrix", "--format matrix"},
                                   as_edges(sample.dialect)))
        return false;
    layout.shape = Shape::matrix;
    if (sample.rows.empty()) return true;
    skip_matrix_titles(sample, layout, remarks);
    if (!forced && !matrix.labels_on_top) doubt_comment(sample, true, remarks);
    // A name and a few measures make a table of vertices too.
    const Row& top = sample.rows[matrix.titles];
    remarks.settle(possible_if(!forced && !sample.expects_matrix && matrix.has_corner &&
                               matrix.has_values && is_name_title(top.cell(0)) &&
                               top.cells.size() < std::min<std::size_t>(sample.rows.size(), 8)),
                   {"its columns were read as vertices, but may be attributes",
                    "give a table of vertices to --vertices, and --format matrix for a matrix"});
    if (matrix.triangle) settle_diagonal(*matrix.triangle, remarks);
    matrix.entries = where ? Entries(*where, sample.dialect) : Entries(matrix.words, remarks);
    if (!where && matrix.has_values) layout.clues.ignored_values = {"value"};
    return true;
}

void lay_out_edges(const TableSample& sample, bool forced, const Cells& header, Rows data,
                   const ReadOptions& options, const std::optional<Expression>& where,
                   Layout& layout, Remarks& remarks) {
    if (!forced) doubt_comment(sample, false, remarks);
    if (!forced && !sample.is_frame) check_rows(sample, header, data, remarks);
    const bool as_written =
        forced && header.empty() && options.columns.empty() && !counts_rows(data);
    const Ends ends = as_written ? Ends() : choose_ends(header, data, options, remarks);
    if (!forced) check_ends(header, data, ends.columns, remarks);
    EdgeLayout& edges = layout.edges = describe_edges(sample.dialect, header, data, ends);
    const bool assumed = !forced && !named_ends(header) &&
                         std::ranges::count(twin_columns(header), ends.columns) == 0;
    layout.clues = find_clues(header, data, ends, assumed, options);
    if (!options.literal && !ends.are_joined())
        edges.groups = describe_groups(header, data, ends.columns);
    if (!where || (header.empty() && data.empty())) return;
    edges.filter = where->bound_to(titles_of(header, data), sample.dialect.separator == ';');
    // A separator too many would shift the cells that are tested.
    if (!header.empty()) edges.width = std::max<std::size_t>(header.size(), 2);
}

}  // namespace

Layout lay_out(const TableSample& sample, std::optional<Shape> shape, const ReadOptions& options,
               Remarks& remarks) {
    if (!shape && !options.columns.empty()) shape = Shape::edges;
    const Dialect dialect = sample.dialect;
    const std::optional<Expression> where = row_filter(options);
    Layout layout{.dialect = dialect, .lines_above = sample.separator_line};
    if (shape.value_or(Shape::matrix) == Shape::matrix &&
        lay_out_matrix(sample, shape.has_value(), options, where, layout, remarks))
        return layout;

    const Header header = header_for(sample, where ? Shape::edges : shape, options);
    const Rows data = Rows(sample.rows).subspan(header.rows_above);
    const Cells names = skip_header(sample, header, layout, remarks);
    if (shape ? shape == Shape::lists
              : !where && remarks.prefer(likeness_below(names, likeness_to_lists(sample, data)),
                                         "the table", {"lists of neighbours", "--format adjlist"},
                                         as_edges(dialect))) {
        if (where) throw Malformed("--where does not apply to lists of neighbours");
        layout.shape = Shape::lists;
        if (header.row != nullptr && !sample.is_frame && !options.header)
            remarks.prefer(Likeness::certain, header.row->cited(), {"a header"},
                           {"a list", "--no-header"});
        return layout;
    }

    lay_out_edges(sample, shape.has_value(), names, data, options, where, layout, remarks);
    const EndColumns ends = layout.edges.ends.columns;
    const bool leading = ends == EndColumns{0, 1};
    if (header.row == nullptr && !options.header && !data.empty()) {
        remarks.prefer(likeness_to_header(sample, data, ends), data.front().cited(),
                       {"a header", "--header"},
                       {data.front().cells.size() > 1 ? "an edge" : "a vertex", "--no-header"});
        if (!shape && !where && leading) layout.edges.sizes = possible_sizes(data);
    } else if (header.row != nullptr && !sample.is_frame &&
               (header.row != &sample.comment || dialect.table || !leading)) {
        note_header(*header.row, names, layout.edges.ends, data, options, remarks);
    }
    return layout;
}

}  // namespace kecore::io
