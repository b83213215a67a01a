#include "io/tables/recognition.hpp"

#include <set>

#include "io/tables/lists.hpp"

namespace kecore::io {
namespace {

/// The other reading is that the rows are no edges. `way_out` is what to do if they are not.
void doubt(Remarks& remarks, Likeness likeness, const std::string& cause,
           const std::string& way_out = {}) {
    remarks.settle(likeness, {(likeness == Likeness::even ? "this is no edge list: "
                                                          : "this may be no edge list: ") +
                                  cause,
                              (way_out.empty() ? "" : way_out + ", or ") +
                                  "give --columns A,B to read two of its columns as they are"});
}

/// An edge index has the edges in its columns, and so a few long rows of whole numbers.
bool may_be_transposed(Rows data, const Surplus& surplus, Remarks& remarks) {
    if (data.size() > 3 || surplus.cells.words() + surplus.cells.fractions != 0) return false;
    const bool long_rows = surplus.widest() > 2 * data.size() + (data.size() == 2 ? 0 : 2);
    if (long_rows && (surplus.named != 0 || surplus.widest() > 7 || data.size() == 1)) {
        doubt(remarks, Likeness::even,
              "it has only " + count_of(data.size(), "row") + ", of " +
                  count_of(surplus.widest(), "number"),
              "transpose it if each column is an edge");
    }
    const Column ends(data, 0, 2);
    return data.size() == 2 && surplus.rows.size() == 2 && ends.is_numeric() &&
           (surplus.named != 0 || ends.is_distinct() || surplus.widest() > 3) &&
           Column(data, 2).is_distinct();
}

/// A weight and a time may each be left out, which makes three lengths and no more.
void check_uneven_numbers(const Surplus& surplus, Remarks& remarks) {
    const bool wide = surplus.widest() > 4;
    if (surplus.widths.size() > 3 || (wide && surplus.is_mostly_named())) {
        doubt(remarks, Likeness::even,
              "its rows have " + std::to_string(*surplus.widths.begin()) + " to " +
                  count_of(surplus.widest(), "cell"),
              "give --format adjlist if they list neighbours");
    }
    if (surplus.widths.size() == 3 && (wide || surplus.is_mostly_named()))
        doubt(remarks, Likeness::possible, "its rows differ in length, as lists of neighbours do");
}

bool is_worded(std::string_view cell) {
    return !is_digit(cell.front()) && !is_number(cell);
}

/// Words after two words may be the rest of a name, unless they are a few categories.
void check_further_words(Rows data, const Surplus& surplus, bool even, bool blanks,
                         Remarks& remarks) {
    const Column ends(data, 0, 2);
    if (ends.is_numeric() || (even && !blanks)) return;
    const auto& words = surplus.cells.values;
    const bool named = std::ranges::any_of(
        words, [&](auto cell) { return is_worded(cell) && ends.values.contains(cell); });
    const std::string cause = surplus.rows.front().cited() + " has more than two words";
    if (blanks && (named ? !even || surplus.widest() > 3 : !even && ends.is_distinct())) {
        doubt(remarks, Likeness::even, cause,
              "put tabs between names that hold blanks, or give --format adjlist if the rows "
              "list neighbours");
    }
    const bool is_category = 2 * words.size() <= data.size() &&
                             words.size() < Column(data, 1).values.size() &&
                             Column(data, 0).values.size() > 1;
    if (named || !even || !is_category)
        doubt(remarks, Likeness::possible,
              cause + ", and a name that holds the separator needs quotes");
}

bool has_two_long_widths(Rows data) {
    std::set<std::size_t> widths;
    for (const Row& row : data) {
        if (row.cells.size() > 2 && !row.cell(2).starts_with('{')) widths.insert(row.width);
    }
    return widths.size() > 1;
}

void check_widths(Dialect dialect, Rows data, Remarks& remarks) {
    const Surplus surplus(data);
    if (surplus.rows.empty()) return;
    if (data.size() == 1 && data[0].cell(0).empty())
        doubt(remarks, Likeness::even, "its only row would be the labels of a matrix");
    if (may_be_transposed(data, surplus, remarks))
        return doubt(remarks, Likeness::possible,
                     "it has only two rows, and each column could be an edge");
    const auto is_as_wide = [&](const Row& row) { return row.width == data[0].width; };
    const bool even = surplus.widths.size() == 1 || (dialect.table && all_rows(data, is_as_wide));
    if (std::ranges::any_of(surplus.cells.values, is_worded))
        return check_further_words(data, surplus, even, dialect.separator == ' ', remarks);
    if (!even) check_uneven_numbers(surplus, remarks);
    if (dialect.table && is_mostly_named(data) && has_two_long_widths(data)) {
        doubt(remarks, Likeness::possible,
              "its rows differ in length, and a name that holds the separator needs quotes");
    }
}

/// A dictionary stands third, unless names hold blanks or the lists run over several lines.
void check_dictionaries(Rows data, Remarks& remarks) {
    for (const Row& row : data) {
        const std::size_t width = plain_width(row);
        const std::string_view next = row.cell(width);
        const auto opens = [](std::string_view cell) {
            return cell == "{}" || cell.starts_with("{'");
        };
        if (opens(row.cell(1)) || (width > 2 && opens(next)))
            doubt(remarks, Likeness::even,
                  row.cited() + " has other than two words before its attributes",
                  "put tabs between names that hold blanks");
    }
}

/// A list of isolated vertices has plain names, once each.
void check_lone_names(Rows data, Remarks& remarks) {
    if (!all_rows(data, [](const Row& row) { return row.cells.size() == 1 && row.width == 1; }))
        return;
    const auto is_joined = [&](const Row& row) {
        const std::string_view name = row.cell(0);
        const bool bits = name.size() >= std::max<std::size_t>(data.size(), 3) &&
                          name.find_first_not_of("01") == name.npos;
        return bits || name.find_first_of("-:>=~/(,;|", 1) != name.npos;
    };
    if (2 * std::ranges::count_if(data, is_joined) > std::ssize(data) ||
        !Column(data, 0).is_distinct()) {
        remarks.settle(Likeness::even, {"no row has two names, such as " + data.front().shown(),
                                        "put a blank, tab or comma between the ends, or give "
                                        "--format edgelist if all vertices are isolated"});
    }
}

void check_headings(Rows data, Remarks& remarks) {
    const Column second(data, 1);
    const bool numeric = second.is_numeric() && 2 * Column(data, 0).numbers >= data.size();
    const std::string way_out = "make it a comment with #";
    std::size_t bullets = 0;
    for (const Row& row : data) {
        const std::string_view first = row.cell(0);
        if (first.starts_with("\xe2\x94") || first.starts_with("\xe2\x95"))
            doubt(remarks, Likeness::even, row.cited() + " is part of a drawing");
        if (is_number(first) && second.words() == 1 && data.size() > 2 && is_keyword(row.cell(1)) &&
            row.cell(1).size() > 1)
            doubt(remarks, Likeness::even, row.cited() + " is a heading", way_out);
        if (is_number(first) || second.values.contains(first)) continue;
        const bool marked = first.find_first_of("*@[") == 0 ||
                            first.find_first_of(":=") != first.npos || row.cell(1) == ":" ||
                            row.cell(1) == "=";
        const bool has_bullet = is_one_of(first, "- * •") && row.cells.size() == 2;
        bullets += has_bullet;
        const bool bullet = has_bullet && bullets > 1 && 2 * bullets >= data.size();
        const bool keyword = is_keyword(first.substr(0, first.find_first_of(":=")));
        const bool lone = row.cells.size() == 1;
        const bool section =
            lone && (keyword ? lowercase(first).ends_with('s') : first.starts_with('*'));
        if (bullet || section || (numeric && marked) || (keyword && (numeric || marked)))
            doubt(remarks, Likeness::even, row.cited() + " is a heading or a keyword", way_out);
    }
}

/// As in "E 1 2 7": a letter says what each line declares.
void check_tags(Rows data, Remarks& remarks) {
    std::set<std::string> tags;
    for (const Row& row : data) {
        if (is_number(row.cell(1)) && is_number(row.cell(2))) tags.insert(lowercase(row.cell(0)));
    }
    const auto is_tag = [](const std::string& word) {
        return is_one_of(word, "a arc e edge link n node t v vertex d dd");
    };
    const bool edges = tags.contains("e") || tags.contains("edge") || tags.contains("arc") ||
                       tags.contains("link") ||
                       (tags == std::set<std::string>{"a"} && data.size() > 2);
    if (edges && std::ranges::all_of(tags, is_tag))
        doubt(remarks, Likeness::even,
              "its lines begin with a tag, as in DIMACS without its \"p edge\" line",
              "keep only the lines of edges");
}

/// As in TGF: each vertex once with its label, a break, and then edges between those vertices.
void check_sections(Rows data, Remarks& remarks) {
    std::unordered_set<std::string_view> declared;
    bool labelled = false;
    for (std::size_t index = 0; index < data.size(); ++index) {
        const Row& row = data[index];
        const auto joins_declared = [&](const Row& other) {
            return declared.contains(other.cell(0)) && declared.contains(other.cell(1));
        };
        const bool breaks = row.follows_gap && joins_declared(row);
        const Rows rest = data.subspan(index + (breaks ? 0 : 1));
        const bool header = !breaks && named_ends(row.cells);
        if (labelled && index > 1 && (breaks || header) && all_rows(rest, joins_declared) &&
            Column(data.first(index), 1).shared(Column(data.first(index), 0)) == 0)
            doubt(remarks, Likeness::even,
                  "it lists vertices, and from line " + std::to_string(row.line) +
                      " their edges, as TGF does",
                  "keep only the edges");
        if (!declared.insert(row.cell(0)).second) return;
        labelled |= row.cells.size() > 1;
    }
}

/// As in x[0.0,Liq] and f(2).
bool is_indexed(std::string_view name) {
    const std::size_t open = name.find_first_of("([{");
    return open != 0 && open != name.npos && name.find_first_of(")]}", open) != name.npos;
}

std::string_view without_punctuation(std::string_view name) {
    if (is_indexed(name)) return name.substr(0, name.find_last_not_of(".,;:") + 1);
    name = name.substr(0, name.find_last_not_of("()[]{}.,;:") + 1);
    return name.substr(name.find_last_of("([{") + 1);
}

/// As in "(0, 2)".
bool is_place(std::string_view name) {
    if (!name.starts_with('(') || !name.ends_with(')')) return false;
    return std::ranges::count(name, ',') == 1 &&
           name.find_first_not_of("0123456789(, )") == name.npos;
}

/// Whether the name is several of `names`, as in "b;c" or "[b, c]".
bool is_list_of(std::string_view name, const Column& names) {
    if (is_indexed(name)) return false;
    std::size_t parts = 0;
    std::size_t known = 0;
    for (std::string_view rest = name; !rest.empty();) {
        const std::string_view part = rest.substr(0, rest.find_first_of(",;| []{}()'"));
        rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        parts += !part.empty();
        known += names.values.contains(part);
    }
    return parts > 1 && 2 * known > parts && !names.values.contains(name);
}

/// Each cell of an end is one whole name, as the other end spells it too.
void check_names(Rows data, EndColumns ends, const Column& first, const Column& second,
                 Remarks& remarks) {
    const auto opens_bracket = [&](const Row& row) {
        const std::string_view name = row.cell(ends[0]);
        return name.find_first_of("([{") != name.npos && name.find_first_of(")]}") == name.npos;
    };
    if (all_rows(data, opens_bracket))
        doubt(remarks, Likeness::even,
              "the separator falls within brackets, as in " + data.front().shown(),
              "remove them, or put tabs between the names");
    if (second.is_numeric() &&
        2 * std::ranges::count_if(first.values, is_place) > std::ssize(first.values))
        doubt(remarks, Likeness::even,
              "its rows are like those of a printed sparse matrix, as " + data.front().shown(),
              "save that with scipy.io.mmwrite");
    if (first.shared(second) == 0 && !(first.is_numeric() && second.is_numeric())) {
        std::unordered_set<std::string_view> bare;
        for (const std::string_view name : first.values) bare.insert(without_punctuation(name));
        const auto meets = [&](std::string_view name) {
            return !without_punctuation(name).empty() && bare.contains(without_punctuation(name));
        };
        if (4 * std::ranges::count_if(second.values, meets) > std::ssize(second.values))
            doubt(remarks, Likeness::even,
                  "punctuation clings to the names, as in " + data.back().shown(), "remove it");
    }
    const auto lists_names = [&](const Row& row) { return is_list_of(row.cell(ends[1]), first); };
    if (first.is_distinct() && 4 * std::ranges::count_if(data, lists_names) > std::ssize(data))
        doubt(remarks, Likeness::even,
              std::ranges::find_if(data, lists_names)->cited() + " has several names in one cell",
              "give each edge its own row");
}

/// Fractions are names only if they recur as names do.
bool are_measures(const Column& first, const Column& second, std::size_t rows) {
    const auto is_measure = [](const Column& column) {
        return 2 * column.fractions > column.filled;
    };
    const std::size_t shared = first.shared(second);
    if (is_measure(first) != is_measure(second)) return shared == 0;
    const std::size_t distinct = first.values.size() + second.values.size() - shared;
    return is_measure(first) && rows > 2 && 4 * distinct > 3 * (first.filled + second.filled);
}

}  // namespace

void check_rows(const TableSample& sample, const Cells& header, Rows data, Remarks& remarks) {
    check_headings(data, remarks);
    check_sections(data, remarks);
    if (!sample.dialect.table) check_dictionaries(data, remarks);
    // Below a header, a row that is too wide gets its warning when it is read.
    if (!header.empty() && (sample.dialect.table || usual_width(data) <= header.size())) return;
    check_lone_names(data, remarks);
    check_tags(data, remarks);
    check_widths(sample.dialect, data, remarks);
}

void check_ends(const Cells& header, Rows data, EndColumns ends, Remarks& remarks) {
    const Column first(data, ends[0]);
    const Column second(data, ends[1]);
    check_names(data, ends, first, second, remarks);
    const auto has_parts = [](std::string_view name) {
        const std::size_t open = std::min(name.find_first_of("(["), name.size());
        const std::size_t close = std::min(name.find_first_of(")]"), name.size());
        return name.find_first_of(" ,;|") < open || name.find_first_of(" ,;|", close) != name.npos;
    };
    if (header.size() > ends[1] && first.is_distinct() &&
        std::ranges::any_of(second.values, has_parts) &&
        is_one_of(lowercase(header[ends[1]]),
                  "variables vars unknowns targets neighbors neighbours"))
        doubt(remarks, Likeness::possible,
              "a cell below " + excerpt(header[ends[1]]) +
                  " may hold several names, where each needs its row");
    if (named_ends(header)) return;
    const std::string as_vertices = "give it to --vertices if it is a table of vertices";
    if (are_measures(first, second, data.size()))
        return doubt(remarks, Likeness::possible,
                     "its ends would be fractions, as in " + data.back().shown(), as_vertices);
    const bool after_names = ends[0] != 0 && !header.empty() && Column(data, 0).is_distinct() &&
                             (is_name_title(header[0]) || first.fractions + second.fractions != 0);
    if (after_names && first.is_numeric() && second.is_numeric() && twin_columns(header).empty())
        return doubt(remarks, Likeness::possible,
                     "each row has a name of its own, and then numbers", as_vertices);
    if (first.shared(second) != 0) return;
    // Two titles for a name, as in "Id,Label", are of one thing. Twins are of two.
    if (header.size() > ends[1] && first.is_distinct() && is_name_title(header[ends[0]]) &&
        is_one_of(lowercase(header[ends[1]]), "label name") && header[ends[0]] != header[ends[1]])
        doubt(remarks, Likeness::even, "its header is " + Row{header}.shown(), as_vertices);
    if (first.words() == 0 && std::min(second.words(), second.numbers) >= 3 && !second.is_numeric())
        doubt(remarks, Likeness::possible,
              "the first end is always a number, and the second now a word and now a number");
}

}  // namespace kecore::io
