// Cytoscape's simple interaction format: a source, a relation and any number of targets.

#include "io/formats/formats.hpp"

namespace kecore::io {
namespace {

/// Empty at the end of the line. Spreadsheets put quotes around a name with a comma.
std::string_view take_name(std::string_view& rest, bool tabs) {
    skip_blanks(rest);
    std::size_t end = tabs ? rest.find('\t') : first_word(rest).size();
    if (!tabs && rest.starts_with('"')) {
        const std::size_t quote = rest.substr(0, longest_name).find('"', 1);
        if (quote != rest.npos && (quote + 1 == rest.size() || is_blank(rest[quote + 1])))
            end = quote + 1;
    }
    const std::string_view name = trimmed(rest.substr(0, end));
    rest.remove_prefix(std::min(end, rest.size()));
    const bool quoted = name.size() > 2 && name.front() == '"' && name.back() == '"';
    return quoted ? name.substr(1, name.size() - 2) : name;
}

bool has_inner_tab(std::string_view line) {
    return trimmed(line).find('\t') != std::string_view::npos;
}

}  // namespace

void read_sif(Text& text, Collector& graph) {
    if (graph.options().bipartite) graph.separate_sides();
    // In a file with tabs, blanks belong to the names.
    bool file_has_tabs = false;
    for (std::string_view rest = text.sample().text; !rest.empty() && !file_has_tabs;) {
        file_has_tabs = has_inner_tab(take_line(rest));
    }
    bool noted = false;
    while (auto line = next_content(text, "")) {
        if (first_word(*line) == "#") continue;
        const bool tabs = file_has_tabs || has_inner_tab(*line);
        const std::string_view source = take_name(*line, tabs);
        const std::string_view relation = take_name(*line, tabs);
        if (relation.empty()) {
            graph.mention(source);
            if (noted || std::count(source.begin(), source.end(), ' ') < 2) continue;
            graph.note("Line " + std::to_string(text.line_number()) +
                       " has no tab, unlike others, so " + excerpt(source) + " is one name.");
            noted = true;
        } else if (trimmed(*line).empty()) {
            throw Malformed("the relation " + excerpt(relation) +
                            " has no target; for pairs of names, give --format edgelist");
        }
        for (auto target = take_name(*line, tabs); !target.empty();
             target = take_name(*line, tabs)) {
            graph.add_named_edge(source, target);
        }
    }
}

}  // namespace kecore::io
