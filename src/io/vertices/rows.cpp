#include "io/vertices/rows.hpp"

#include "io/bytes/signatures.hpp"
#include "io/expression/arithmetic.hpp"
#include "io/formats/tables.hpp"
#include "io/tables/dialect.hpp"
#include "io/vertices/header.hpp"

namespace kecore::io {
namespace {

/// A list of names that hold blanks or commas has no separator at all.
Dialect dialect_of(Text& text, const Expectation& expected) {
    constexpr std::size_t most_lines = 1000;
    const auto is_name = [&](std::string_view line) {
        line = trimmed(line);
        return line.find_first_of(" ,;|") != line.npos && expected.is_vertex(line);
    };
    if (expected.is_frame) return {.separator = ',', .table = true};
    if (std::ranges::any_of(content_lines(text.sample().text, most_lines), is_name))
        return {.separator = '\t', .table = true};
    // Another separator would give names that the graph lacks, so a doubt needs no remark.
    Remarks doubts;
    const std::string extension = extension_of(text.file_name());
    return detect_dialect(text.sample(), is_one_of(extension, "csv tsv") ? extension : "edgelist",
                          false, doubts);
}

}  // namespace

std::vector<Vertex> Expectation::vertices_named(std::string_view name) const {
    if (const auto vertex = names.find(name)) return {*vertex};
    // Where the table declares, 007 is a vertex of its own beside 7.
    const bool computed = !declares || name.find_first_of(".+", 1) != name.npos;
    const auto whole = computed ? as_whole_number(name) : std::nullopt;
    if (const auto vertex = whole ? names.find(*whole) : std::nullopt) return {*vertex};
    std::vector<Vertex> vertices;
    if (names.size() == 0 || without_side(names.name(0)).size() == names.name(0).size())
        return vertices;
    for (const char* side : {"L:", "R:"}) {
        if (const auto vertex = names.find(side + whole.value_or(std::string(name))))
            vertices.push_back(*vertex);
    }
    return vertices;
}

VertexRows::VertexRows(Text& text, Dialect dialect, const Expectation& expected, Remarks& remarks)
    : text_(text), sample_(sample_table(text.sample(), dialect)) {
    find_titles(expected, remarks);
    read_rows(expected);
    go_to(size());
}

void VertexRows::find_titles(const Expectation& expected, Remarks& remarks) {
    rows_above_ = count_rows_above(sample_, expected, remarks);
    const Rows rows = sample();
    const bool is_list = all_rows(rows, [](const Row& row) { return row.cells.size() == 1; });
    const std::size_t width = rows.empty() ? 0 : is_list ? 1 : usual_width(rows);
    if (rows_above_ != 0) {
        titles_ = sample_.rows[rows_above_ - 1].cells;
    } else if (sample_.comment.cells.size() == width) {
        titles_ = sample_.comment.cells;
    }
    has_short_header_ = !titles_.empty() && titles_.size() + 1 == width;
    if (has_short_header_) titles_.insert(titles_.begin(), "");
    titles_.resize(std::max(titles_.size(), width));
    // Without a header, a sheet's rows may end early where attributes are missing.
    for (const Row& row : rows.first(expected.declares && rows_above_ == 0 ? rows.size() : 0))
        titles_.resize(std::max(titles_.size(), row.cells.size()));
}

void VertexRows::read_rows(const Expectation& expected) {
    const Dialect dialect = sample_.dialect;
    const Rows above = Rows(sample_.rows).first(expected.is_frame ? 0 : rows_above_);
    const std::size_t lines_above =
        std::max(sample_.separator_line, rows_above_ == 0 ? 0 : sample_.rows[rows_above_ - 1].line);
    // What begins with # is a row if that makes the name of a vertex.
    const auto skips = [&](std::string_view line) {
        if (!has_comment_mark(line))
            return is_comment(line, dialect, true) || declared_separator(line) != '\0';
        return !expected.is_vertex(
                   line.substr(0, line.find_first_of(std::string{dialect.separator, '\t'}))) &&
               (!expected.declares || is_comment(line, dialect, size() + rows_above_ != 0));
    };
    FieldSplitter splitter(dialect, [&] { return text_.next_line(); });
    MemoryBudget memory;
    while (const auto line = text_.next_line()) {
        if (text_.line_number() <= lines_above || skips(trimmed(*line))) continue;
        const Fields fields = splitter.split(*line);
        const auto repeats = [&](const Cells& heading) {
            return std::ranges::equal(fields, heading);
        };
        if (fields.empty() || std::ranges::any_of(above, repeats, &Row::cells) ||
            repeats(sample_.marked_comment))
            continue;
        if (fields.size() > std::max<std::size_t>(titles_.size(), 1))
            throw Malformed(
                "the row has more fields than the others; a name or a decimal comma that holds "
                "the separator needs quotes");
        for (const std::string_view field : fields)
            cell_starts_.push_back((cells_ += field).size());
        first_cell_.push_back(cell_starts_.size() - 1);
        lines_.push_back(text_.line_number());
        const std::size_t bytes = 3 * (cells_.size() + 8 * (cell_starts_.size() + 2 * size()));
        if (!memory.allows(bytes)) memory.refuse("the table", bytes);
    }
    titles_.resize(std::max<std::size_t>(titles_.size(), 1));
}

std::string_view VertexRows::cell(std::size_t row, std::size_t column) const {
    if (column >= cell_count(row)) return {};
    const std::size_t index = first_cell_[row] + column;
    return {cells_.data() + cell_starts_[index], cells_.data() + cell_starts_[index + 1]};
}

std::string VertexRows::joined(std::size_t row, std::span<const std::size_t> columns) const {
    std::string name;
    for (const std::size_t column : columns.first(columns.size() - 1))
        name.append(cell(row, column)) += ':';
    return cell(row, columns.back()).empty() ? "" : name.append(cell(row, columns.back()));
}

bool VertexRows::holds_sum(std::size_t row) const {
    const auto number = [&](std::size_t index, std::size_t column) {
        std::string text(cell(index, column));
        std::ranges::replace(text, ',', '.');
        return scan_decimal(text).value_or(Decimal());
    };
    for (std::size_t column = 0; column < cell_count(row); ++column) {
        const Decimal stated = number(row, column);
        Decimal sum;
        std::size_t terms = 0;
        for (std::size_t index = 0; index < row && stated.digits != 0; ++index) {
            const Decimal term = number(index, column);
            sum = sum + term;
            terms += term.digits != 0;
        }
        if (terms > 2 && std::is_eq(compare(sum, stated))) return true;
    }
    return false;
}

void with_vertex_rows(const TableSource& source, const ReadOptions& options,
                      const Expectation& expected, std::string_view sheets, Remarks& remarks,
                      const std::function<void(const VertexRows&)>& use) {
    const auto stoppable = [&](std::span<char> buffer) {
        if (options.stop.stop_requested()) throw Interrupted();
        return source.read(buffer);
    };
    Text text(stoppable, source.name, {.encoding = expected.is_frame ? "" : options.encoding});
    const auto read = [&](Text& rows, Dialect dialect) {
        use(VertexRows(rows, dialect, expected, remarks));
    };
    try {
        if (text.workbook() != nullptr) {
            // Another sheet would give names that the graph lacks.
            Remarks doubts;
            const std::string doubt =
                "several sheets could be meant; call one " + excerpt(first_word(sheets));
            return read_sheet(text, {.usual = sheets, .doubt = doubt}, doubts, read);
        }
        if (without_leading_space(text.sample().text).starts_with('{'))
            throw Malformed("this looks like JSON, where a table is needed");
        refuse_foreign_text(text.sample().text);
        read(text, dialect_of(text, expected));
    } catch (const Malformed& error) {
        text.fail(error.what());
    }
    remarks.settle(possible_if(text.used_code_page()), doubt_of_code_page());
}

}  // namespace kecore::io
