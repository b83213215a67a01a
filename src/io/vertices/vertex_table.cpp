#include "io/vertices/vertex_table.hpp"

#include "graph/adjacency.hpp"
#include "io/formats/formats.hpp"
#include "io/vertices/key.hpp"
#include "io/weights/decimal_marks.hpp"

namespace kecore::io {
namespace {

using detail::no_vertex;

class VertexTable {
public:
    VertexTable(const VertexRows& rows, const Expectation& expected, Collector& graph)
        : rows_(rows),
          expected_(expected),
          graph_(graph),
          key_(choose_key(rows, expected)),
          place_(expected.names.size(), no_vertex) {}

    void read() {
        check_decimal_commas(rows_, key_, graph_);
        if (rows_.titles().size() > 1 && !expected_.is_frame)
            graph_.note("The table of vertices has its names in the column " +
                        titles_in(rows_, key_) + '.');
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            rows_.go_to(row);
            declare(row);
            graph_.tick("reading vertices", row, rows_.size());
        }
        rows_.go_to(rows_.size());
        for (const Oddity& oddity :
             {totals_, maybe_total_, nameless_, repeated_, remarks_, both_sides_})
            oddity.report(graph_);
        add_unlisted();
        graph_.renumber(place_, std::move(names_).into_names());
        take_attributes();
    }

private:
    void declare(std::size_t row) {
        const std::string name = rows_.joined(row, key_);
        const std::vector<Vertex> ends = expected_.vertices_named(name);
        for (const Vertex end : ends) place_[end] = add(expected_.names.name(end), row);
        if (!ends.empty() || !is_new_name(name, row)) return;
        if (!graph_.is_two_sided() || without_side(name) != name) return void(add(name, row));
        both_sides_.add(rows_.text());
        for (const char* side : {"L:", "R:"}) add(side + name, row);
    }

    /// For a name that is in no edge. False if its row is no vertex.
    bool is_new_name(const std::string& name, std::size_t row) {
        const ReadOptions& options = graph_.options();
        const bool as_written = options.literal || expected_.is_frame;
        const Text& text = rows_.text();
        if (name == unsaved_formula) throw Malformed(unsaved_formula_cause("the names"));
        if (std::ranges::count(options.missing, name) != 0) return false;
        if (!as_written && (is_total_word(name) || is_total_word(rows_.cell(row, 0)))) {
            totals_.add(text);
            return false;
        }
        if (name.empty() || (!as_written && options.missing.empty() && is_missing_word(name))) {
            nameless_.add(text);
            return false;
        }
        if (as_written) return true;
        if (row + 1 == rows_.size() && !is_number(name) && rows_.holds_sum(row))
            maybe_total_.add(text);
        if (rows_.cell_count(row) == 1 && rows_.cell_count(0) > 1 && word_count(name) > 1)
            remarks_.add(text);
        return true;
    }

    Vertex add(std::string_view name, std::size_t row) {
        const Vertex vertex = names_.intern(name);
        graph_.check_size(names_.size(), names_.text_bytes());
        if (vertex == first_row_.size()) {
            first_row_.push_back(row);
        } else if (!are_alike(first_row_[vertex], row)) {
            repeated_.add(rows_.text());
            further_rows_.emplace_back(vertex, row);
        }
        return vertex;
    }

    [[nodiscard]] bool are_alike(std::size_t row, std::size_t other) const {
        for (std::size_t column = 0;
             column < std::max(rows_.cell_count(row), rows_.cell_count(other)); ++column) {
            if (rows_.cell(row, column) != rows_.cell(other, column)) return false;
        }
        return true;
    }

    void add_unlisted() {
        std::size_t count = 0;
        for (Vertex vertex = 0; vertex < place_.size(); ++vertex) {
            if (place_[vertex] != no_vertex) continue;
            const std::string name = expected_.names.name(vertex);
            place_[vertex] = names_.intern(name);
            if (count++ == 0) unlisted_ = excerpt(name);
        }
        if (count > 1) unlisted_ += " and " + grouped(count - 1) + " more";
        graph_.settle(possible_if(count != 0),
                      {"the table of vertices lacks " + unlisted_ + ", which the graph has",
                       "each vertex needs a row, with its name spelled alike"});
    }

