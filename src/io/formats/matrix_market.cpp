// Boisvert, Pozo and Remington, "The Matrix Market exchange formats: initial design" (1996).

#include "io/formats/formats.hpp"
#include "io/formats/runs.hpp"
#include "io/tables/matrix/entries.hpp"

namespace kecore::io {
namespace {

struct Banner {
    bool dense = false;
    /// Numbers in each value: none for a pattern, two for a complex one. Unknown without a banner.
    std::optional<int> parts;
    /// Only one triangle is stored.
    bool symmetric = false;
    bool skew = false;
};

/// Nothing if the line is no banner.
std::optional<Banner> parse_banner(std::string_view written) {
    const std::string line = lowercase(written);
    std::string_view rest = line;
    rest.remove_prefix(std::min(rest.find_first_not_of('%'), rest.size()));
    if (take_word(rest) != "matrixmarket") return std::nullopt;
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
    return Banner{.dense = dense,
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
        if (!verdict && !is_one_of(lowercase(word), "nan -nan inf +inf -inf infinity -infinity"))
            throw_expected("a value", word);
        zero &= verdict.value_or(false);
    }
    return zero;
}

struct Sizes {
    std::uint64_t rows = 0;
    std::uint64_t columns = 0;
    std::uint64_t entries = 0;

    bool operator==(const Sizes&) const = default;
    /// The vertex of a column.
    [[nodiscard]] Vertex column(Vertex index) const {
        return static_cast<Vertex>(rows == columns ? index : rows + index);
    }
};

/// "rows columns entries", and nothing else.
std::optional<Sizes> parse_sizes(std::string_view line) {
    const auto rows = take_integer(line);
    const auto columns = take_integer(line);
    const auto entries = take_integer(line);
    if (!entries || !trimmed(line).empty()) return std::nullopt;
    return Sizes{.rows = *rows, .columns = *columns, .entries = *entries};
}

/// Whether the sample's first line that is no comment gives sizes that suit the lines below it.
bool begins_with_sizes(const Sample& sample) {
    const auto lines = content_lines(sample.text, SIZE_MAX);
    const auto shape = lines.empty() ? std::nullopt : parse_sizes(lines.front());
    if (!shape || (sample.complete && shape->entries + 1 != lines.size())) return false;
    return std::all_of(lines.begin() + 1, lines.end(), [&](std::string_view line) {
        return take_integer(line) <= shape->rows && take_integer(line) <= shape->columns;
    });
}

/// Reads up to the first entry. Network Repository has files whose sizes are in the last comment.
std::pair<Banner, Sizes> read_head(Text& text, Collector& graph) {
    const Sample sample = text.sample();
    const bool sized = begins_with_sizes(sample);
    std::optional<Banner> banner;
    std::optional<Sizes> commented;
    for (std::string_view rest = sample.text; !rest.empty();) {
        const std::string_view line = trimmed(take_line(rest));
        text.set_line(text.line_number() + 1);
        if (line.empty()) continue;
        if (!banner) banner = parse_banner(line);
        if (!line.starts_with('%')) break;
        if (const auto sizes = parse_sizes(line.substr(1))) commented = sizes;
    }
    text.set_line(0);
    if (!banner) graph.note("The banner is missing; the matrix was taken as general and sparse.");
    const Banner kind = banner.value_or(Banner{});
    const auto first = content_lines(sample.text, 1);
    const bool repeats_comment = commented && !first.empty() && parse_sizes(first[0]) == commented;
    if (commented && !sized && !kind.dense && !repeats_comment) {
        graph.note("The sizes of the matrix were taken from a comment.");
        return {kind, *commented};
    }
    std::string_view sizes = next_content(text, "%Mm").value_or("");
    if (!banner && !parse_sizes(sizes)) {
        throw Malformed(
            "expected the line \"%%MatrixMarket matrix ...\"; for pairs of names, "
            "give --format edgelist");
    }
    Sizes shape;
    shape.rows = expect_integer(sizes, "the number of rows");
    shape.columns = expect_integer(sizes, "the number of columns");
    if (!kind.dense) shape.entries = expect_integer(sizes, "the number of entries");
    return {kind, shape};
}

/// Which values pass --where. An entry of a pattern is 1.
class ValueFilter {
public:
    ValueFilter(const ReadOptions& options, const Banner& banner) : where_(row_filter(options)) {
        if (!where_) return;
        if (banner.skew || banner.parts == 2)
            throw Malformed("--where does not apply to a complex or skew-symmetric matrix");
        where_ = where_->bound_to({"value"});
    }

    [[nodiscard]] bool is_given() const { return where_.has_value(); }
    [[nodiscard]] bool passes(std::string_view values) const {
        if (!where_) return true;
        const std::string_view value = trimmed(values).empty() ? "1" : first_word(values);
        return where_->holds({&value, 1});
    }

private:
    std::optional<Expression> where_;
};

class StoredEntries {
public:
    StoredEntries(Collector& graph, const Banner& banner, const Sizes& shape)
        : graph_(graph), banner_(banner), shape_(shape), filter_(graph.options(), banner) {}

