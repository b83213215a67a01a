// The names of the graph are known, and so tell a header from a row and one column from another.

#include "io/weight_table.hpp"

#include "io/formats/tables.hpp"
#include "io/tables/dialect.hpp"
#include "io/weights/decimal_marks.hpp"

namespace kecore::io {
namespace {

bool is_name_title(std::string_view title) {
    return is_one_of(lowercase(title), "id name node vertex label key node_id vertex_id nodeid");
}

/// What pandas, R and spreadsheets call the numbers of their rows.
bool is_index_title(std::string_view title) {
    return lowercase(title).starts_with("unnamed") ||
           is_one_of(lowercase(title), "index level_0 x ...1 row # no no. nr");
}

/// As "12%" and "$4" are too, which must be refused and not passed over.
bool may_be_weights(const Column& column) {
    const auto has_digit = [](std::string_view cell) {
        const std::size_t digit = cell.find_first_of("0123456789");
        return digit != cell.npos &&
               (digit == 0 || !is_alphanumeric(cell.front()) || cell[digit - 1] == ' ');
    };
    return column.dates == 0 &&
           2 * std::ranges::count_if(column.values, has_digit) > std::ssize(column.values);
}

class WeightTable {
public:
    WeightTable(const ReadOptions& options, const Names& names, Remarks& remarks)
        : wanted_(options.weight_attribute), names_(names), remarks_(remarks) {}

    void read(Text& text, Dialect dialect, WeightList& weights) {
        const TableSample sample = sample_table(text.sample(), dialect);
        if (!sample.rows.empty()) lay_out(sample, text);
        FieldSplitter splitter(dialect, [&] { return text.next_line(); });
        DecimalMarks marks(dialect.separator == ';');
        const auto name_of = [&](Vertex vertex) { return names_[vertex]; };
        while (const auto line = text.next_line()) {
            const std::string_view content = trimmed(*line);
            if (text.line_number() <= lines_above_ || skips(content, dialect)) continue;
            const std::vector<std::string_view>& cells = splitter.split(*line);
            if (cells.empty() || std::ranges::equal(cells, header_)) continue;
            if (cells.size() > width_)
                throw Malformed(
                    "the row has more fields than the others; a name that holds the separator "
                    "needs quotes");
            const std::string_view name = name_column_ < cells.size() ? cells[name_column_] : "";
            const std::string weight =
                marks.take(weight_column_ < cells.size() ? cells[weight_column_] : "");
            const std::vector<Vertex> vertices = vertices_named(name);
            if (vertices.empty()) throw Malformed("the graph has no vertex " + excerpt(name));
            for (const Vertex vertex : vertices) weights.set(vertex, weight);
            weights.check(name_of);
        }
        marks.tell_of_doubt(remarks_);
    }

private:
    /// With --bipartite a bare name stands for both sides, and 1e+05 is how R writes 100000.
    [[nodiscard]] std::vector<Vertex> vertices_named(std::string_view name) const {
        if (const auto vertex = names_.find(name)) return {*vertex};
        const std::string plain = as_whole_number(name).value_or(std::string(name));
        std::vector<Vertex> vertices;
        for (const char* side : {"", "L:", "R:"}) {
            if (const auto vertex = names_.find(side + plain)) vertices.push_back(*vertex);
        }
        return vertices;
    }

    [[nodiscard]] bool is_vertex(std::string_view name) const {
        return !vertices_named(name).empty();
    }

    /// What begins with # is a row only if that makes the name of a vertex.
    [[nodiscard]] bool skips(std::string_view line, Dialect dialect) const {
        if (!has_comment_mark(line)) return is_comment(line, dialect, true);
        return !is_vertex(line.substr(0, line.find_first_of(std::string{dialect.separator, '\t'})));
    }

    [[nodiscard]] bool is_header(const Row& row) const {
        if (row.cell(0).empty() || (counts_columns(row) && !is_vertex(row.cell(0)))) return true;
        const bool all_words = std::ranges::none_of(row.cells, is_number);
        const bool heads_weights = !weight_titles(row.cells).empty();
        if (is_vertex(row.cell(0))) return all_words && heads_weights;
        return all_words || is_name_title(row.cell(0)) ||
               (heads_weights && !is_number(row.cell(0)));
    }

    /// The columns whose cell is a title of the weights.
    [[nodiscard]] std::vector<std::size_t> weight_titles(const Cells& cells) const {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const std::string& cell = cells[column];
            if (wanted_.empty() ? is_one_of(lowercase(cell), "weight weights") : cell == wanted_)
                columns.push_back(column);
        }
        return columns;
    }

