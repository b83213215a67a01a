// DIMACS ("p edge", "p col", "p sp") and PACE ("p td", "p tw"), whose edge lines have no letter.

#include <set>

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
        } else if (tag == "n" || tag == "v") {
            read_weight(tag.front(), rest);
        } else if (tag == "d") {
            has_coordinates_ = true;
        } else if (tag != "x") {  // The parameters of a generator.
            throw Malformed(tag == "p" ? "a second \"p\" line; a file holds one graph"
                                       : "expected an edge, but found " + excerpt(line));
        }
    }

    void finish(std::uint64_t declared) {
        check_count(graph_, declared, found_, 2 * found_, "edge");
        if (weighted_) graph_.note_vertex_weights();
        if (graph_.attributes().wants("weight") && graph_.attributes().has("weight"))
            graph_.attributes().set_usual("weight", "1");
        if (!weighted_ || graph_.weight_attribute() != "weight") return;
        if (graph_.weights().empty() && !has_coordinates_)
            graph_.weights() = std::move(on_v_lines_);
        if (graph_.weights().empty()) return;
        if (const std::size_t given = graph_.weights().count(); given < order_) {
            graph_.weights().set_usual("1");
            graph_.note(
                "A vertex without a line for its weight weighs 1, as in DIMACS; that holds for " +
                grouped(order_ - given) + " of " + grouped(order_) + '.');
        }
    }

private:
    /// The format has weights on n lines and coordinates on v lines. Some programs write v for n.
    void read_weight(char tag, std::string_view rest) {
        std::string_view words = rest;
        const bool has_id = is_number(take_word(words));
        const bool is_pair = has_id && is_number(take_word(words));
        has_coordinates_ |= tag == 'v' && (!is_pair || !trimmed(words).empty());
        if (tag == 'v' && has_coordinates_) return;
        weighted_ |= is_pair;
        if (graph_.weight_attribute() != "weight" && !graph_.attributes().wants("weight")) return;
        weighted_ = true;
        if (tag == 'n') {
            const Vertex vertex = expect_vertex(rest, order_);
            return graph_.offer_weight(vertex, rest);
        }
        if (const auto id = take_integer(rest); id && *id - 1 < order_)
            return on_v_lines_.set(static_cast<Vertex>(*id - 1), rest);
        has_coordinates_ = true;
    }

    void switch_to(char kind) {
        graph_.set_direction(kind == 'a' ? Direction::directed : Direction::undirected);
    }

    Collector& graph_;
    std::uint64_t order_;
    std::uint64_t found_ = 0;
    bool weighted_ = false;
    bool has_coordinates_ = false;
    WeightList on_v_lines_;
};

/// Edges have two ends and the same further numbers, though a weight may be left out.
bool lists_sets(const Sample& sample) {
    std::set<std::size_t> lengths;
    std::uint64_t order = 0;
    for (std::string_view line : content_lines(sample.text, 1000)) {
        const std::string_view tag = is_digit(first_word(line).front()) ? "" : take_word(line);
        if (tag == "p" && !take_word(line).empty()) order = take_integer(line).value_or(0);
        if (!tag.empty() && tag != "e") continue;
        std::size_t length = 0;
        for (; const auto id = take_integer(line); ++length) {
            // PACE numbers each hyperedge first.
            if (length != 0 && *id - 1 >= order) return false;
        }
        if (trimmed(line).empty()) lengths.insert(length);
    }
    return lengths.size() > 1 && *lengths.rbegin() > 3;
}

}  // namespace

void read_dimacs(Text& text, Collector& graph) {
    const bool has_hyperedges = lists_sets(text.sample());
    std::string_view header = next_content(text, dimacs_comment_marks).value_or("");
    if (lowercase(take_word(header)) != "p") {
        throw Malformed("expected the DIMACS line \"p edge VERTICES EDGES\"");
    }
    const std::string problem = lowercase(take_word(header));
    if (is_one_of(problem, "cnf wcnf sat"))
        throw Malformed("\"p " + problem + "\" begins a formula, not a graph");
    if (is_one_of(problem, "hs htd") || has_hyperedges)
        throw Malformed(
            "this is a hypergraph or a set system, not a graph; give each pair of vertices its own "
            "line");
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
