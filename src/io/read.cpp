#include "io/read.hpp"

#include "graph/builder.hpp"
#include "graph/subgraph.hpp"
#include "io/detect.hpp"
#include "io/names/spellings.hpp"

namespace kecore::io {
namespace {

/// Reads the file into a collector, and returns what `convert` makes of that.
template <class Convert>
auto collect(ReadFunction read, const std::string& name, const ReadOptions& options, bool as_arcs,
             const Convert& convert) {
    try {
        Text text(std::move(read), name, options);
        Collector collector(options, as_arcs);
        if (!text.member().empty() && options.member.empty()) {
            collector.note("Read " + excerpt(text.member()) + " from the archive.");
        }
        try {
            choose_format(text, collector).read(text, collector);
            if (!options.literal) warn_of_respellings(*collector.names(), collector);
            collector.finish();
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

}  // namespace

std::string simplification_note(std::size_t repeats, std::size_t loops, std::size_t covered) {
    std::string sentence;
    if (repeats != 0) sentence = "merged " + count_of(repeats, "repeated or reversed edge");
    if (repeats != 0 && loops != 0) sentence += " and ";
    if (covered != 0) {
        sentence += "kept " + count_of(covered, "looped vertex") + " out of every independent set";
    } else if (loops != 0) {
        sentence += "dropped " + count_of(loops, "loop") + " (see --loops)";
    }
    return "Direction and weights are ignored; " + sentence + '.';
}

NamedGraph read_graph(ReadFunction read, const std::string& name, const ReadOptions& options) {
    return collect(std::move(read), name, options, false, into_graph);
}

NamedGraph read_graph(const std::string& path, const ReadOptions& options) {
    return read_graph(open_file(path, options.stop), display_name(path), options);
}

DirectedNetwork read_directed(ReadFunction read, const std::string& name,
                              const ReadOptions& options) {
    return collect(std::move(read), name, options, true, into_network);
}

DirectedNetwork read_directed(const std::string& path, const ReadOptions& options) {
    return read_directed(open_file(path, options.stop), display_name(path), options);
}

}  // namespace kecore::io