    void lay_out(const TableSample& sample, Text& text) {
        Rows rows = sample.rows;
        lines_above_ = sample.separator_line;
        // Titles have one cell, and R leaves that of its row names out of the header.
        while (rows.size() > 1 && is_header(rows[0]) &&
               (header_.size() < 2 || rows[0].cells.size() > header_.size())) {
            header_ = rows[0].cells;
            lines_above_ = rows[0].line;
            rows = rows.subspan(1);
        }
        Cells titles = header_.empty() && sample.comment.cells.size() == usual_width(rows)
                           ? sample.comment.cells
                           : header_;
        if (!titles.empty() && titles.size() + 1 == usual_width(rows))
            titles.insert(titles.begin(), "");
        width_ = std::max({titles.size(), usual_width(rows), std::size_t{2}});
        titles.resize(width_);
        text.set_line(rows[0].line);
        const std::size_t titled = titled_weights(titles);
        name_column_ = choose_names(titles, rows, titled);
        weight_column_ = titled != width_ ? titled : choose_weights(titles, rows);
        text.set_line(0);
        const auto called = [&](std::size_t column) {
            return titles[column].empty() ? std::to_string(column + 1) : excerpt(titles[column]);
        };
        if (width_ > 2) {
            remarks_.note("The table of weights has its names in the column " +
                          called(name_column_) + ", and its weights in " + called(weight_column_) +
                          '.');
        }
    }

    /// `width_` if no title tells.
    [[nodiscard]] std::size_t titled_weights(const Cells& titles) const {
        const auto columns = weight_titles(titles);
        if (columns.empty() && !wanted_.empty())
            throw Malformed("the table has no column " + excerpt(wanted_));
        if (columns.size() > 1) throw Malformed("two columns are titled as the weights");
        return columns.empty() ? titles.size() : columns.front();
    }

    /// Numbers may be vertices by chance, so among the columns that know any, the title goes first.
    [[nodiscard]] std::size_t choose_names(const Cells& titles, Rows rows,
                                           std::size_t weights) const {
        std::vector<std::tuple<bool, int, std::ptrdiff_t>> merits;
        for (std::size_t column = 0; column < width_; ++column) {
            const std::string& title = titles[column];
            const auto known = std::ranges::count_if(Column(rows, column).values,
                                                     [&](auto name) { return is_vertex(name); });
            const int rank = is_name_title(title)
                                 ? 2
                                 : width_ == 2 || (!title.empty() && !is_index_title(title));
            // Of two, the first is meant even if it has a slip.
            merits.emplace_back(known != 0 && column != weights, column == weights ? -1 : rank,
                                width_ == 2 ? 0 : known);
        }
        const std::size_t best = std::ranges::max_element(merits) - merits.begin();
        for (std::size_t other = best + 1; other < width_ && width_ > 2; ++other) {
            const auto agrees = [&](const Row& row) { return row.cell(best) == row.cell(other); };
            if (merits[other] == merits[best] && std::get<0>(merits[best]) &&
                !all_rows(rows, agrees))
                throw Malformed(
                    "it is unclear which column holds the names; keep only that and the weights");
        }
        return best;
    }

    [[nodiscard]] std::size_t choose_weights(const Cells& titles, Rows rows) const {
        std::vector<std::size_t> likely;
        for (std::size_t column = 0; column < width_; ++column) {
            const std::string& title = titles[column];
            const bool counts =
                width_ > 2 && (is_index_title(title) || (column == 0 && title.empty()));
            if (column != name_column_ && !is_name_title(title) && !counts &&
                (width_ == 2 || may_be_weights(Column(rows, column))))
                likely.push_back(column);
        }
        if (likely.size() == 1) return likely[0];
        throw Malformed(
            "it is unclear which column holds the weights; give it the title \"weight\", or its "
            "title to --weight-attribute");
    }

    const std::string& wanted_;
    const Names& names_;
    Remarks& remarks_;
    Cells header_;
    std::size_t lines_above_ = 0;
    std::size_t width_ = 2;
    std::size_t name_column_ = 0;
    std::size_t weight_column_ = 1;
};

}  // namespace

void read_weight_table(ReadFunction source, const std::string& name, const ReadOptions& options,
                       const Names& names, WeightList& weights, Remarks& remarks) {
    Text text(std::move(source), name, {.encoding = options.encoding});
    const auto read = [&](Text& rows, Dialect dialect) {
        WeightTable(options, names, remarks).read(rows, dialect, weights);
    };
    try {
        // Another sheet or separator would give names that the graph lacks, so doubts need no
        // remark.
        Remarks doubts;
        if (text.workbook() != nullptr)
            return read_sheet(
                text,
                {.usual = "weights nodes vertices",
                 .doubt = "several sheets could be the weights; call one \"weights\""},
                doubts, read);
        if (without_leading_space(text.sample().text).starts_with('{'))
            throw Malformed("this looks like JSON; weights need a table");
        const std::string extension = extension_of(text.file_name());
        read(text,
             detect_dialect(text.sample(), is_one_of(extension, "csv tsv") ? extension : "edgelist",
                            false, doubts));
    } catch (const Malformed& error) {
        text.fail(error.what());
    }
}

}  // namespace kecore::io
