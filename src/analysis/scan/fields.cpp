#include "analysis/scan/fields.hpp"

#include <charconv>
#include <set>

#include "analysis/calls.hpp"
#include "analysis/optima/pieces.hpp"
#include "analysis/pipeline.hpp"
#include "general/critical/decomposition.hpp"
#include "graph/coloring.hpp"
#include "io/messages.hpp"
#include "io/words.hpp"
#include "small/solve.hpp"

namespace kecore::detail {
namespace {

using enum Field;

/// Tells whether any of the fields that it is called with is wanted.
struct AnyOf {
    FieldSet wanted;

    bool operator()(auto... fields) const {
        return (... || wanted[static_cast<std::size_t>(fields)]);
    }
};

/// An edge is critical if an optimum holds one end, and no other neighbour of the other end. So
/// each optimum that is met shows many such edges.
std::size_t critical_edges_in(const Piece& piece, Context& context) {
    const Graph graph =
        piece.sets == Sets::cliques ? complement(piece.graph, context) : piece.graph;
    std::set<Edge> critical;
    const auto learn = [&](const VertexSet& optimum) {
        std::vector<Vertex> met(graph.vertex_count(), 0);
        for (const Vertex member : optimum) {
            for (const Vertex other : graph.neighbors(member)) ++met[other];
        }
        for (const Vertex member : optimum) {
            for (const Vertex other : graph.neighbors(member)) {
                if (met[other] == 1) critical.insert(std::minmax(member, other));
            }
        }
    };
    learn(piece.optimum);
    for (Vertex first = 0; first < graph.vertex_count(); ++first) {
        const std::span<const Vertex> around = graph.neighbors(first);
        for (const Vertex second : around) {
            if (second < first || critical.contains({first, second})) continue;
            if (context.expired()) throw Interrupted();
            const Solution found = solve_fully(graph, Goal::optimum, context,
                                               {{second}, {around.begin(), around.end()}});
            if (found.bounds.low == piece.alpha()) learn(found.set());
        }
    }
    return critical.size();
}

/// Nothing if the time runs out.
std::optional<std::size_t> critical_edges_of(const Graph& graph, const Analysis& result,
                                             Context& context) try {
    if (!result.exact) return std::nullopt;
    Effort effort(context);
    const Piece whole{LabeledGraph::whole(graph), Sets::independent, result.independent_set};
    std::size_t sum = 0;
    for (const Piece& piece : take_apart(whole, statuses_of(graph, result), effort).pieces)
        sum += critical_edges_in(piece, context);
    return sum;
} catch (const Interrupted&) {
    return std::nullopt;
}

}  // namespace

std::vector<Field> fields_named(const std::vector<std::string>& names) {
    std::vector<Field> fields;
    for (const std::string& name : names) {
        // It is the first column in any case.
        if (name == "graph6") continue;
        const auto* const known = std::ranges::find(field_names, io::without_space(name));
        if (known == field_names.end()) {
            throw std::invalid_argument(
                "there is no field " + io::excerpt(name) + "; the known names are " +
                io::listed(std::vector<std::string>(field_names.begin(), field_names.end()), "",
                           field_names.size()));
        }
        fields.push_back(static_cast<Field>(known - field_names.begin()));
    }
    return fields;
}

void FieldValues::set(Field field, std::optional<std::uint64_t> value) {
    auto& digits = digits_[static_cast<std::size_t>(field)];
    texts_[static_cast<std::size_t>(field)] = {
        digits.data(),
        value ? std::to_chars(digits.begin(), digits.end(), *value).ptr : digits.data()};
}

bool FieldValues::knows(FieldSet fields) const {
    for (std::size_t index = 0; index < texts_.size(); ++index) {
        if (fields[index] && texts_[index].empty()) return false;
    }
    return true;
}

void FieldValues::measure(const small::SmallGraph& graph, FieldSet wanted) {
    using small::size_of;
    const AnyOf wants{wanted};
    set(vertices, graph.order());
    if (wants(edges)) set(edges, graph.edge_count());
    if (wants(bipartite, connected)) {
        const small::Shape shape = shape_of(graph);
        set(bipartite, shape.is_bipartite);
        set(connected, shape.components == 1);
    }
    if (wants(ker, nucleus, diadem)) {
        const small::CriticalWords critical(graph);
        const small::Word in_some = wants(nucleus, diadem) ? critical.diadem() : 0;
        set(ker, size_of(critical.ker()));
        set(diadem, size_of(in_some));
        set(nucleus, size_of(critical.nucleus(in_some)));
    }
    const Vertex matched = wants(mu, ke) ? small::matching_number(graph) : 0;
    set(mu, matched);
    if (!wants(alpha, count, core, corona, critical_edges, ke, unique)) return;
    const small::Solution solution = small::solve(graph);
    set(alpha, solution.independence_number);
    set(core, size_of(solution.core));
    set(corona, size_of(solution.corona));
    set(ke, solution.independence_number + matched == graph.order());
    set(unique, solution.core == solution.corona);
    if (wants(count)) set(count, small::count_optima(graph, solution));
    if (wants(critical_edges)) set(critical_edges, count_critical_edges(graph, solution));
}

void FieldValues::measure(const Graph& graph, FieldSet wanted, const Options& options) {
    const AnyOf wants{wanted};
    Context context({.threads = 1,
                     .time_limit = options.time_limit,
                     .stop = options.stop,
                     .count = wants(count)});
    const Vertex order = graph.vertex_count();
    set(vertices, order);
    set(edges, graph.edge_count());
    if (wants(bipartite)) set(bipartite, two_coloring(graph, context.team()).has_value());
    if (wants(connected)) set(connected, order != 0 && breadth_first(graph, 0).size() == order);
    if (wants(ker, nucleus, diadem)) {
        const CriticalSets critical = critical_sets(graph, context);
        set(ker, critical.ker.size());
        set(nucleus, critical.nucleus.size());
        set(diadem, critical.diadem.size());
    }
    if (wants(mu, ke)) {
        const Recognition test = recognize(graph, context);
        set(mu, test.matching.size());
        set(ke, test.konig_egervary);
    }
    const bool needs_statuses = wants(count, core, corona, critical_edges, unique);
    if (!needs_statuses && !wants(alpha)) return;
    Analysis result = analyze(graph, context, needs_statuses ? Goal::statuses : Goal::optimum);
    follow_up(graph, Sets::independent, result, context);
    set(alpha, result.independence_number);
    set(core, result.exact ? std::optional(result.core.size()) : std::nullopt);
    set(corona, result.exact ? std::optional(result.corona.size()) : std::nullopt);
    set(unique, result.unique);
    texts_[static_cast<std::size_t>(count)] = long_count_ = result.count.value_or("");
    if (wants(critical_edges)) set(critical_edges, critical_edges_of(graph, result, context));
    context.checkpoint({});
}

}  // namespace kecore::detail
