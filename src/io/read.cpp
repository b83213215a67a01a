#include "io/read.hpp"

#include <array>

#include "graph/builder.hpp"
#include "graph/subgraph.hpp"
#include "io/detect.hpp"
#include "io/names/spellings.hpp"
#include "io/weight_table.hpp"

namespace kecore::io {
namespace {

void tell_of_both_sides(const Format& format, Collector& collector) {
    if (!collector.expects_matrix()) {
        collector.note("With --bipartite, each declared vertex is on both sides, as L: and as R:.");
    } else if (format.name != "mtx" && !is_one_of("--header", format.options)) {
        collector.warn(
            "Each vertex was read as both a row and a column; for the two sides of a bipartite "
            "graph, give its edges as a table.");
    }
}

/// Reads the file into a collector, and returns what `convert` makes of that.
template <class Result>
Result collect(ReadFunction read, const std::string& name, const ReadOptions& options,
               Purpose purpose, Result (*convert)(Collector&)) {
    try {
        Text text(std::move(read), name, options);
        Collector collector(options, purpose);
        if (!text.member().empty() && options.member.empty()) {
            collector.note("Read " + excerpt(text.member()) + " from the archive.");
        }
        try {
            const Format& format = choose_format(text, collector);
            format.read(text, collector);
            if (!options.literal) warn_of_respellings(*collector.names(), collector);
            if (collector.finish()) tell_of_both_sides(format, collector);
        } catch (const Malformed& error) {
            text.fail(error.what());
        }
        if (text.used_code_page()) {
            collector.warn(
                "Bytes that are not UTF-8 were read as Windows-1252; --encoding names another code "
                "page.");
        }
        if (collector.names()->size() == 0) collector.note("The file holds no vertices.");
        return convert(collector);
    } catch (const Malformed& error) {
        throw error_at(name, 0, error.what());
    } catch (const std::bad_alloc&) {
        throw error_at(name, 0, "the graph does not fit the memory that this process may use");
    }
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
    Remarks remarks;
    if (!options.weights.empty()) {
        read_weight_table(open_file(options.weights, options.stop), display_name(options.weights),
                          options, names, weights, remarks);
    } else if (weights.empty() && order != 0) {
        throw Malformed(
            "found no vertex weights; they are read from METIS, DIMACS, GraphML, GML, GEXF and "
            "JSON, or from a table of their own (--weights)");
    }
    try {
        ScaledWeights scaled = std::move(weights).scale(
            kept, [&](Vertex vertex) { return names[vertex]; }, remarks);
        result.graph = result.graph.with_weights(std::move(scaled.weights));
        result.weight_exponent = scaled.exponent;
    } catch (const Malformed& error) {
        if (options.weights.empty()) throw;
        throw error_at(display_name(options.weights), 0, error.what());
    }
    std::ranges::move(remarks.notes, std::back_inserter(result.notes));
    std::ranges::move(remarks.warnings, std::back_inserter(result.warnings));
}

void add_positions(NamedGraph& result, const VertexSet& kept, Collector& collector) {
    if (collector.coordinates().empty() && !kept.empty()) {
        throw Malformed(
            "found no coordinates for --positions; they are read from the nodes of GraphML, GML, "
            "GEXF, JSON and Pajek");
    }
    const Names names(collector.names());
    result.positions =
        collector.coordinates().of(kept, [&](Vertex vertex) { return names[vertex]; });
}

NamedGraph into_graph(Collector& collector) {
    const Vertex order = collector.names()->size();
    const bool cover = collector.options().loops == Loops::cover;
    std::vector<bool> looped(cover ? order : 0);
    std::size_t loops = 0;
    collector.for_each_edge([&](const Edge& edge) {
        if (edge.first != edge.second) return;
        ++loops;
        if (cover) looped[edge.first] = true;
    });
    const std::size_t listed =
        (collector.stored_count() - loops) / (collector.listed_twice() ? 2 : 1);

    NamedGraph result{
        .graph = detail::build_graph(order, collector.edge_blocks(), collector.context().team()),
        .names = Names(collector.names()),
        .notes = std::move(collector.notes),
        .warnings = std::move(collector.warnings)};
    collector.release_edges();
    const std::size_t repeats = listed - std::min(listed, result.graph.edge_count());
    if (cover && loops != 0) remove_looped(result, looped, collector);
    if (repeats + loops != 0) {
        result.notes.push_back(simplification_note(repeats, loops, result.looped.size()));
    }
    const auto kept = [&] {
        return detail::vertices_where(order,
                                      [&](Vertex vertex) { return !cover || !looped[vertex]; });
    };
    if (!collector.weight_attribute().empty() || !collector.options().weights.empty())
        add_weights(result, kept(), collector);
    if (!collector.options().positions.empty()) add_positions(result, kept(), collector);
    return result;
}

DirectedNetwork into_network(Collector& collector) {
    DirectedNetwork network{.node_count = collector.names()->size(),
                            .names = Names(collector.names()),
                            .notes = std::move(collector.notes),
                            .warnings = std::move(collector.warnings)};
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
            .notes = std::move(collector.notes),
            .warnings = std::move(collector.warnings)};
}

}  // namespace

NamedMatrix read_entries(ReadFunction read, const std::string& name, ReadOptions options) {
    options.bipartite = true;
    return collect(std::move(read), name, options, Purpose::matrix, into_matrix);
}

NamedMatrix read_entries(const std::string& path, const ReadOptions& options) {
    return read_entries(open_file(path, options.stop), display_name(path), options);
}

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

NamedGraph read_graph(ReadFunction read, const std::string& name, const ReadOptions& options) {
    return collect(std::move(read), name, options, Purpose::graph, into_graph);
}

NamedGraph read_graph(const std::string& path, const ReadOptions& options) {
    return read_graph(open_file(path, options.stop), display_name(path), options);
}

DirectedNetwork read_directed(ReadFunction read, const std::string& name,
                              const ReadOptions& options) {
    return collect(std::move(read), name, options, Purpose::network, into_network);
}

DirectedNetwork read_directed(const std::string& path, const ReadOptions& options) {
    return read_directed(open_file(path, options.stop), display_name(path), options);
}

}  // namespace kecore::io
