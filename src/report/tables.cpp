#include "report/tables.hpp"

#include <array>

#include "graph/vertex_lists.hpp"
#include "matching/mates.hpp"
#include "report/json_object.hpp"

namespace kecore::report {
namespace {

bool is_signed_number(std::string_view text) {
    if (!text.starts_with('+') && !text.starts_with('-')) return false;
    return io::is_number(text) && text.find_first_not_of("0123456789.eE+-") == text.npos;
}

/// Quoted where needed, and behind an apostrophe if a spreadsheet would run it as a formula.
std::string csv_field(const OutputFile& out, const std::string& name) {
    const std::string text = out.is_terminal() ? printable(name) : name;
    const bool formula = text.find_first_of("=+-@\t\r") == 0 && !is_signed_number(text);
    std::string field = formula ? "'" : "";
    if (text.find_first_of(",\"\r\n") == std::string_view::npos && !text.starts_with(' ') &&
        !text.ends_with(' ')) {
        return field.append(text);
    }
    field.insert(0, 1, '"');
    for (const char character : text) field.append(character == '"' ? 2 : 1, character);
    return field + '"';
}

/// Visits `vertices`, which are ascending, and the looped vertices, all in the file's order.
template <class Visit, class VisitLooped>
void with_looped(const io::NamedGraph& input, const VertexSet& vertices, const Visit& visit,
                 const VisitLooped& visit_looped) {
    std::size_t passed = 0;
    const auto catch_up = [&](std::size_t vertex) {
        while (passed < input.looped.size() && input.looped[passed].position <= vertex + passed) {
            visit_looped(input.looped[passed++].name);
        }
    };
    for (const Vertex vertex : vertices) {
        catch_up(vertex);
        visit(vertex);
    }
    catch_up(input.graph.vertex_count());
}

void write_with_looped(OutputFile& out, const io::NamedGraph& input, const VertexSet& vertices) {
    const auto write_name = [&](const std::string& text) { out << printable(text) << "\n"; };
    with_looped(
        input, vertices, [&](Vertex vertex) { write_name(input.names[vertex]); }, write_name);
}

/// A column of the table of vertices, after the status.
struct Column {
    const char* title;
    std::function<std::string(Vertex)> cell;
    const char* if_looped = "";
};

std::vector<Column> columns_of(const OutputFile& out, const Input& input, const Analysis& result,
                               bool with_shares) {
    const Graph& graph = input.graph;
    const Terms terms = Terms::of(input);
    std::vector<Column> columns;
    if (result.weighted) {
        columns.push_back({"weight", [&graph, terms](Vertex vertex) {
                               return graph.weight(vertex) == -max_total_weight
                                          ? ""
                                          : terms.weight(graph.weight(vertex));
                           }});
    } else if (input.sets == Sets::independent && !input.forced) {
        columns.push_back({"mate", [&, mate = detail::mates_of(
                                           result.matching, graph.vertex_count())](Vertex vertex) {
                               return mate[vertex] == detail::no_vertex
                                          ? ""
                                          : csv_field(out, input.names[mate[vertex]]);
                           }});
    }
    if (with_shares) {
        columns.push_back({"share",
                           [share = shares(graph, result)](Vertex vertex) {
                               return share[vertex] ? share_text(*share[vertex]) : "";
                           },
                           "0"});
    }
    if (result.loss) {
        columns.push_back({"loss", [terms, loss = losses(graph, result)](Vertex vertex) {
                               return loss[vertex] ? terms.weight(*loss[vertex]) : "";
                           }});
    }
    if (terms.shows_set) {
        columns.push_back({"preferred",
                           [&set = result.independent_set](Vertex vertex) {
                               return std::string(std::ranges::binary_search(set, vertex) ? "1"
                                                                                          : "0");
                           },
                           "0"});
    }
    return columns;
}

}  // namespace

void write_cover(OutputFile& out, const io::NamedGraph& input, const VertexSet& independent,
                 bool pace) {
    const std::size_t order = input.graph.vertex_count() + input.looped.size();
    if (pace)
        out << "s vc " << std::to_string(order) << " " << std::to_string(order - independent.size())
            << "\n";
    write_with_looped(out, input, vertex_cover(input.graph, {.independent_set = independent}));
}

void write_names(OutputFile& out, const io::Names& names, const VertexSet& vertices) {
    for (const Vertex vertex : vertices) out << printable(names[vertex]) << "\n";
}

void write_list(OutputFile& out, const io::NamedGraph& input, const Analysis& result,
                const std::string& name) {
    if (name == "cover") return write_cover(out, input, result.independent_set);
    if (name == "always" || name == "sometimes" || name == "never") {
        const std::vector<Membership> membership = memberships(input.graph, result);
        const VertexSet set = detail::vertices_where(
            membership.size(), [&](Vertex vertex) { return to_word(membership[vertex]) == name; });
        return name == "never" ? write_with_looped(out, input, set)
                               : write_names(out, input.names, set);
    }
    std::map<std::string, const VertexSet*> sets{{"clique", &result.independent_set},
                                                 {"core", &result.core},
                                                 {"corona", &result.corona},
                                                 {"independent-set", &result.independent_set},
                                                 {"undecided", &result.undecided}};
    if (result.critical) {
        sets.insert({{"ker", &result.critical->ker},
                     {"nucleus", &result.critical->nucleus},
                     {"diadem", &result.critical->diadem}});
    }
    write_names(out, input.names, *sets.at(name));
}

void write_table(OutputFile& out, const Input& input, const Analysis& result, bool with_shares) {
    const std::vector<Membership> membership = memberships(input.graph, result);
    const std::vector<Column> columns = columns_of(out, input, result, with_shares);
    out << "vertex,status";
    for (const Column& column : columns) out << "," << column.title;
    with_looped(
        input, detail::all_vertices(input.graph),
        [&](Vertex vertex) {
            out << "\n"
                << csv_field(out, input.names[vertex]) << "," << to_word(membership[vertex]);
            for (const Column& column : columns) out << "," << column.cell(vertex);
        },
        [&](const std::string& name) {
            out << "\n" << csv_field(out, name) << ",never";
            for (const Column& column : columns) out << "," << column.if_looped;
        });
    out << "\n";
}

void write_table(OutputFile& out, const io::NamedGraph& input, const MatchingStructure& result) {
    using Pending = std::pair<std::span<const Edge>, Membership>;
    std::array lists{Pending(result.always, Membership::always),
                     Pending(result.never, Membership::never),
                     Pending(result.undecided, Membership::undecided)};
    const auto take = [&](Edge edge) {
        for (auto& [edges, membership] : lists) {
            if (edges.empty() || edges.front() != edge) continue;
            edges = edges.subspan(1);
            return membership;
        }
        return Membership::sometimes;
    };
    out << "source,target,status\n";
    for (Vertex first = 0; first < input.graph.vertex_count(); ++first) {
        const std::string source = csv_field(out, input.names[first]);
        for (const Vertex second : input.graph.neighbors(first)) {
            if (first < second)
                out << source << "," << csv_field(out, input.names[second]) << ","
                    << to_word(take({first, second})) << "\n";
        }
    }
}

/// Truth values are 0 and 1, as in the paper.
void write_trace_table(OutputFile& out, const io::Names& names, const Analysis& result) {
    const auto cell = [](const auto& value, std::size_t width) {
        const std::string text = value ? std::to_string(*value) : "-";
        return std::string(width - std::min(width, text.size()), ' ') + text;
    };
    out << "\nμ(G) = " << std::to_string(result.matching_number) << "\nμ(G - v)  ke(v)  c(v)  v\n";
    for (const TraceRow& row : result.trace) {
        out << cell(row.mu, 8) << cell(row.ke, 7) << cell(std::optional(row.c), 6) << "  "
            << printable(names[row.vertex]) << "\n";
    }
}

void write_edges(OutputFile& out, const io::Names& names, const Matching& matching) {
    for (const auto& [first, second] : matching)
        out << printable(names[first]) << "\t" << printable(names[second]) << "\n";
}

SetLines::SetLines(const io::NamedGraph& input, bool as_json)
    : names_(input.names), as_json_(as_json) {
    constexpr Vertex most_spelled = 1 << 13;
    if (input.graph.vertex_count() > most_spelled) return;
    for (Vertex vertex = 0; vertex < input.graph.vertex_count(); ++vertex)
        spell(spelled_.emplace_back(), vertex);
}

void SetLines::spell(std::string& text, Vertex vertex) const {
    as_json_ ? append_json_string(text, names_[vertex]) : void(text += printable(names_[vertex]));
}

void SetLines::append(std::string& text, const VertexSet& set) const {
    if (as_json_) text += '[';
    for (const Vertex vertex : set) {
        if (vertex != set.front()) as_json_ ? text += ", " : text += '\t';
        spelled_.empty() ? spell(text, vertex) : void(text += spelled_[vertex]);
    }
    text += as_json_ ? "]\n" : "\n";
}

}  // namespace kecore::report
