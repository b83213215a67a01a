// DIMACS ("p edge", "p col", "p sp") and PACE ("p td", "p tw"), whose edge lines have no letter.

#include <utility>

#include "io/formats/formats.hpp"

namespace kecore::io {

void read_dimacs(Text& text, Collector& graph) {
    constexpr std::string_view comment_marks = "cC#%";
    std::string_view header = next_content(text, comment_marks).value_or("");
    if (lowercase(take_word(header)) != "p") {
        throw Malformed("expected the DIMACS line \"p edge VERTICES EDGES\"");
    }
    const std::string problem = lowercase(take_word(header));
    if (is_one_of(problem, "cnf wcnf sat hs")) {
        throw Malformed("\"p " + problem + "\" begins a formula or a set system, not a graph");
    }
    const std::uint64_t order = expect_integer(header, "the number of vertices");
    // PACE's crossing minimisation declares two sides, numbered one after the other.
    const std::uint64_t right = problem == "ocr" ? expect_integer(header, "a second side") : 0;
    const std::uint64_t declared = expect_integer(header, "the number of edges");
    graph.declare(order + right, 1);

    std::uint64_t found = 0;
    char kind = '\0';
    bool weighted = false;
    while (const auto line = next_content(text, comment_marks)) {
        std::string_view rest = *line;
        const std::string_view tag = is_digit(rest.front()) ? "e" : take_word(rest);
        if (tag != "e" && tag != "a" && tag != "E") {
            if (tag == "n" && !graph.weight_attribute().empty()) {
                const Vertex vertex = expect_vertex(rest, order + right);
                graph.offer_weight(vertex, rest);
            }
            weighted |= tag == "n" && is_number(take_word(rest)) && is_number(first_word(rest));
            // Weights, coordinates and the parameters of generators.
            if (is_one_of(tag, "n v d x")) continue;
            throw Malformed(tag == "p" ? "a second \"p\" line; a file holds one graph"
                                       : "expected an edge, but found " + excerpt(*line));
        }
        if (std::exchange(kind, tag.front()) != tag.front()) {
            graph.set_direction(kind == 'a' ? Direction::directed : Direction::undirected);
        }
        const Vertex first = expect_vertex(rest, order + right);
        graph.add_edge(first, expect_vertex(rest, order + right));
        ++found;
    }
    check_count(graph, declared, found, 2 * found, "edge");
    if (weighted) graph.note_vertex_weights();
}

}  // namespace kecore::io