    /// The graph's own attributes serve where the table has no such column.
    void take_attributes() {
        const NameStore& names = *graph_.names();
        if (find_title(rows_.titles(), "weight")) graph_.note_vertex_weights();
        if (const std::string wanted(graph_.weight_attribute()); !wanted.empty()) {
            WeightList weights;
            const WeightList::NameOf name_of = [&](Vertex vertex) { return names.name(vertex); };
            const auto set = [&](Vertex vertex, const std::string& cell) {
                weights.set(vertex, cell);
                weights.check(name_of);
            };
            if (take_column(wanted, graph_.weights().empty(), set))
                graph_.weights() = std::move(weights);
        }
        NodeAttributes& attributes = graph_.attributes();
        for (const std::string& name : attributes.wanted()) {
            take_column(name, !attributes.has(name), [&](Vertex vertex, const std::string& cell) {
                attributes.set(vertex, name, cell);
            });
        }
    }

    /// Calls `set(vertex, cell)` for the rows, and returns whether there is such a column.
    template <class Set>
    bool take_column(const std::string& title, bool required, const Set& set) {
        const Cells& titles = rows_.titles();
        auto column = find_title(titles, title);
        // Without a header, the columns go by their numbers.
        for (std::size_t index = 0; index < titles.size() && titles.back().empty(); ++index)
            column = title == std::to_string(index + 1) ? index : column;
        if (!column && !required) return false;
        if (!column)
            throw Malformed("the table has no column " + excerpt(title) + "; " +
                            (titles.back().empty()
                                 ? "it has no header, so its columns go by their numbers"
                                 : "it has " + listed(titles, "")));
        if (!titles[*column].empty() && std::ranges::count(titles, titles[*column]) > 1)
            throw Malformed("two columns have the title " + excerpt(title));
        // A looped vertex needs no attributes.
        if (!unlisted_.empty() && graph_.options().loops != Loops::cover)
            throw Malformed("the table lacks " + unlisted_ +
                            ", but each vertex needs a value for " + excerpt(title));
        DecimalMarks marks(rows_.dialect().separator == ';');
        const auto take = [&](Vertex vertex, std::size_t row) {
            rows_.go_to(row);
            set(vertex, marks.take(rows_.cell(row, *column)));
        };
        for (Vertex vertex = 0; vertex < first_row_.size(); ++vertex)
            take(vertex, first_row_[vertex]);
        for (const auto& [vertex, row] : further_rows_) take(vertex, row);
        rows_.go_to(rows_.size());
        if (!expected_.is_frame) marks.settle(graph_);
        return true;
    }

    const VertexRows& rows_;
    const Expectation& expected_;
    Collector& graph_;
    Key key_;
    NameTable names_;
    /// For each vertex of the edges, its place among `names_`.
    std::vector<Vertex> place_;
    std::vector<std::size_t> first_row_;
    std::vector<std::pair<Vertex, std::size_t>> further_rows_;
    /// The vertices that have no row, as a message lists them.
    std::string unlisted_;

    Oddity totals_{Likeness::certain, "of the table of vertices held a total",
                   "--literal reads it as a vertex"};
    Oddity maybe_total_{Likeness::possible,
                        "of the table of vertices may be a total, but was read as a vertex",
                        "if that is meant, give --literal"};
    Oddity nameless_{Likeness::possible,
                     "of the table of vertices had no name, and declared nothing",
                     "--literal reads a word such as NA as a name"};
    Oddity repeated_{Likeness::possible,
                     "of the table of vertices had an earlier name with other attributes",
                     "if ids are unique only within a group, join the two as in --columns A+B,C+D"};
    Oddity remarks_{Likeness::possible,
                    "of the table of vertices looked like a remark, but was read as a vertex",
                    "if that is meant, give --literal"};
    Oddity both_sides_{
        Likeness::possible,
        "of the table of vertices named one that is in no edge, which was put on both sides",
        "L: or R: before the name picks one"};
};

}  // namespace

void read_vertex_table(const TableSource& source, Collector& graph) {
    if (graph.expects_matrix() && graph.kept_left() != 0)
        throw Malformed("--vertices does not apply to a network that declares its two modes");
    // The graph gets other names meanwhile.
    const SharedNames ends = graph.names();
    Expectation expected{.names = *ends,
                         .declares = true,
                         .attributes = graph.attributes().wanted(),
                         .end_titles = graph.clues().end_titles,
                         .is_frame = source.is_frame};
    if (!graph.weight_attribute().empty())
        expected.attributes.emplace_back(graph.weight_attribute());
    with_vertex_rows(source, graph.options(), expected, "vertices nodes samples", graph,
                     [&](const VertexRows& rows) { VertexTable(rows, expected, graph).read(); });
}

}  // namespace kecore::io
