#include "io/read.hpp"

#include "io/detect.hpp"
#include "io/expression/expression.hpp"
#include "io/names/spellings.hpp"
#include "io/vertices/vertex_table.hpp"
#include "io/vertices/weight_table.hpp"

namespace kecore::io {
namespace {

void tell_of_both_sides(const Format& format, Collector& collector) {
    if (!collector.expects_matrix())
        return collector.note(
            "With --bipartite, each declared vertex is on both sides, as L: and as R:.");
    collector.settle(possible_if(format.name != "mtx" && !is_one_of("--header", format.options)),
                     {"each vertex was read as both a row and a column",
                      "for the two sides of a bipartite graph, give its edges as a table"});
}

void read_file(ReadFunction read, const std::string& name, Collector& collector) {
    const ReadOptions& options = collector.options();
    Text text(std::move(read), name, options);
    if (!text.member().empty() && options.member.empty())
        collector.note("Read " + excerpt(text.member()) + " from the archive.");
    try {
        const Format& format = choose_format(text, collector);
        format.read(text, collector);
        if (!options.literal && options.vertices.empty())
            warn_of_respellings(*collector.names(), collector);
        if (collector.finish()) tell_of_both_sides(format, collector);
    } catch (const Malformed& error) {
        text.fail(error.what());
    }
    collector.settle(possible_if(text.used_code_page()), doubt_of_code_page());
    if (collector.names()->size() == 0 && options.vertices.empty())
        collector.note("The file holds no vertices.");
}

/// Before any reading, so that a mistake costs no time.
void check_filter(Collector& collector) {
    const std::optional<Expression> where = row_filter(collector.options());
    const bool is_meant = is_one_of(trimmed(collector.options().where), "True False");
    collector.settle(possible_if(where && where->names().empty() && !is_meant),
                     {"--where names no column, so it is the same for every row",
                      "a column's number goes in backquotes, as in `3` > 0.5"});
}

void add_tables(const Source& source, Purpose purpose, Collector& collector) try {
    const ReadOptions& options = collector.options();
    const auto table = [&](const std::string& path, const std::optional<std::string>& csv) {
        return TableSource{csv ? open_memory(*csv) : open_file(path, options.stop),
                           display_name(path), csv.has_value()};
    };
    if (!options.vertices.empty()) {
        read_vertex_table(table(options.vertices, source.vertices), collector);
        if (!options.literal) warn_of_respellings(*collector.names(), collector);
    }
    if (!options.weights.empty() && purpose == Purpose::graph)
        read_weight_table(table(options.weights, source.weights), collector);
} catch (const InputError& error) {
    // A table may not fit because the graph was misread.
    if (collector.warnings().empty()) throw;
    throw InputError(error.what() +
                     (". Before that came a warning: " + collector.warnings().front()));
}

template <class Result>
Result collect(const Source& source, const ReadOptions& options, Purpose purpose,
               Result (*convert)(Collector&)) try {
    Collector collector(options, purpose);
    check_filter(collector);
    source.fill(collector);
    judge_rows(collector.clues(), collector.edge_blocks(), collector.names()->size(), collector);
    add_tables(source, purpose, collector);
    return convert(collector);
} catch (const Malformed& error) {
    throw error_at(source.name, 0, error.what());
} catch (const std::bad_alloc&) {
    throw error_at(source.name, 0, "the graph does not fit the memory that this process may use");
}

}  // namespace

Source file_source(const std::string& name, ReadFunction read) {
    return {display_name(name), [name, read = std::move(read)](Collector& collector) {
                read_file(read ? read : open_file(name, collector.options().stop),
                          display_name(name), collector);
            }};
}

NamedGraph read_graph(const Source& source, const ReadOptions& options) {
    return collect(source, options, Purpose::graph, into_graph);
}

NamedGraph read_graph(const std::string& path, const ReadOptions& options) {
    return read_graph(file_source(path), options);
}

DirectedNetwork read_directed(const Source& source, const ReadOptions& options) {
    return collect(source, options, Purpose::network, into_network);
}

NamedMatrix read_entries(const Source& source, const ReadOptions& options) {
    ReadOptions two_sided = options;
    two_sided.bipartite = true;
    return collect(source, two_sided, Purpose::matrix, into_matrix);
}

}  // namespace kecore::io
