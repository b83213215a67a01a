#include "analysis/scan/line_solver.hpp"

#include <utility>

#include "io/formats/graph6.hpp"
#include "io/messages.hpp"
#include "small/solve.hpp"

namespace kecore::detail {
namespace {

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

/// The field that tells of a property, and its value where that holds.
std::pair<Field, std::string_view> sign_of(Property property) {
    if (property == Property::unique) return {Field::unique, "1"};
    if (property == Property::empty_core) return {Field::core, "0"};
    return {Field::ke, property == Property::ke ? "1" : "0"};
}

}  // namespace

LineSolver::LineSolver(const ScanRequest& request, std::stop_token stop)
    : request_(request), options_(request.solving) {
    options_.threads = 1;
    options_.stop = std::move(stop);
    for (const Field field : request.fields) written_.set(static_cast<std::size_t>(field));
    if (written_.any() && request.only != Property::any)
        tested_.set(static_cast<std::size_t>(sign_of(request.only).first));
    if (!request.where) return;
    for (const std::size_t column : request.where->columns()) tested_.set(column);
}

void LineSolver::filter_and_answer(std::string_view line, const auto& graph, Answers& answers) {
    if (tested_.any()) measure(graph, tested_);
    if (tested_.any() && !values_.knows(tested_)) {
        ++answers.totals.partial_answers;
        return;
    }
    if (request_.where && !request_.where->holds(values_.texts())) return;
    if (written_.none()) {
        const bool is_all =
            request_.only == Property::any && !request_.count && request_.write == nullptr;
        return is_all ? void(answers.text.append(line) += '\n')
                      : answer_whole(line, graph, answers);
    }
    const auto [field, sign] = sign_of(request_.only);
    if (request_.only != Property::any && values_[field] != sign) return;
    if ((written_ & ~tested_).any()) measure(graph, written_);
    answers.totals.partial_answers += !values_.knows(written_);
    request_.write_fields(answers.text, line, request_.fields, values_);
}

void LineSolver::answer(std::string_view line, Answers& answers) {
    const Vertex order = io::decode_graph6(line, edges_);
    if (order <= small::max_order && !options_.critical) {
        small::SmallGraph graph(order);
        for (const auto& [first, second] : edges_) {
            if (first != second) graph.add_edge(first, second);
        }
        if (line.starts_with(':'))
            answers.totals.ignored_edges += edges_.size() - graph.edge_count();
        return filter_and_answer(line, graph, answers);
    }
    if (const std::uint64_t bytes = bytes_per_vertex * order; !memory_.allows(bytes)) {
        memory_.refuse("a graph of " + io::count_of(order, "vertex"), bytes);
    }
    const Graph graph = Graph::from_edges(order, edges_, 1);
    answers.totals.ignored_edges += edges_.size() - graph.edge_count();
    filter_and_answer(line, graph, answers);
}

void LineSolver::answer_whole(std::string_view line, const small::SmallGraph& graph,
                              Answers& answers) {
    const Vertex order = graph.order();
    const small::Solution solution = small::solve(graph);
    const Vertex alpha = solution.independence_number;
    // Most graphs fail the first test, and need no matching to be counted.
    const bool ke = 2 * alpha >= order && alpha + small::matching_number(graph) == order;
    const bool unique = solution.core == solution.corona;
    const Facts facts{order, ke, unique, solution.core == 0, small::size_of(solution.core)};
    if (!tally(line, facts, answers)) return;

    if (request_.proofs) {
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
    request_.write(answers.text, {line, order, graph.edge_count(), result_});
}

void LineSolver::answer_whole(std::string_view line, const Graph& graph, Answers& answers) {
    const Vertex order = graph.vertex_count();
    const bool passes_lines = !request_.count && request_.write == nullptr;
    // The class alone takes no search, so find it first where it may be all that is needed.
    if (request_.only == Property::ke || request_.only == Property::not_ke) {
        const Facts facts{order, recognize(graph, options_).konig_egervary};
        if (passes_lines || has_property(facts, request_.only) == false) {
            tally(line, facts, answers);
            return;
        }
    }

    result_ = analyze(graph, options_);
    Facts facts{order, result_.konig_egervary, result_.unique, std::nullopt, result_.core.size()};
    if (result_.exact || !result_.core.empty()) facts.empty_core = result_.core.empty();
    const std::optional<bool> wanted = has_property(facts, request_.only);
    if (!wanted || (*wanted && !result_.exact && !passes_lines)) {
        ++answers.totals.partial_answers;
    }
    if (tally(line, facts, answers))
        request_.write(answers.text, {line, order, graph.edge_count(), result_});
}

bool LineSolver::tally(std::string_view line, const Facts& facts, Answers& answers) const {
    if (has_property(facts, request_.only) != true) return false;
    if (request_.count) {
        // Only what is proved counts.
        const std::uint64_t ke = facts.konig_egervary;
        const std::uint64_t empty = facts.empty_core.value_or(false);
        const std::uint64_t unique = facts.unique.value_or(false);
        const std::uint64_t size = facts.core_size;
        answers.totals.add(facts.order,
                           {1, ke, ke * empty, ke * unique, ke * size, empty, unique, size});
        return false;
    }
    if (request_.write != nullptr) return true;
    answers.text.append(line) += '\n';
    return false;
}

}  // namespace kecore::detail
