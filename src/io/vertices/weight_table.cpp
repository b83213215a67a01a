#include "io/vertices/weight_table.hpp"

#include "io/vertices/key.hpp"
#include "io/weights/decimal_marks.hpp"

namespace kecore::io {
namespace {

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

std::optional<std::size_t> titled_weights(const Cells& titles, const std::string& wanted) {
    if (!wanted.empty()) {
        const auto column = find_title(titles, wanted);
        if (!column) throw Malformed("the table has no column " + excerpt(wanted));
        if (std::ranges::count(titles, titles[*column]) == 1) return column;
    } else {
        const auto is_weight = [](const auto& title) {
            return is_one_of(lowercase(title), "weight weights");
        };
        const auto found = std::ranges::find_if(titles, is_weight);
        if (found == titles.end()) return std::nullopt;
        if (std::ranges::count_if(titles, is_weight) == 1) return found - titles.begin();
    }
    throw Malformed("two columns are titled as the weights");
}

std::size_t choose_weights(const VertexRows& rows, const Key& key) {
    const Cells& titles = rows.titles();
    const bool is_pair = titles.size() == key.size() + 1;
    std::vector<std::size_t> likely;
    for (std::size_t column = 0; column < titles.size(); ++column) {
        const std::string& title = titles[column];
        const bool counts = !is_pair && (is_index_title(title) || (column == 0 && title.empty()));
        if (std::ranges::count(key, column) == 0 && !is_name_title(title) && !counts &&
            (is_pair || may_be_weights(Column(rows.sample(), column))))
            likely.push_back(column);
    }
    if (likely.size() == 1) return likely[0];
    throw Malformed(
        "it is unclear which column holds the weights; give it the title \"weight\", or its title "
        "to --weight-attribute, and put quotes around a number with a decimal comma");
}

/// For a row whose name is no vertex. Throws Malformed unless it is a total.
void skip_total(const VertexRows& rows, std::size_t row, const std::string& name,
                Remarks& remarks) {
    const bool titled = is_total_word(name) || (name.empty() && is_total_word(rows.cell(row, 0)));
    if (!titled && (row + 1 != rows.size() || !rows.holds_sum(row)))
        throw Malformed("the graph has no vertex " + excerpt(name) +
                        "; --vertices declares those that are in no edge");
    remarks.settle(titled || name.empty() ? Likeness::certain : Likeness::likely,
                   {"line " + std::to_string(rows.text().line_number()) +
                        " of the weights was read as a total",
                    "if it is a vertex, declare it with --vertices"});
}

void take_weights(const VertexRows& rows, const Expectation& expected, Collector& graph) {
    if (rows.size() == 0) return;
    if (rows.titles().size() == 1)
        throw Malformed(
            "the table has a single column; each weight needs its vertex's name beside it");
    rows.go_to(0);
    const auto titled = titled_weights(rows.titles(), graph.options().weight_attribute);
    const Key key = choose_key(rows, expected);
    check_decimal_commas(rows, key, graph);
    const std::size_t column = titled ? *titled : choose_weights(rows, key);
    if (rows.titles().size() > 2) {
        graph.note("The table of weights has its names in the column " + titles_in(rows, key) +
                   ", and its weights in " + titles_in(rows, {column}) + '.');
    }
    DecimalMarks marks(rows.dialect().separator == ';');
    const WeightList::NameOf name_of = [&](Vertex vertex) { return expected.names.name(vertex); };
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows.go_to(row);
        const std::string name = rows.joined(row, key);
        const std::vector<Vertex> vertices = expected.vertices_named(name);
        if (vertices.empty()) skip_total(rows, row, name, graph);
        for (const Vertex vertex : vertices)
            graph.weights().set(vertex, marks.take(rows.cell(row, column)));
        graph.weights().check(name_of);
        graph.tick("reading weights", row, rows.size());
    }
    rows.go_to(rows.size());
    if (!expected.is_frame) marks.settle(graph);
}

}  // namespace

void read_weight_table(const TableSource& source, Collector& graph) {
    const std::string& wanted = graph.options().weight_attribute;
    const Expectation expected{
        .names = *graph.names(),
        .attributes = wanted.empty() ? Cells{"weight", "weights"} : Cells{wanted},
        .end_titles = graph.clues().end_titles,
        .is_frame = source.is_frame};
    with_vertex_rows(source, graph.options(), expected, "weights nodes vertices", graph,
                     [&](const VertexRows& rows) { take_weights(rows, expected, graph); });
}

}  // namespace kecore::io
