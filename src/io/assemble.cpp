#include "io/assemble.hpp"

#include <array>
#include <cmath>

#include "graph/builder.hpp"
#include "graph/subgraph.hpp"
#include "io/bytes/source.hpp"
#include "io/expression/preference.hpp"
#include "io/messages.hpp"

namespace kecore::io {
namespace {

std::string simplification_note(std::size_t repeats, std::size_t loops, std::size_t covered) {
    std::string sentence;
    if (repeats != 0) sentence = "merged " + count_of(repeats, "repeated or reversed edge");
    if (repeats != 0 && loops != 0) sentence += " and ";
    if (covered != 0) {
        sentence += "kept " + count_of(covered, "looped vertex") + " out of every independent set";
    } else if (loops != 0) {
        sentence += "dropped " + count_of(loops, "loop") + " (see --loops)";
    }
    return "Direction and edge weights are ignored; " + sentence + '.';
}

/// Moves the vertices marked in `looped` out of the graph and into `result.looped`.
void remove_looped(NamedGraph& result, const std::vector<bool>& looped, Collector& collector) {
    const Graph whole = result.graph;
    detail::Array<Vertex> kept;
    for (Vertex vertex = 0; vertex < whole.vertex_count(); ++vertex) {
        if (looped[vertex]) {
            result.looped.push_back({.name = result.names[vertex], .position = vertex});
        } else {
            kept.push_back(vertex);
        }
    }
    result.graph = detail::induced_subgraph(whole, kept);
    result.looped_edge_count = whole.edge_count() - result.graph.edge_count();
    result.names = Names(chosen_names(collector.names(), std::move(kept)));
}

/// `result` has only the `kept` vertices of the file, and the others need no weights.
void add_weights(NamedGraph& result, const VertexSet& kept, Collector& collector) {
    const ReadOptions& options = collector.options();
    const Names names(collector.names());
    const Vertex order = collector.names()->size();
    WeightList& weights = collector.weights();
    if (options.weights.empty() && weights.empty() && order != 0) {
        throw Malformed(
            "found no vertex weights; they are read from METIS, DIMACS, GraphML, GML, GEXF and "
            "JSON, from a column of --vertices, or from a table of their own (--weights)");
    }
    try {
        ScaledWeights scaled = scale_weights(
            std::move(weights).of(kept, [&](Vertex vertex) { return names[vertex]; }), collector);
        result.graph = result.graph.with_weights(std::move(scaled.weights));
        result.weight_exponent = scaled.exponent;
    } catch (const Malformed& error) {
        const std::string& table = options.weights.empty() ? options.vertices : options.weights;
        if (table.empty()) throw;
        throw error_at(display_name(table), 0, error.what());
    }
}

void add_positions(NamedGraph& result, const VertexSet& kept, Collector& collector) {
    const NodeAttributes& attributes = collector.attributes();
    const std::vector<std::string>& axes = collector.options().positions;
    if (!kept.empty() && !(attributes.has(axes[0]) && attributes.has(axes[1]))) {
        throw Malformed(
            "found no coordinates for --positions; they are read from the nodes of GraphML, GML, "
            "GEXF, JSON and Pajek, or from columns of --vertices");
    }
    const auto along = [&](const std::string& axis, Vertex vertex) {
        const std::string_view text = attributes.of(vertex, axis);
        const std::optional<Decimal> number = scan_decimal(text);
        const double value =
            number ? static_cast<double>(number->digits) * std::pow(10.0, number->exponent) : NAN;
        if (std::isfinite(value)) return value;
        throw Malformed("the vertex " + excerpt(collector.names()->name(vertex)) + " has no " +
                        (text.empty() ? "value" : "number") + " for " + excerpt(axis) +
                        ", which --positions needs");
    };
    for (const Vertex vertex : kept)
        result.positions.push_back({along(axes[0], vertex), along(axes[1], vertex)});
}

void add_preference(NamedGraph& result, const Expression& preference, const VertexSet& kept,
                    Collector& collector) {
    const NodeAttributes& attributes = collector.attributes();
    for (const std::string& name : preference.names()) {
        if (attributes.has(name) || kept.empty()) continue;
        throw Malformed("--prefer asks for " + excerpt(name) +
                        ", but no vertex has that attribute; attributes are read from the nodes of "
                        "GraphML, GML, GEXF and JSON, or from columns of --vertices");
    }
    try {
        result.preferences.push_back(evaluate_preference(
            preference, kept,
            [&](Vertex vertex, const std::string& name) { return attributes.of(vertex, name); },
            [&](Vertex vertex) { return collector.names()->name(vertex); }, collector));
    } catch (const Malformed& error) {
        if (collector.options().vertices.empty()) throw;
        throw error_at(display_name(collector.options().vertices), 0, error.what());
    }
}

}  // namespace

NamedGraph into_graph(Collector& collector) {
    const Vertex order = collector.names()->size();
    const EdgeBlocks blocks = collector.edge_blocks();
    NamedGraph result{.graph = detail::build_graph(order, blocks, collector.context().team()),
                      .names = Names(collector.names())};
    judge_graph(collector.clues(), blocks, result.graph, collector);

    const bool cover = collector.options().loops == Loops::cover;
    std::vector<bool> looped(cover ? order : 0);
    std::size_t loops = 0;
    if (result.graph.edge_count() != collector.stored_count()) {
        collector.for_each_edge([&](const Edge& edge) {
            if (edge.first != edge.second) return;
            ++loops;
            if (cover) looped[edge.first] = true;
        });
    }
    const std::size_t listed =
        (collector.stored_count() - loops) / (collector.listed_twice() ? 2 : 1);
    collector.release_edges();
    const std::size_t repeats = listed - std::min(listed, result.graph.edge_count());
    if (cover && loops != 0) remove_looped(result, looped, collector);
    if (repeats + loops != 0)
        collector.note(simplification_note(repeats, loops, result.looped.size()));
    const auto kept = [&] {
        return detail::vertices_where(order,
                                      [&](Vertex vertex) { return !cover || !looped[vertex]; });
    };
    if (!collector.weight_attribute().empty() || !collector.options().weights.empty())
        add_weights(result, kept(), collector);
    if (!collector.options().positions.empty()) add_positions(result, kept(), collector);
    for (const std::string& text : collector.options().prefer)
        add_preference(result, preference_in(text), kept(), collector);
    result.notes = collector.notes();
    result.warnings = collector.warnings();
    return result;
}

DirectedNetwork into_network(Collector& collector) {
    DirectedNetwork network{.node_count = collector.names()->size(),
                            .names = Names(collector.names()),
                            .notes = collector.notes(),
                            .warnings = collector.warnings()};
    network.arcs.reserve(collector.stored_count());
    collector.for_each_edge([&](const Edge& arc) { network.arcs.push_back(arc); });
    return network;
}

NamedMatrix into_matrix(Collector& collector) {
    const SharedNames names = collector.names();
    const Vertex left = collector.kept_left();
    std::array<detail::Array<Vertex>, 2> sides;
    for (Vertex vertex = 0; vertex < names->size(); ++vertex)
        sides[left != 0 ? vertex >= left : names->name(vertex).starts_with("R:")].push_back(vertex);
    detail::Array<Vertex> place(names->size());
    for (Vertex next = 0; const auto& side : sides) {
        for (const Vertex vertex : side) place[vertex] = next++;
    }
    const auto rows = static_cast<Vertex>(sides[0].size());
    collector.for_each_edge([&](Edge& edge) {
        if ((place[edge.first] < rows) == (place[edge.second] < rows))
            throw Malformed(excerpt(names->name(edge.first)) +
                            " has an edge within its own mode, which is no entry of a matrix");
        edge = {place[edge.first], place[edge.second]};
    });
    const std::size_t prefix = left != 0 ? 0 : 2;
    return {.graph = detail::build_graph(names->size(), collector.edge_blocks(),
                                         collector.context().team()),
            .rows = rows,
            .row_names = Names(chosen_names(names, std::move(sides[0]), prefix)),
            .column_names = Names(chosen_names(names, std::move(sides[1]), prefix)),
            .notes = collector.notes(),
            .warnings = collector.warnings()};
}

}  // namespace kecore::io
