#include "io/formats/graph6.hpp"

#include <bit>

#include "io/formats/formats.hpp"

namespace kecore::io {
namespace {

constexpr unsigned bits_per_byte = 6;

unsigned bits_of(char byte) {
    return static_cast<unsigned>(byte - '?');
}

/// A line that has been checked.
struct Encoded {
    bool sparse = false;
    Vertex order = 0;
    std::string_view body;
};

Vertex take_order(std::string_view& rest) {
    const std::size_t marks = rest.starts_with("~~") ? 2 : rest.starts_with('~') ? 1 : 0;
    const std::size_t length = marks == 0 ? 1 : 3 * marks;
    if (rest.size() < marks + length)
        throw Malformed("the line ends within the number of vertices");
    std::uint64_t order = 0;
    for (const char byte : rest.substr(marks, length))
        order = order << bits_per_byte | bits_of(byte);
    rest.remove_prefix(marks + length);
    if (order > max_vertices) throw_too_many_vertices(order);
    return static_cast<Vertex>(order);
}

Encoded check_line(std::string_view rest) {
    if (rest.starts_with('&') || rest.starts_with(';')) {
        throw Malformed(
            "digraph6 and incremental sparse6 are not read; nauty's underlyingg and "
            "copyg convert them");
    }
    const bool sparse = rest.starts_with(':');
    rest.remove_prefix(sparse ? 1 : 0);
    for (const char& byte : rest) {
        if (is_graph6_byte(byte)) continue;
        throw Malformed("the character " + excerpt({&byte, 1}) +
                        " has no place in graph6 or sparse6");
    }
    const std::uint64_t order = take_order(rest);
    if (!sparse) {
        const std::uint64_t bits = order * (order - 1) / 2;
        const std::uint64_t length = (bits + bits_per_byte - 1) / bits_per_byte;
        if (rest.size() != length) {
            throw Malformed("graph6 for " + count_of(order, "vertex") + " needs " +
                            count_of(length, "character") + " of edges, but the line has " +
                            std::to_string(rest.size()));
        }
        const unsigned padding = (1U << (length * bits_per_byte - bits)) - 1;
        if (length != 0 && (bits_of(rest.back()) & padding) != 0) {
            throw Malformed("the graph6 line is not padded with zeros");
        }
    }
    return {.sparse = sparse, .order = static_cast<Vertex>(order), .body = rest};
}

/// The bits are the upper triangle of the matrix, column by column.
template <class Visit>
void for_dense_edges(const Encoded& graph, const Visit& visit) {
    Vertex column = 1;
    std::uint64_t column_start = 0;
    for (std::size_t index = 0; index < graph.body.size(); ++index) {
        for (unsigned bits = bits_of(graph.body[index]); bits != 0;) {
            const auto width = static_cast<unsigned>(std::bit_width(bits));
            bits ^= 1U << (width - 1);
            const std::uint64_t position = (index + 1) * bits_per_byte - width;
            while (position - column_start >= column) column_start += column++;
            visit(static_cast<Vertex>(position - column_start), column);
        }
    }
}

/// Each record is a bit that advances the current vertex, and a vertex to jump to or to join.
template <class Visit>
void for_sparse_edges(const Encoded& graph, const Visit& visit) {
    if (graph.order == 0) return;
    const auto width = static_cast<unsigned>(std::bit_width(graph.order - 1));
    std::uint64_t buffer = 0;
    unsigned buffered = 0;
    Vertex current = 0;
    for (const char& byte : graph.body) {
        buffer = buffer << bits_per_byte | bits_of(byte);
        for (buffered += bits_per_byte; buffered > width;) {
            buffered -= width + 1;
            current += static_cast<Vertex>((buffer >> (buffered + width)) & 1);
            const auto other = static_cast<Vertex>((buffer >> buffered) & ((1U << width) - 1));
            if (current >= graph.order || other >= graph.order) {
                if (&byte == &graph.body.back()) return;  // Padding.
                throw Malformed("the sparse6 line goes on past its last vertex");
            }
            if (other > current) {
                current = other;
            } else {
                visit(other, current);
            }
        }
    }
}

template <class Visit>
void for_edges(const Encoded& graph, const Visit& visit) {
    graph.sparse ? for_sparse_edges(graph, visit) : for_dense_edges(graph, visit);
}

std::string_view next_payload(Text& text) {
    while (const auto line = text.next_line()) {
        if (const auto payload = graph6_payload(*line); !payload.empty()) return payload;
    }
    return {};
}

}  // namespace

std::string_view graph6_payload(std::string_view line) {
    line = trimmed(line);
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
        if (line.starts_with(header)) return line.substr(header.size());
    }
    return line;
}

Vertex decode_graph6(std::string_view payload, std::vector<Edge>& edges) {
    const Encoded encoded = check_line(payload);
    edges.clear();
    for_edges(encoded, [&](Vertex first, Vertex second) { edges.emplace_back(first, second); });
    return encoded.order;
}

bool is_graph6(std::string_view payload) {
    try {
        for_edges(check_line(payload), [](Vertex, Vertex) {});
        return true;
    } catch (const Malformed&) {
        return false;
    }
}

Likeness likeness_to_graph6(const Sample& sample) {
    std::string_view rest = sample.text;
    std::size_t lines = 0;
    std::size_t valid = 0;
    bool like_words = true;
    while (!rest.empty() && lines < 100) {
        const std::string_view line = trimmed(take_line(rest));
        if (line.empty()) continue;
        const std::string_view payload = graph6_payload(line);
        if (payload.size() != line.size()) return Likeness::certain;
        const std::string_view body = payload.substr(payload.find_first_of(":;&") == 0 ? 1 : 0);
        if (!std::all_of(body.begin(), body.end(), is_graph6_byte)) return Likeness::none;
        like_words &= payload.find_first_of(":&?@[\\]^`{}~") == std::string_view::npos;
        // "a|b" is a row of a table.
        if (like_words && !is_graph6(payload)) return Likeness::none;
        valid += is_graph6(payload);
        ++lines;
    }
    if (lines == 0) return Likeness::none;
    if (valid == lines) return like_words ? Likeness::likely : Likeness::certain;
    return lines == 1 || 2 * valid >= lines ? Likeness::likely : Likeness::none;
}

void read_graph6(Text& text, Collector& graph) {
    text.allow_long_lines();
    const std::string_view payload = next_payload(text);
    if (payload.empty()) throw Malformed("expected a line of graph6 or sparse6, but the file ends");
    const Encoded encoded = check_line(payload);
    graph.declare(encoded.order, 0);
    graph.set_direction(Direction::symmetric);
    for_edges(encoded, [&](Vertex first, Vertex second) { graph.add_edge(first, second); });
    const std::string first(payload);
    std::string_view next = next_payload(text);
    if (next.empty()) return;
    SeveralGraphs refusal(
        error_at(text.file_name(), text.line_number(),
                 "the file holds more than one graph; \"kecore scan\" answers for each"));
    refusal.payloads = {first};
    for (; !next.empty() && refusal.payloads.size() < SeveralGraphs::most_kept;
         next = next_payload(text)) {
        std::ignore = check_line(next);
        refusal.payloads.emplace_back(next);
    }
    refusal.has_more = !next.empty();
    throw SeveralGraphs(std::move(refusal));
}

}  // namespace kecore::io
