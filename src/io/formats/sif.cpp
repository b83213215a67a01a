// Cytoscape's simple interaction format: a source, a relation and any number of targets.
// It has no quoting, so a quote is part of a name.

#include "io/formats/formats.hpp"

namespace kecore::io {
namespace {

std::string_view take_name(std::string_view& rest, bool tabs) {
    if (!tabs) return take_word(rest);
    const std::string_view name = rest.substr(0, rest.find('\t'));
    rest.remove_prefix(std::min(name.size() + 1, rest.size()));
    return trimmed(name);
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
    Oddity one_ended{"had an empty end, and declared only the other vertex."};
    Oddity untabbed{"had blanks but no tab, unlike others, and so held a single name."};
    while (const auto line = text.next_line()) {
        if (const auto word = first_word(*line); word.empty() || word == "#") continue;
        const bool tabs = file_has_tabs || has_inner_tab(*line);
        std::string_view rest = trimmed(*line);
        const std::string_view source = take_name(rest, tabs);
        skip_blanks(rest);
        const std::string_view relation = take_name(rest, tabs);
        if (relation.empty()) {
            graph.mention(source);
            if (std::count(source.begin(), source.end(), ' ') >= 2) untabbed.add(text);
        } else if (rest.empty()) {
            if (!line->starts_with('\t') && !line->ends_with('\t')) {
                throw Malformed("the relation " + excerpt(relation) +
                                " has no target; for pairs of names, give --format edgelist");
            }
            one_ended.add(text);
            line->starts_with('\t') ? graph.mention(relation, Side::right) : graph.mention(source);
        }
        while (!rest.empty()) {
            if (const auto target = take_name(rest, tabs); !target.empty())
                graph.add_named_edge(source, target);
        }
    }
    one_ended.report(graph);
    untabbed.report(graph);
}

}  // namespace kecore::io
