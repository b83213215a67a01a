// The formats that are made of rows. Their names give a hint at the separator, or a shape.

#include "io/formats/tables.hpp"

#include "io/tables/dialect.hpp"

namespace kecore::io {
namespace {

void skip_headings(Text& text, const Layout& layout) {
    while (text.line_number() < layout.lines_above && text.next_line()) {
    }
}

void read_by(const Layout& layout, Text& text, Collector& graph) {
    skip_headings(text, layout);
    graph.clues() = layout.clues;
    if (layout.shape == Shape::matrix) return read_matrix_rows(text, graph, layout);
    if (graph.options().bipartite) graph.separate_sides();
    if (layout.shape == Shape::lists) return read_list_rows(text, graph, layout);
    const std::size_t edge_rows = read_edge_rows(text, graph, layout);
    if (!layout.edges.sizes.empty()) settle_count_line(graph, layout.edges.sizes, edge_rows);
}

Dialect dialect_of(Text& text, Collector& graph, std::string_view kind) {
    const bool forced = !graph.options().format.empty() && kind != "any";
    return detect_dialect(text.sample(), kind == "any" ? "edgelist" : kind, forced, graph);
}

}  // namespace

std::optional<Shape> forced_shape(const ReadOptions& options) {
    const Format* const format = find_format(lowercase(options.format));
    const std::string_view name = format != nullptr ? format->name : "";
    if (name == "adjlist") return Shape::lists;
    if (name == "matrix") return Shape::matrix;
    return is_one_of(name, "edgelist konect") ? std::optional(Shape::edges) : std::nullopt;
}

void read_table(Text& text, Collector& graph, Dialect dialect) {
    TableSample sample = sample_table(text.sample(), dialect);
    sample.expects_matrix = graph.expects_matrix();
    read_by(lay_out(sample, forced_shape(graph.options()), graph.options(), graph), text, graph);
}

void read_edge_list(Text& text, Collector& graph) {
    read_table(text, graph, dialect_of(text, graph, "edgelist"));
}

void read_csv(Text& text, Collector& graph) {
    read_table(text, graph, dialect_of(text, graph, "csv"));
}

void read_tsv(Text& text, Collector& graph) {
    read_table(text, graph, dialect_of(text, graph, "tsv"));
}

void read_matrix(Text& text, Collector& graph) {
    const TableSample sample = sample_table(text.sample(), dialect_of(text, graph, "any"));
    read_by(lay_out(sample, Shape::matrix, graph.options(), graph), text, graph);
}

void read_adjacency_lists(Text& text, Collector& graph) {
    if (likeness_to_colon_lists(text.sample()) != Likeness::none)
        return read_colon_lists(text, graph);
    const bool from_networkx = has_networkx_stamp(text.sample());
    const TableSample sample = sample_table(text.sample(), dialect_of(text, graph, "any"));
    ReadOptions options = graph.options();
    if (from_networkx) options.header = false;
    Layout layout = lay_out(sample, Shape::lists, options, graph);
    layout.lists_every_vertex = from_networkx && options.format.empty();
    read_by(layout, text, graph);
}

void read_konect(Text& text, Collector& graph) {
    const Sample sample = text.sample();
    std::string_view head = without_leading_space(sample.text);
    const auto take_comment = [&] {
        return head.starts_with('%') ? take_line(head).substr(1) : "";
    };
    const std::string_view structure = first_word(take_comment());
    std::string_view sizes = take_comment();
    const auto declared = take_integer(sizes);

    const ReadOptions& options = graph.options();
    if (structure == "bip" || options.bipartite) graph.separate_sides();
    if (structure == "sym") graph.set_direction(Direction::undirected);
    Layout layout{.dialect = dialect_of(text, graph, "edgelist")};
    if (!options.columns.empty() || options.header || !options.where.empty())
        layout = lay_out(sample_table(sample, layout.dialect), Shape::edges, options, graph);
    skip_headings(text, layout);
    const std::size_t found = read_edge_rows(text, graph, layout);
    if (declared && *declared != found) {
        graph.note("The size line declares " + count_of(*declared, "edge") + ", but the file has " +
                   std::to_string(found) + (found < *declared ? "; it may be truncated." : "."));
    }
}

}  // namespace kecore::io
