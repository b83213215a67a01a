#include "io/detect.hpp"

#include <set>

#include "io/bytes/signatures.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {
namespace {

/// Without the blanks and the comments of DOT and GML.
std::string_view skip_comments(std::string_view rest) {
    while (true) {
        rest = without_leading_space(rest);
        if (rest.starts_with("/*")) {
            rest.remove_prefix(std::min(rest.find("*/", 2), rest.size() - 2) + 2);
        } else if (rest.starts_with("//") || rest.starts_with('#')) {
            take_line(rest);
        } else {
            return rest;
        }
    }
}

/// A quoted string, a bracket or a word.
std::string_view take_token(std::string_view& rest) {
    rest = skip_comments(rest);
    std::size_t length = std::max<std::size_t>(rest.find_first_of(" \t\n[{\"/"), 1);
    if (rest.starts_with('"')) {
        for (length = 1; length < rest.size() && rest[length] != '"';)
            length += rest[length] == '\\' ? 2 : 1;
        ++length;
    }
    const std::string_view token = rest.substr(0, length);
    rest.remove_prefix(token.size());
    return token;
}

bool is_dot(std::string_view rest) {
    std::string keyword = lowercase(take_token(rest));
    if (keyword == "strict") keyword = lowercase(take_token(rest));
    if (keyword != "graph" && keyword != "digraph") return false;
    // "graph theory {'weight': 1}" is an edge that NetworkX wrote.
    if (take_token(rest) == "{") return true;
    return take_token(rest) == "{" && !rest.starts_with('\'') &&
           !(rest.starts_with("}\n") && !skip_comments(rest.substr(1)).empty());
}

bool is_gml(std::string_view rest) {
    constexpr int most_keys_above = 8;
    for (int key = 0; key < most_keys_above; ++key) {
        const std::string name = lowercase(take_token(rest));
        if (take_token(rest) == "[") return name == "graph";
    }
    return false;
}

bool is_dimacs(std::string_view rest) {
    while (!rest.empty()) {
        std::string_view line = take_line(rest);
        const std::string tag = lowercase(take_word(line));
        if (tag.empty() || tag.find_first_of("c#%") == 0) continue;
        const std::string_view problem = take_word(line);
        if (tag != "p" || is_number(problem)) return false;
        return is_one_of(lowercase(problem), "edge edges col td tw sp") ||
               (take_integer(line) && take_integer(line));
    }
    return false;
}

bool is_json(std::string_view head) {
    if (!head.starts_with('{') && !head.starts_with('[')) return false;
    const std::string_view rest = without_leading_space(head.substr(1));
    // A line of graph6 may begin with brackets too, but has no quotes or digits.
    return rest.find_first_of("\"{[") == 0 && rest.find_first_of("\"0123456789") != rest.npos;
}

/// The format of a file that announces it, or nothing.
std::string_view announced_format(std::string_view head) {
    head = without_leading_space(head);
    if (head.starts_with('%')) {
        const std::string_view comment =
            head.substr(std::min(head.find_first_not_of('%'), head.size()));
        const std::string word = lowercase(first_word(comment.substr(0, comment.find('\n'))));
        if (word == "matrixmarket") return "mtx";
        if (is_one_of(word, "sym asym bip")) return "konect";
    }
    if (const std::string root = root_element(head); is_one_of(root, "graphml gexf"))
        return find_format(root)->name;
    if (is_json(head)) return "json";
    if (is_dot(head)) return "dot";
    if (is_gml(head)) return "gml";
    if (is_dimacs(head)) return "dimacs";
    // Below other lines these are faults, which their own readers name best.
    for (int content = 0; content < 10 && !head.empty();) {
        const std::string word = lowercase(first_word(take_line(head)));
        if (word == "%%matrixmarket") return "mtx";
        if (is_one_of(word, "*vertices *network *arcs *edges")) return "pajek";
        content += word.find_first_not_of("%#") == 0;
    }
    return {};
}

/// ".net", ".gr", ".col" and ".mtx" are also given to edge lists. Pajek and DIMACS announce
/// themselves, unless comments fill the whole sample.
bool trusts_extension(const Format& format, const Sample& sample) {
    if (is_one_of(format.name, "xlsx matrix")) return false;
    if (!is_one_of(format.name, "dimacs pajek mtx")) return true;
    const auto lines = content_lines(sample.text, SIZE_MAX);
    if (format.name == "mtx") return lines.empty() || word_count(lines.front()) == 3;
    return std::ranges::all_of(lines, [](auto line) { return line.starts_with('c'); });
}

/// "# a" above the neighbours of a, one on each line and perhaps with a weight. It is not read.
Likeness likeness_to_lgl(std::string_view head) {
    std::vector<Row> owners;
    std::vector<Row> listed;
    while (!head.empty() && owners.size() + listed.size() < 1000) {
        std::string_view line = take_line(head);
        const Cells words{std::string(take_word(line)), std::string(take_word(line))};
        const bool owns = words[0] == "#" && !words[1].empty();
        if (!trimmed(line).empty() ||
            (!owns && (owners.empty() || (!words[1].empty() && !is_number(words[1])))))
            return Likeness::none;
        if (!words[0].empty()) (owns ? owners : listed).push_back({words});
    }
    const Column owning(owners, 1);
    const Column neighbors(listed, 0);
    const Column weights(listed, 1);
    const bool same_kind = (owning.words() == 0) == (neighbors.words() == 0);
    if (owning.shared(neighbors) != 0 && (owners.size() > 1 || weights.filled == 0))
        return Likeness::likely;
    if (!same_kind || listed.empty()) return Likeness::none;
    if (owners.size() > 1 || weights.fractions != 0) return Likeness::likely;
    return neighbors.is_distinct() && weights.shared(neighbors) <= 1 ? Likeness::possible
                                                                     : Likeness::none;
}

/// hMETIS has the numbers of hyperedges and of vertices, and then a line for each hyperedge.
Likeness likeness_to_hypergraph(const Sample& sample) {
    const auto lines = content_lines(sample.text, SIZE_MAX);
    if (lines.size() < 4 || !sample.complete || likeness_to_metis(sample) != Likeness::none)
        return Likeness::none;
    std::string_view sizes = lines.front();
    const auto size = take_integer(sizes);
    const auto order = take_integer(sizes);
    if (!order || size != lines.size() - 1 || !trimmed(sizes).empty()) return Likeness::none;
    std::set<std::size_t> lengths;
    for (std::string_view line : std::span(lines).subspan(1)) {
        lengths.insert(word_count(line));
        while (const auto vertex = take_integer(line)) {
            if (*vertex - 1 >= *order) return Likeness::none;
        }
        if (!trimmed(line).empty()) return Likeness::none;
    }
    return possible_if(lengths.size() > 1 && *lengths.rbegin() > 2);
}

/// Tells apart the formats that would all pass for a table.
std::string_view unannounced_format(const Sample& sample, Remarks& remarks) {
    struct Candidate {
        std::string_view name;
        std::string_view title;
        Likeness (*likeness)(const Sample&);
    };
    for (const auto& [name, title, likeness] :
         {Candidate{"graph6", "graph6 or sparse6", likeness_to_graph6},
          Candidate{"metis", "METIS", likeness_to_metis},
          Candidate{"adjlist", "lists of neighbours", likeness_to_colon_lists},
          Candidate{"sif", "SIF", likeness_to_sif}}) {
        if (remarks.prefer(likeness(sample), "the file",
                           {std::string(title), "--format " + std::string(name)},
                           {"an edge list", "--format edgelist"}))
            return name;
    }
    return "edgelist";
}

const Format& detect_format(Text& text, Collector& graph) {
    const Sample sample = text.sample();
    if (const auto name = announced_format(sample.text); !name.empty()) return *find_format(name);
    refuse_foreign_text(sample.text);

    const std::string extension = extension_of(text.file_name());
    graph.settle(extension == "hgr" && graph.options().columns.empty()
                     ? Likeness::even
                     : likeness_to_hypergraph(sample),
                 {"this looks like a hypergraph, which is not read",
                  "give each pair of vertices its own row, or --format adjlist if the rows list "
                  "neighbours"});
    const Format* const named = find_format(extension);
    const bool by_extension = named != nullptr && trusts_extension(*named, sample);
    if (!graph.options().columns.empty() || graph.options().header)
        return by_extension && is_one_of("--header", named->options) ? *named
                                                                     : *find_format("edgelist");
    if (has_networkx_stamp(sample)) return *find_format("adjlist");
    if (by_extension) return *named;
    const Likeness lgl = extension == "lgl" ? Likeness::certain : likeness_to_lgl(sample.text);
    graph.settle(std::min(lgl, Likeness::even),
                 {"its lines with # could name vertices, as in LGL, which is not read",
                  "save it as NCOL, or give --format edgelist if they are comments"});
    return *find_format(unannounced_format(sample, graph));
}

}  // namespace

