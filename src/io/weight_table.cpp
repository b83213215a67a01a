// The names of the graph are known, and so tell a header from a row and one column from another.

#include "io/weight_table.hpp"

#include "io/formats/tables.hpp"
#include "io/tables/dialect.hpp"

namespace kecore::io {
namespace {

class WeightTable {
public:
    WeightTable(const ReadOptions& options, const Names& names, Remarks& remarks)
        : wanted_(options.weight_attribute), names_(names), remarks_(remarks) {}

    void read(Text& text, Dialect dialect, WeightList& weights) {
        const TableSample sample = sample_table(text.sample(), dialect);
        if (!sample.rows.empty()) lay_out(sample, text);
        FieldSplitter splitter(dialect, [&] { return text.next_line(); });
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
            std::string weight(weight_column_ < cells.size() ? cells[weight_column_] : "");
            if (dialect.separator == ';' && is_number(weight))
                std::ranges::replace(weight, ',', '.');
            const std::vector<Vertex> vertices = vertices_named(name);
            if (vertices.empty()) throw Malformed("the graph has no vertex " + excerpt(name));
            for (const Vertex vertex : vertices) weights.set(vertex, weight);
            weights.check(name_of);
        }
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
        const auto heads_weights = [&](const std::string& cell) { return is_weight_title(cell); };
        return std::ranges::none_of(row.cells, is_number) &&
               (!is_vertex(row.cell(0)) || std::ranges::any_of(row.cells, heads_weights));
    }

    [[nodiscard]] bool is_weight_title(const std::string& cell) const {
        return wanted_.empty() ? is_one_of(lowercase(cell), "weight weights") : cell == wanted_;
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
        choose_columns(titles, rows);
        text.set_line(0);
        if (width_ > 2) {
            remarks_.note("The table of weights has its names in column " +
                          std::to_string(name_column_ + 1) + ", and its weights in column " +
                          std::to_string(weight_column_ + 1) + '.');
        }
    }

    /// The names are in the column that knows the most vertices, and of such the first with a
    /// title.
    void choose_columns(const Cells& titles, Rows rows) {
        const auto titled = std::ranges::find_if(
            titles, [&](const std::string& cell) { return is_weight_title(cell); });
        if (titled == titles.end() && !wanted_.empty())
            throw Malformed("the table has no column " + excerpt(wanted_));
        weight_column_ = titled - titles.begin();
        if (width_ == 2) {
            name_column_ =
                weight_column_ == 0 || (weight_column_ == 2 && Column(rows, 0).is_numeric() &&
                                        Column(rows, 1).numbers == 0 && is_vertex(rows[0].cell(1)));
            weight_column_ = 1 - name_column_;
            return;
        }
        const auto merit = [&](std::size_t column) {
            const auto known = std::ranges::count_if(Column(rows, column).values,
                                                     [&](auto name) { return is_vertex(name); });
            return std::pair(column == weight_column_ ? -1 : known, !titles[column].empty());
        };
        for (std::size_t column = 1; column < width_; ++column) {
            if (merit(column) > merit(name_column_)) name_column_ = column;
        }
        if (titled != titles.end()) return;
        std::vector<std::size_t> numeric;
        for (std::size_t column = 0; column < width_; ++column) {
            const bool is_index = column == 0 && titles[0].empty();
            if (column != name_column_ && !is_index && Column(rows, column).is_numeric())
                numeric.push_back(column);
        }
        if (numeric.size() != 1) {
            throw Malformed(
                "it is unclear which column holds the weights; give it the title \"weight\", or "
                "its title to --weight-attribute");
        }
        weight_column_ = numeric[0];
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
            return read_sheet(text, "", "weights nodes vertices", doubts, read);
        const std::string extension = extension_of(text.file_name());
        read(text,
             detect_dialect(text.sample(), is_one_of(extension, "csv tsv") ? extension : "edgelist",
                            false, doubts));
    } catch (const Malformed& error) {
        text.fail(error.what());
    }
}

}  // namespace kecore::io
