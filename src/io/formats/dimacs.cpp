// DIMACS ("p edge", "p col", "p sp") and PACE ("p td", "p tw"), whose edge lines have no letter.

#include "io/formats/formats.hpp"
#include "io/formats/runs.hpp"

namespace kecore::io {
namespace {

constexpr std::string_view dimacs_comment_marks = "cC#%";

class DimacsLines {
public:
    DimacsLines(Collector& graph, std::uint64_t order) : graph_(graph), order_(order) {}

    /// Edges of one kind.
    struct Run {
        std::vector<Edge> edges;
        char kind = '\0';

        void clear() { edges.clear(); }
    };

    std::size_t take(std::string_view lines, Run& run) const {
        const char kind = lines.front() == 'a' ? 'a' : 'e';
        if (run.edges.empty()) run.kind = kind;
        std::string_view rest = lines;
        if (rest.front() == kind && rest[1] == ' ') rest.remove_prefix(2);
        const Vertex first = take_plain_vertex(rest, order_);
        const Vertex second = take_plain_vertex(rest, order_);
        if (first == detail::no_vertex || second == detail::no_vertex || kind != run.kind) return 0;
        take_tail(rest);
        run.edges.emplace_back(first, second);
        return lines.size() - rest.size();
    }

    void complete(Run& /*run*/) const {}

    void commit(const Run& run) {
        switch_to(run.kind);
        graph_.add_edges(run.edges);
        found_ += run.edges.size();
    }

    void read_line(std::string_view line) {
        skip_blanks(line);
        if (line.empty() || dimacs_comment_marks.find(line.front()) != line.npos) return;
        std::string_view rest = line;
        const std::string_view tag = is_digit(rest.front()) ? "e" : take_word(rest);
        if (tag == "e" || tag == "a" || tag == "E") {
            switch_to(tag.front());
            const Vertex first = expect_vertex(rest, order_);
            graph_.add_edge(first, expect_vertex(rest, order_));
            ++found_;
        } else if (tag == "n" && !graph_.weight_attribute().empty()) {
            const Vertex vertex = expect_vertex(rest, order_);
            graph_.offer_weight(vertex, rest);
        } else if (tag == "n") {
            weighted_ = weighted_ || (is_number(take_word(rest)) && is_number(first_word(rest)));
        } else if (!is_one_of(tag, "v d x")) {  // Coordinates, and the parameters of generators.
            throw Malformed(tag == "p" ? "a second \"p\" line; a file holds one graph"
                                       : "expected an edge, but found " + excerpt(line));
        }
    }

    void finish(std::uint64_t declared) {
        check_count(graph_, declared, found_, 2 * found_, "edge");
        if (weighted_) graph_.note_vertex_weights();
    }

private:
    void switch_to(char kind) {
        graph_.set_direction(kind == 'a' ? Direction::directed : Direction::undirected);
    }

    Collector& graph_;
    std::uint64_t order_;
    std::uint64_t found_ = 0;
    bool weighted_ = false;
};

}  // namespace

void read_dimacs(Text& text, Collector& graph) {
    std::string_view header = next_content(text, dimacs_comment_marks).value_or("");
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

    DimacsLines lines(graph, order + right);
    RunReader(text, lines, graph.context().team()).read();
    lines.finish(declared);
}

}  // namespace kecore::io