const Format& choose_format(Text& text, Collector& graph) {
    const ReadOptions& options = graph.options();
    const Format* format = find_format(lowercase(options.format));
    if (format == nullptr && !options.format.empty()) {
        throw Malformed("there is no format " + excerpt(options.format) + "; --format takes " +
                        format_names());
    }
    if (text.workbook() != nullptr) {
        // The name of a table's format can still say what the sheet holds.
        if (format != nullptr && !is_one_of("--header", format->options))
            throw Malformed("this is a workbook, not " + std::string(format->name));
        format = find_format("xlsx");
    } else if (format == nullptr) {
        format = &detect_format(text, graph);
    } else if (!is_one_of(format->name, "edgelist graphml gexf json")) {
        // An edge list may have any names at all, and markup has its own checks.
        refuse_foreign_text(text.sample().text);
        const std::string_view announced = announced_format(text.sample().text);
        if (is_one_of(announced, "graphml gexf json"))
            throw Malformed("this is " + std::string(announced) + ", not " +
                            std::string(format->name));
    }
    const std::string name(format->name);
    if (!options.where.empty() && !is_one_of("--where", format->options))
        throw Malformed("--where tests the rows of a table or a matrix, and this is " + name);
    for (const auto& [option, given] : {std::pair{"--columns", !options.columns.empty()},
                                        {"--header", options.header.has_value()},
                                        {"--missing", !options.missing.empty()},
                                        {"--names", !options.names.empty()},
                                        {"--drop-zeros", options.drop_zeros}}) {
        if (given && !is_one_of(option, format->options))
            graph.note(option + (" does not apply to the format " + name) + '.');
    }
    return *format;
}

}  // namespace kecore::io
