// Cytoscape's simple interaction format: a source, a relation and any number of targets.
// It has no quoting, so a quote is part of a name.

#include <set>

#include "io/formats/formats.hpp"
#include "io/tables/sample.hpp"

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

Likeness likeness_to_sif(const Sample& sample) {
    const bool tabs = sample.text.find('\t') != std::string_view::npos;
    const TableSample found = sample_table(sample, {.separator = tabs ? '\t' : ' '});
    std::set<std::string_view> sources;
    std::set<std::string_view> relations;
    std::set<std::string_view> targets;
    for (const Row& row : found.rows) {
        if (row.cells.size() == 2 || is_number(row.cell(1)) || row.cells.back().ends_with('}'))
            return Likeness::none;
        if (row.cell(1).find_first_of(",;|") != std::string_view::npos) return Likeness::none;
        sources.insert(row.cell(0));
        if (row.cells.size() == 1) continue;
        if (relations.empty() && (named_ends(row.cells) || has_column_words(row.cells)))
            return Likeness::none;
        relations.insert(row.cell(1));
        targets.insert(row.cells.begin() + 2, row.cells.end());
    }
    if (relations.empty()) return Likeness::none;
    const auto is_usual = [](std::string_view relation) {
        return is_one_of(
            lowercase(relation),
            "pp pd pr rc cr gl pm mp -> -- - <-> interacts interactswith interacts_with "
            "interacts-with activates inhibits binds in-complex-with");
    };
    const auto is_source = [&](std::string_view name) { return sources.contains(name); };
    if (std::any_of(relations.begin(), relations.end(), is_source)) return Likeness::none;
    // A fourth column that every row has, and that names no vertex, holds a score or a full stop.
    const Column fourth(found.rows, 3);
    if (all_rows(found.rows, [](const Row& row) { return row.cells.size() > 3; }) &&
        fourth.shared(Column(found.rows, 0, 3)) == 0 &&
        (!fourth.is_distinct() || fourth.is_numeric() != Column(found.rows, 2).is_numeric() ||
         fourth.fractions != 0))
        return Likeness::none;
    if (all_rows(found.rows, [](const Row& row) { return row.cells.back().ends_with(';'); }))
        return Likeness::none;
    if (std::all_of(relations.begin(), relations.end(), is_usual)) return Likeness::certain;
    // Else the second column may be the other side of a bipartite graph, and the third a weight.
    const bool numbers =
        std::all_of(targets.begin(), targets.end(), [](auto name) { return is_number(name); });
    const bool linked = std::any_of(targets.begin(), targets.end(), is_source);
    const auto is_target = [&](std::string_view name) { return targets.contains(name); };
    if (!linked || numbers || std::ranges::any_of(relations, is_target)) return Likeness::none;
    if (relations.size() < targets.size() && found.rows.size() >= 2 * relations.size())
        return found.rows.size() >= 4 * relations.size() ? Likeness::certain : Likeness::likely;
    return tabs ? Likeness::even : Likeness::none;
}

void read_sif(Text& text, Collector& graph) {
    if (graph.options().bipartite) graph.separate_sides();
    // In a file with tabs, blanks belong to the names.
    bool file_has_tabs = false;
    for (std::string_view rest = text.sample().text; !rest.empty() && !file_has_tabs;) {
        file_has_tabs = has_inner_tab(take_line(rest));
    }
    Oddity one_ended{Likeness::certain, "had an empty end", "only the other vertex was declared"};
    Oddity untabbed{Likeness::certain, "had blanks but no tab, unlike others",
                    "it held a single name"};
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
