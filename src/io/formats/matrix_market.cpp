// Boisvert, Pozo and Remington, "The Matrix Market exchange formats: initial design" (1996).

#include "io/formats/formats.hpp"

namespace kecore::io {
namespace {

struct Banner {
    bool dense = false;
    /// Numbers in each value: none for a pattern, two for a complex one.
    int parts = 0;
    /// Only one triangle is stored.
    bool symmetric = false;
    bool skew = false;
};

Banner read_banner(Text& text) {
    const std::string line = lowercase(next_content(text, "").value_or(""));
    std::string_view rest = line;
    rest.remove_prefix(std::min(rest.find_first_not_of('%'), rest.size()));
    if (take_word(rest) != "matrixmarket") {
        throw Malformed(
            "expected the line \"%%MatrixMarket matrix ...\"; for pairs of names, "
            "give --format edgelist");
    }
    const auto take_one_of = [&](std::string_view choices) {
        const std::string_view word = take_word(rest);
        if (!is_one_of(word, choices)) throw_expected("one of: " + std::string(choices), word);
        return word;
    };
    take_one_of("matrix");
    const bool dense = take_one_of("coordinate array") == "array";
    const auto field = take_one_of("real double complex integer unsigned-integer pattern");
    const auto symmetry = take_one_of("general symmetric skew-symmetric hermitian");
    if (dense && field == "pattern") throw Malformed("an array cannot be a pattern");
    return {.dense = dense,
            .parts = field == "pattern"   ? 0
                     : field == "complex" ? 2
                                          : 1,
            .symmetric = symmetry != "general",
            .skew = symmetry == "skew-symmetric"};
}

/// Takes a value, and tells whether it is zero.
bool take_zero(std::string_view& rest, int parts) {
    bool zero = parts != 0;
    for (int part = 0; part < parts; ++part) {
        const std::string_view word = take_word(rest);
        const auto verdict = is_zero(word);
        if (!verdict && !is_one_of(lowercase(word), "nan -nan inf +inf -inf infinity -infinity")) {
            throw_expected("a value", word);
        }
        zero &= verdict.value_or(false);
    }
    return zero;
}

struct Shape {
    std::uint64_t rows = 0;
    std::uint64_t columns = 0;
    /// The vertex of the first column.
    Vertex first_column = 0;
};

void read_coordinates(Text& text, Collector& graph, const Banner& banner, const Shape& shape,
                      std::uint64_t declared) {
    const bool drop_zeros = graph.options().drop_zeros;
    std::uint64_t found = 0;
    std::uint64_t diagonal = 0;
    std::uint64_t zeros = 0;
    while (auto line = next_content(text, "%")) {
        const Vertex row = expect_vertex(*line, shape.rows);
        const Vertex column = expect_vertex(*line, shape.columns);
        const bool zero = take_zero(*line, banner.parts);
        ++found;
        diagonal += row == column;
        zeros += zero;
        if (!zero || !drop_zeros) graph.add_edge(row, shape.first_column + column);
    }
    check_count(graph, declared, found, banner.symmetric ? 2 * found - diagonal : found, "entry");
    if (zeros == 0) return;
    graph.note(drop_zeros ? "Dropped " + count_of(zeros, "stored zero") + '.'
                          : "Read " + count_of(zeros, "stored zero") +
                                " as edges; --drop-zeros removes them.");
}

/// Column by column, and of a symmetric matrix only the lower triangle.
void read_array(Text& text, Collector& graph, const Banner& banner, const Shape& shape) {
    const auto top_row = [&](Vertex column) { return banner.symmetric ? column + banner.skew : 0; };
    const std::uint64_t declared =
        banner.symmetric ? shape.rows * (shape.rows + 1) / 2 - (banner.skew ? shape.rows : 0)
                         : shape.rows * shape.columns;
    std::uint64_t found = 0;
    Vertex column = 0;
    Vertex row = top_row(column);
    while (auto line = next_content(text, "%")) {
        if (++found > declared) throw Malformed("more values than the matrix has entries");
        if (!take_zero(*line, banner.parts)) graph.add_edge(row, shape.first_column + column);
        if (!trimmed(*line).empty()) throw Malformed("an array has one value on each line");
        if (++row == shape.rows) row = top_row(++column);
    }
    check_count(graph, declared, found, found, "entry");
}

}  // namespace

void read_matrix_market(Text& text, Collector& graph) {
    const Banner banner = read_banner(text);
    std::string_view sizes = next_content(text, "%").value_or("");
    Shape shape;
    shape.rows = expect_integer(sizes, "the number of rows");
    shape.columns = expect_integer(sizes, "the number of columns");
    const std::uint64_t entries = banner.dense ? 0 : expect_integer(sizes, "the number of entries");

    if (shape.rows == shape.columns) {
        graph.declare(shape.rows, 1);
        if (banner.symmetric) {
            graph.set_direction(Direction::symmetric);
        } else if (!graph.keeps_direction()) {
            graph.note(
                "The square matrix was read as an adjacency matrix; --bipartite sets its "
                "rows against its columns.");
        }
    } else {
        if (banner.symmetric) throw Malformed("a symmetric matrix must be square");
        graph.declare_sides(shape.rows, shape.columns);
        shape.first_column = static_cast<Vertex>(shape.rows);
    }
    if (banner.dense) return read_array(text, graph, banner, shape);
    read_coordinates(text, graph, banner, shape, entries);
}

}  // namespace kecore::io
