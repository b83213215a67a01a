// The graph files of Karypis's METIS manual, section 4.1: line i lists the neighbours of vertex i.

#include <unordered_set>

#include "io/formats/formats.hpp"

namespace kecore::io {
namespace {

/// The line "n m [fmt [ncon]]".
struct MetisHeader {
    std::uint64_t vertex_count = 0;
    std::uint64_t edge_count = 0;
    /// How many numbers precede the neighbours on each line: a size and weights.
    std::uint64_t leading_numbers = 0;
    std::uint64_t vertex_weights = 0;
    bool edge_weights = false;
};

std::optional<MetisHeader> parse_metis_header(std::string_view line) {
    const auto vertex_count = take_integer(line);
    const auto edge_count = take_integer(line);
    const std::uint64_t flags = take_integer(line).value_or(0);
    const std::uint64_t weights = std::max<std::uint64_t>(take_integer(line).value_or(1), 1);
    if (!edge_count || !trimmed(line).empty() || flags > 111 || flags / 10 % 10 > 1 ||
        flags % 10 > 1) {
        return std::nullopt;
    }
    return MetisHeader{.vertex_count = *vertex_count,
                       .edge_count = *edge_count,
                       .leading_numbers = flags / 100 + flags / 10 % 10 * weights,
                       .vertex_weights = flags / 10 % 10 * weights,
                       .edge_weights = flags % 10 == 1};
}

void skip_weight(std::string_view& rest, std::string_view what) {
    const std::string_view word = take_word(rest);
    if (!is_number(word)) throw_expected(what, word);
}

void read_neighbors(std::string_view rest, Vertex vertex, const MetisHeader& header,
                    Collector& graph) {
    for (std::uint64_t index = 0; index < header.leading_numbers; ++index) {
        if (index + header.vertex_weights == header.leading_numbers) {
            graph.offer_weight(vertex, first_word(rest));
            graph.weights().check([](Vertex own) { return std::to_string(own + 1); });
        }
        skip_weight(rest, "a vertex weight");
    }
    for (skip_blanks(rest); !rest.empty(); skip_blanks(rest)) {
        graph.add_edge(vertex, expect_vertex(rest, header.vertex_count));
        if (header.edge_weights) skip_weight(rest, "an edge weight");
    }
}

/// With weights, no vertex can have one.
[[noreturn]] void refuse_empty_line(std::span<const Vertex> filled_rows) {
    Vertex vertex = 0;
    while (vertex < filled_rows.size() && filled_rows[vertex] == vertex) ++vertex;
    throw Malformed("the vertex " + excerpt(std::to_string(vertex + 1)) + " has no weight");
}

/// What the lines below a METIS header show.
struct ListEvidence {
    std::uint64_t rows = 0;
    std::uint64_t filled_rows = 0;
    std::uint64_t arcs = 0;
    /// Arcs to an earlier row, by whether that row has the reverse.
    std::uint64_t returned = 0;
    std::uint64_t unreturned = 0;
    /// Numbers that no vertex has.
    std::uint64_t strangers = 0;
    /// Rows of several numbers, but not as many as the first such row.
    std::uint64_t ragged_rows = 0;
    std::size_t first_width = 0;
    std::unordered_set<std::uint64_t> forward_arcs;

