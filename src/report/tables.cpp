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

}  // namespace

void write_cover(OutputFile& out, const io::NamedGraph& input, const VertexSet& independent,
                 bool pace) {
    const std::size_t order = input.graph.vertex_count() + input.looped.size();
    if (pace)
        out << "s vc " << std::to_string(order) << " " << std::to_string(order - independent.size())
            << "\n";
    const auto write_name = [&](const std::string& text) { out << printable(text) << "\n"; };
    const auto write_vertex = [&](Vertex vertex) { write_name(input.names[vertex]); };
    with_looped(input, vertex_cover(input.graph, {.independent_set = independent}), write_vertex,
                write_name);
}

void write_names(OutputFile& out, const io::Names& names, const VertexSet& vertices) {
    for (const Vertex vertex : vertices) out << printable(names[vertex]) << "\n";
}

void write_list(OutputFile& out, const io::NamedGraph& input, const Analysis& result,
                const std::string& name) {
    if (name == "cover") return write_cover(out, input, result.independent_set);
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
    const detail::Mates mate = detail::mates_of(result.matching, input.graph.vertex_count());

    const auto field = [&](const std::string& name) { return csv_field(out, name); };
    const auto last_field = [&](Vertex vertex) {
        if (input.graph.weight(vertex) == -max_total_weight) return std::string();
        if (result.weighted)
            return io::decimal_text(input.graph.weight(vertex), input.weight_exponent);
        return mate[vertex] == detail::no_vertex ? "" : field(input.names[mate[vertex]]);
    };
    const bool has_last = result.weighted || input.sets == Sets::independent;
    const char* const comma = has_last ? "," : "";
    const auto share =
        with_shares ? shares(input.graph, result) : std::vector<std::optional<double>>();
    const auto share_field = [&](std::optional<double> value) {
        return "," + (value ? share_text(*value) : "");
    };
    out << "vertex,status"
        << (result.weighted ? ",weight"
            : has_last      ? ",mate"
                            : "")
        << (with_shares ? ",share\n" : "\n");
    with_looped(
        input, detail::all_vertices(input.graph),
        [&](Vertex vertex) {
            out << field(input.names[vertex]) << "," << to_word(membership[vertex]) << comma
                << last_field(vertex) << (with_shares ? share_field(share[vertex]) : "") << "\n";
        },
        [&](const std::string& name) {
            out << field(name) << ",never" << comma << (with_shares ? ",0\n" : "\n");
        });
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