    struct Counts {
        std::uint64_t found = 0;
        std::uint64_t diagonal = 0;
        std::uint64_t zeros = 0;
    };

    struct Run {
        std::vector<Edge> edges;
        Counts counts;

        void clear() {
            edges.clear();
            counts = {};
        }
    };

    std::size_t take(std::string_view lines, Run& run) const {
        std::string_view rest = lines;
        const Vertex row = take_plain_vertex(rest, shape_.rows);
        const Vertex column = take_plain_vertex(rest, shape_.columns);
        if (row == detail::no_vertex || column == detail::no_vertex) return 0;
        try {
            add(row, column, take_tail(rest), run);
        } catch (const Malformed&) {
            return 0;  // The line is read alone, and so named.
        }
        return lines.size() - rest.size();
    }

    void complete(Run& /*run*/) const {}

    void commit(const Run& run) {
        graph_.add_edges(run.edges);
        counts_ = {counts_.found + run.counts.found, counts_.diagonal + run.counts.diagonal,
                   counts_.zeros + run.counts.zeros};
        if (filter_.is_given())
            graph_.context().checkpoint({"reading entries", counts_.found, shape_.entries});
    }

    void read_line(std::string_view line) {
        skip_blanks(line);
        if (line.empty() || line.front() == '%') return;
        const Vertex row = expect_vertex(line, shape_.rows);
        const Vertex column = expect_vertex(line, shape_.columns);
        single_.clear();
        add(row, column, line, single_);
        commit(single_);
    }

    [[nodiscard]] Counts counts() const { return counts_; }

private:
    [[nodiscard]] int parts_in(std::string_view values) const {
        return banner_.parts ? *banner_.parts : !trimmed(values).empty();
    }

    void add(Vertex row, Vertex column, std::string_view values, Run& run) const {
        const bool passes = filter_.passes(values);
        const bool zero = take_zero(values, parts_in(values));
        ++run.counts.found;
        run.counts.diagonal += row == column;
        run.counts.zeros += zero && passes;
        if (passes && (!zero || !graph_.options().drop_zeros))
            run.edges.emplace_back(row, shape_.column(column));
    }

    Collector& graph_;
    Banner banner_;
    Sizes shape_;
    ValueFilter filter_;
    Counts counts_;
    Run single_;
};

void read_coordinates(Text& text, Collector& graph, const Banner& banner, const Sizes& shape) {
    const bool drop_zeros = graph.options().drop_zeros;
    StoredEntries entries(graph, banner, shape);
    RunReader(text, entries, graph.context().team()).read();
    const auto [found, diagonal, zeros] = entries.counts();
    check_count(graph, shape.entries, found, banner.symmetric ? 2 * found - diagonal : found,
                "entry");
    if (zeros == 0) return;
    graph.note(drop_zeros ? "Dropped " + count_of(zeros, "stored zero") + '.'
                          : "Read " + count_of(zeros, "stored zero") +
                                " as edges; --drop-zeros removes them.");
}

/// Column by column, and of a symmetric matrix only the lower triangle.
void read_array(Text& text, Collector& graph, const Banner& banner, const Sizes& shape) {
    const auto top_row = [&](Vertex column) { return banner.symmetric ? column + banner.skew : 0; };
    const std::uint64_t declared =
        banner.symmetric ? shape.rows * (shape.rows + 1) / 2 - (banner.skew ? shape.rows : 0)
                         : shape.rows * shape.columns;
    const ValueFilter filter(graph.options(), banner);
    bool has_zero_edges = false;
    std::uint64_t found = 0;
    Vertex column = 0;
    Vertex row = top_row(column);
    while (auto line = next_content(text, "%")) {
        if (++found > declared) throw Malformed("more values than the matrix has entries");
        const bool passes = filter.passes(*line);
        const bool zero = take_zero(*line, *banner.parts);
        if (filter.is_given() ? passes : !zero) graph.add_edge(row, shape.column(column));
        has_zero_edges |= filter.is_given() && passes && zero && row != column;
        if (!trimmed(*line).empty()) throw Malformed("an array has one value on each line");
        if (++row == shape.rows) row = top_row(++column);
    }
    check_count(graph, declared, found, found, "entry");
    graph.settle(possible_if(has_zero_edges), doubt_of_zeros());
}

}  // namespace

void read_matrix_market(Text& text, Collector& graph) {
    const auto [banner, shape] = read_head(text, graph);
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
    }
    if (banner.dense) return read_array(text, graph, banner, shape);
    read_coordinates(text, graph, banner, shape);
}

}  // namespace kecore::io