    /// False if the line holds anything but whole numbers.
    bool add_row(std::string_view line, const MetisHeader& header) {
        ++rows;
        std::size_t width = 0;
        for (; const auto number = take_integer(line); ++width) {
            if (width < header.leading_numbers) continue;
            if (header.edge_weights && (width - header.leading_numbers) % 2 == 1) continue;
            ++arcs;
            if (*number - 1 >= header.vertex_count) {
                ++strangers;
            } else if (*number > rows) {
                forward_arcs.insert(rows << 32 | *number);
            } else {
                ++(forward_arcs.contains(*number << 32 | rows) ? returned : unreturned);
            }
        }
        filled_rows += width != 0;
        if (width >= 2 && first_width == 0) first_width = width;
        ragged_rows += width >= 2 && width != first_width;
        return line.empty();
    }
};

/// The first rows may name only later vertices, or the very first may fill the sample.
Likeness weigh_beginning(const ListEvidence& seen, bool passes_for_edges) {
    if (seen.filled_rows == 0) return Likeness::even;
    const bool like_lists = !passes_for_edges || seen.first_width == 0;
    return like_lists && seen.unreturned == 0 ? Likeness::likely : Likeness::none;
}

Likeness weigh(const ListEvidence& seen, const MetisHeader& header, std::size_t header_width,
               bool complete) {
    const bool enough_rows =
        seen.rows + 1 >= header.vertex_count && seen.filled_rows <= header.vertex_count;
    const bool symmetric = seen.unreturned + seen.strangers == 0 && 2 * seen.returned == seen.arcs;
    // As an edge list it would have rows of one width, and the header would be one of them.
    const bool passes_for_edges =
        seen.ragged_rows == 0 && (seen.first_width == header_width || seen.first_width == 0);
    if (complete && enough_rows && symmetric && seen.arcs == 2 * header.edge_count) {
        if (seen.arcs == 0 && seen.rows < header.vertex_count) return Likeness::none;
        return passes_for_edges && seen.rows < 8 ? Likeness::likely : Likeness::certain;
    }
    if (seen.returned >= (passes_for_edges ? 8 : 2) && seen.returned > 2 * seen.unreturned) {
        return seen.returned >= 8 && seen.unreturned == 0 ? Likeness::certain : Likeness::likely;
    }
    if (seen.strangers != 0) return Likeness::none;
    if (!complete) return weigh_beginning(seen, passes_for_edges);
    // METIS with missing reverse edges or missing rows, or an untidy edge list.
    const bool counts_fit = enough_rows && seen.arcs >= header.edge_count;
    const bool doubtful =
        counts_fit
            ? !passes_for_edges || (seen.returned > 2 * seen.unreturned &&
                                    seen.arcs < 2 * seen.rows && seen.arcs < 2 * header.edge_count)
            : !passes_for_edges && seen.unreturned == 0 && seen.filled_rows > 1;
    return doubtful ? Likeness::even : Likeness::none;
}

}  // namespace

Likeness likeness_to_metis(const Sample& sample) {
    std::string_view rest = sample.text;
    std::string_view line;
    while (!rest.empty() && (line.empty() || has_comment_mark(line)))
        line = trimmed(take_line(rest));
    const auto header = parse_metis_header(line);
    if (!header || header->vertex_count == 0) return Likeness::none;

    const std::size_t header_width = word_count(line);
    constexpr std::uint64_t plenty = 64;
    ListEvidence seen;
    while (!rest.empty()) {
        line = trimmed(take_line(rest));
        if (!has_comment_mark(line) && !seen.add_row(line, *header)) return Likeness::none;
        const bool contradicted = seen.unreturned > seen.returned + plenty && seen.ragged_rows == 0;
        if (contradicted || seen.strangers > 2 ||
            seen.filled_rows > header->vertex_count + plenty) {
            return Likeness::none;
        }
    }
    return weigh(seen, *header, header_width, sample.complete);
}

void read_metis(Text& text, Collector& graph) {
    text.allow_long_lines();
    const auto header = parse_metis_header(next_content(text, "%#").value_or(""));
    if (!header) throw Malformed("expected the METIS header \"VERTICES EDGES [FMT [NCON]]\"");
    const std::uint64_t order = header->vertex_count;
    graph.declare(order, 1);
    const bool takes_weights = header->vertex_weights != 0 && !graph.weight_attribute().empty();
    if (header->vertex_weights != 0) graph.note_vertex_weights();
    graph.settle(possible_if(takes_weights && header->vertex_weights > 1),
                 {"each vertex has several weights, of which the first was taken",
                  "--weights gives others"});
    if (!graph.options().bipartite) graph.expect_both_directions();

    // An empty line is an isolated vertex, unless the other lines alone are enough. That shows
    // only at the end, so until then an edge leaves the rank of its line among the filled ones.
    detail::Array<Vertex> row_of_rank;
    std::uint64_t rows = 0;
    std::uint64_t rows_to_last_filled = 0;
    while (const auto line = text.next_line()) {
        const std::string_view content = trimmed(*line);
        if (has_comment_mark(content)) continue;
        ++rows;
        if (content.empty()) continue;
        if (row_of_rank.size() == order) {
            throw Malformed("more lines than the " + count_of(order, "vertex") +
                            " of the METIS header; for an edge list, give --format edgelist");
        }
        read_neighbors(content, static_cast<Vertex>(row_of_rank.size()), *header, graph);
        row_of_rank.push_back(static_cast<Vertex>(rows - 1));
        rows_to_last_filled = rows;
    }

    const std::uint64_t arcs = graph.stored_count();
    // Without a final line end, the empty line of a last, isolated vertex cannot be seen.
    const bool last_unseen =
        rows + 1 == order && !text.ended_abruptly() && arcs == 2 * header->edge_count;
    if (last_unseen) {
        graph.note("The last vertex has no line, and was taken as isolated.");
    } else if (rows < order) {
        check_count(graph, order, rows, rows, "vertex");
    }
    if (row_of_rank.size() < order) {
        if (takes_weights) refuse_empty_line(row_of_rank);
        if (rows_to_last_filled > order) {
            throw Malformed("the header declares " + count_of(order, "vertex") +
                            ", but there are " + count_of(rows_to_last_filled, "line") +
                            ", counting the empty ones");
        }
        graph.for_each_edge([&](Edge& edge) { edge.first = row_of_rank[edge.first]; });
    }

    if (is_symmetric(graph)) {
        if (arcs != 2 * header->edge_count && arcs != header->edge_count) {
            graph.note("The header declares " + count_of(header->edge_count, "edge") +
                       ", but the file has " + std::to_string(arcs / 2) + '.');
        }
        return;
    }
    if (text.ended_abruptly() && arcs < 2 * header->edge_count && arcs != header->edge_count) {
        throw Malformed("the last line lacks neighbours; the file seems to be truncated");
    }
    graph.note("Some edges are listed at only one of their ends; the reverse was added.");
    graph.redirect_all(Direction::symmetric);
}

}  // namespace kecore::io
