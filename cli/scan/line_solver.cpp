#include "scan/line_solver.hpp"

#include <utility>

#include "io/formats/graph6.hpp"
#include "io/output/result_writer.hpp"
#include "small/solve.hpp"

namespace kecore::cli {
namespace {

namespace small = detail::small;

/// What the solvers need. A line of ten bytes can declare two billion vertices.
constexpr std::uint64_t bytes_per_vertex = 120;

std::optional<bool> has_property(const Facts& facts, Property property) {
    switch (property) {
        case Property::any:
            return true;
        case Property::ke:
            return facts.konig_egervary;
        case Property::not_ke:
            return !facts.konig_egervary;
        case Property::unique:
            return facts.unique;
        case Property::empty_core:
            return facts.empty_core;
    }
    return std::nullopt;
}

/// Whether the output is the chosen input lines, rather than answers.
bool passes_lines(const Arguments& arguments) {
    return arguments.only != Property::any && !arguments.count && !arguments.json;
}

void append_set(std::string& row, const VertexSet& set, bool complete) {
    row += '\t';
    for (const Vertex vertex : set) row.append(std::to_string(vertex)) += ',';
    if (!complete) {
        row += '?';
    } else if (set.empty()) {
        row += '-';
    } else {
        row.pop_back();
    }
}

}  // namespace

std::string_view scan_header(const Arguments& arguments) {
    if (arguments.count || arguments.json || passes_lines(arguments)) return "";
    return "graph6\tvertices\tedges\tke\tmu\talpha\tunique\tcore\tcorona\n";
}

LineSolver::LineSolver(const Arguments& arguments, std::stop_token stop)
    : arguments_(arguments), options_(arguments.solving) {
    options_.threads = 1;
    options_.stop = std::move(stop);
}

void LineSolver::answer(std::string_view line, Answers& answers) {
    const Vertex order = io::decode_graph6(line, edges_);
    if (order <= small::max_order && !options_.critical) return answer_small(line, order, answers);
    answer_large(line, order, answers);
}

void LineSolver::answer_small(std::string_view line, Vertex order, Answers& answers) {
    small::SmallGraph graph(order);
    for (const auto& [first, second] : edges_) {
        if (first != second) graph.add_edge(first, second);
    }
    if (line.starts_with(':')) answers.totals.ignored_edges += edges_.size() - graph.edge_count();

    const small::Solution solution = small::solve(graph);
    const Vertex alpha = solution.independence_number;
    // Most graphs fail the first test, and need no matching to be counted.
    const bool ke = 2 * alpha >= order && alpha + small::matching_number(graph) == order;
    const bool unique = solution.core == solution.corona;
    const Facts facts{order, ke, unique, solution.core == 0, small::size_of(solution.core)};
    if (!tally(line, facts, answers)) return;

    if (arguments_.json) {
        static_cast<Recognition&>(result_) =
            recognize(Graph::from_edges(order, edges_, 1), options_);
        small::list_members(solution.independent_set, result_.independent_set);
    }
    result_.konig_egervary = ke;
    result_.matching_number = ke ? order - alpha : small::matching_number(graph);
    result_.independence_number = alpha;
    result_.exact = true;
    result_.unique = unique;
    small::list_members(solution.core, result_.core);
    small::list_members(solution.corona, result_.corona);
    result_.undecided.clear();
    write(line, order, graph.edge_count(), answers);
}

void LineSolver::answer_large(std::string_view line, Vertex order, Answers& answers) {
    if (const std::uint64_t bytes = bytes_per_vertex * order; !memory_.allows(bytes)) {
        memory_.refuse("a graph of " + io::count_of(order, "vertex"), bytes);
    }
    const Graph graph = Graph::from_edges(order, edges_, 1);
    answers.totals.ignored_edges += edges_.size() - graph.edge_count();

    // The class alone takes no search, so find it first where it may be all that is needed.
    if (arguments_.only == Property::ke || arguments_.only == Property::not_ke) {
        const Facts facts{order, recognize(graph, options_).konig_egervary};
        if (passes_lines(arguments_) || has_property(facts, arguments_.only) == false) {
            tally(line, facts, answers);
            return;
        }
    }

    result_ = analyze(graph, options_);
    Facts facts{order, result_.konig_egervary, result_.unique, std::nullopt, result_.core.size()};
    if (result_.exact || !result_.core.empty()) facts.empty_core = result_.core.empty();
    const std::optional<bool> wanted = has_property(facts, arguments_.only);
    if (!wanted || (*wanted && !result_.exact && !passes_lines(arguments_))) {
        ++answers.totals.partial_answers;
    }
    if (tally(line, facts, answers)) write(line, order, graph.edge_count(), answers);
}

bool LineSolver::tally(std::string_view line, const Facts& facts, Answers& answers) const {
    if (has_property(facts, arguments_.only) != true) return false;
    if (arguments_.count) {
        answers.totals.add(facts);
        return false;
    }
    if (!passes_lines(arguments_)) return true;
    answers.text.append(line) += '\n';
    return false;
}

void LineSolver::write(std::string_view line, Vertex order, std::size_t edge_count,
                       Answers& answers) const {
    std::string& text = answers.text;
    if (arguments_.json) {
        io::JsonObject json([&](std::string_view piece) { text += piece; },
                            [](Vertex vertex) { return std::to_string(vertex); });
        json.text("graph6", line);
        json.number("vertices", order);
        json.number("edges", edge_count);
        io::write_analysis(json, result_);
        return json.finish();
    }
    text += line;
    using Cell = std::optional<std::size_t>;
    for (const Cell& cell :
         {Cell(order), Cell(edge_count), Cell(result_.konig_egervary),
          Cell(result_.matching_number), result_.independence_number, Cell(result_.unique)}) {
        (text += '\t') += cell ? std::to_string(*cell) : "?";
    }
    append_set(text, result_.core, result_.exact);
    append_set(text, result_.corona, result_.exact);
    text += '\n';
}

}  // namespace kecore::cli
