// A vertex and then its neighbours, on each line: as cells of a row, or after a colon.

#include "io/formats/tables.hpp"

namespace kecore::io {
namespace {

/// The command, the time and the name of the graph.
constexpr std::size_t stamp_lines = 3;

class ListCollector {
public:
    explicit ListCollector(Collector& graph) : graph_(graph) {}

    /// False if the vertex has had a list before.
    bool add(std::string_view head, Fields neighbors) {
        if (head.empty()) throw Malformed("the list has no vertex before it");
        const Vertex vertex = graph_.mention(head);
        if (vertex >= listed_.size()) listed_.resize(vertex + 1);
        for (const std::string_view neighbor : neighbors) {
            if (!neighbor.empty() && std::ranges::count(graph_.options().missing, neighbor) == 0)
                graph_.add_named_edge(head, neighbor);
        }
        const bool is_new = !listed_[vertex];
        listed_[vertex] = true;
        return is_new;
    }

    /// Ends the mentions, and gives a vertex that has no list, if there is one.
    std::optional<std::string> finish() {
        const NameStore& names = *graph_.names();
        if (is_symmetric(graph_)) graph_.expect_both_directions();
        listed_.resize(names.size());
        const auto found = std::find(listed_.begin(), listed_.end(), false);
        if (found == listed_.end() || graph_.options().bipartite) return std::nullopt;
        return names.name(static_cast<Vertex>(found - listed_.begin()));
    }

private:
    Collector& graph_;
    std::vector<bool> listed_;
};

/// "1: 2 3", "a: [b, c]", "a -> b, c" or nauty's "0 : 1 2;". Between commas, blanks belong to the
/// names.
struct ColonList {
    std::string_view head;
    std::vector<std::string_view> neighbors;
    /// Whether the colon stands within a word, as it does in many names.
    bool tight = false;
};

std::string_view without_ends(std::string_view text, std::string_view marks) {
    text = text.substr(0, text.find_last_not_of(marks) + 1);
    return text.substr(std::min(text.find_first_not_of(marks), text.size()));
}

std::optional<ColonList> parse_colon_list(std::string_view line, bool commas) {
    line = trimmed(line);
    const auto sole = std::ranges::count(line, ':') == 1 ? line.find(':') : line.npos;
    const auto loose = std::min(
        {line.find(": "), line.find(":\t"), line.ends_with(':') ? line.size() - 1 : line.npos});
    const auto colon = std::min(sole, loose);
    const auto mark = colon == line.npos && commas ? line.find(" ->") : colon;
    if (mark == line.npos) return std::nullopt;
    constexpr std::string_view padding = " \t'\"";
    ColonList list{.head = without_ends(line.substr(0, mark), padding),
                   .tight = colon != loose && (colon == 0 || leading_digits(line).length != colon)};
    line.remove_prefix(mark + (mark == colon ? 1 : 3));
    for (std::string_view rest = without_ends(line, " \t[]{},;"); !rest.empty();) {
        const std::string_view name = rest.substr(0, rest.find_first_of(commas ? "," : " \t,"));
        rest.remove_prefix(std::min(name.size() + 1, rest.size()));
        if (!without_ends(name, padding).empty())
            list.neighbors.push_back(without_ends(name, padding));
    }
    return list;
}

bool has_commas(const Sample& sample) {
    return std::ranges::any_of(content_lines(sample.text, SIZE_MAX), [](auto line) {
        return without_ends(line, ", ").find(',') != line.npos;
    });
}

}  // namespace

Likeness likeness_to_colon_lists(const Sample& sample) {
    const auto lines = content_lines(sample.text, 1000);
    if (lines.empty() || !parse_colon_list(lines.front(), true)) return Likeness::none;
    const bool commas = has_commas(sample);
    std::vector<Row> rows;
    bool tight = false;
    for (const std::string_view line : lines) {
        const auto list = parse_colon_list(line, commas);
        if (!list || list->head.find_first_of("\t,;{") != line.npos) return Likeness::none;
        tight |= list->tight;
        Cells& cells = rows.emplace_back(Row{{std::string(list->head)}}).cells;
        cells.insert(cells.end(), list->neighbors.begin(), list->neighbors.end());
    }
    const Column heads(rows, 0);
    const Column listed(rows, 1, SIZE_MAX);
    if (tight && (!heads.is_distinct() || 2 * listed.shared(heads) < rows.size()))
        return Likeness::none;
    const bool weighted =
        listed.fractions != 0 || (heads.numbers == 0 && listed.numbers != 0 && listed.words() != 0);
    const auto has_value = [&](std::string_view name) {
        return name.find_first_of("(:=") != name.npos && !heads.values.contains(name);
    };
    const bool blanks = !commas && std::ranges::any_of(heads.values, [](auto name) {
        return word_count(name) > 1;
    });
    if (blanks && sample.text.find('\t') != sample.text.npos) return Likeness::none;
    if (blanks || weighted || std::ranges::any_of(listed.values, has_value)) return Likeness::even;
    const bool linked = listed.shared(heads) != 0 || !listed.is_distinct();
    return linked || heads.words() + listed.words() == 0 ? Likeness::certain : Likeness::even;
}

bool has_networkx_stamp(const Sample& sample) {
    std::string_view rest = sample.text;
    return take_line(rest).starts_with('#') && take_line(rest).starts_with("# GMT ");
}

void read_colon_lists(Text& text, Collector& graph) {
    text.allow_long_lines();
    if (graph.options().bipartite) graph.separate_sides();
    const bool commas = has_commas(text.sample());
    ListCollector lists(graph);
    while (const auto line = next_content(text, "#%")) {
        const auto list = parse_colon_list(*line, commas);
        if (!list) throw Malformed("expected a vertex and a colon, but found " + excerpt(*line));
        if (!lists.add(list->head, list->neighbors))
            throw Malformed("a second list for " + excerpt(list->head) +
                            "; a file holds one graph");
    }
    lists.finish();
}

void read_list_rows(Text& text, Collector& graph, const Layout& layout) {
    text.allow_long_lines();
    const auto refuse = [](const std::string& fault) {
        throw Malformed("NetworkX gives each vertex one line, but " + fault +
                        "; names with blanks need another delimiter, lists over several lines are "
                        "not read, and --format adjlist reads the lines as they are");
    };
    FieldSplitter splitter(layout.dialect, [&text] { return text.next_line(); });
    ListCollector lists(graph);
    Oddity maybe_marked{Likeness::possible, "began with # or %, and was read as a comment",
                        "such a name needs quotes"};
    bool started = false;
    bool only_zeros = true;
    while (const auto line = text.next_line()) {
        const std::string_view content = trimmed(*line);
        if (layout.lists_every_vertex
                ? text.line_number() <= stamp_lines || content.starts_with("# ")
                : is_comment(content, layout.dialect, started)) {
            if (started && has_comment_mark(content) && first_word(content).size() > 1)
                maybe_marked.add(text);
            continue;
        }
        const Fields fields = splitter.split(*line);
        if (fields.empty()) continue;
        started = true;
        only_zeros &= fields.size() == 2 && fields[1] == "0";
        if (!lists.add(fields[0], fields.subspan(1)) && layout.lists_every_vertex)
            refuse(excerpt(fields[0]) + " has two");
    }
    maybe_marked.report(graph);
    const auto unlisted = lists.finish();
    if (!layout.lists_every_vertex) return;
    if (unlisted) refuse(excerpt(*unlisted) + " has none");
    if (started && only_zeros) refuse("here each is followed by a degree of 0");
}

}  // namespace kecore::io
