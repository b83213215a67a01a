#include "io/detection/detect.hpp"

#include "io/detection/dialect.hpp"
#include "io/detection/foreign.hpp"
#include "io/detection/lookalikes.hpp"

namespace kecore::io {
namespace {

/// Without the blanks and the comments of DOT and GML.
std::string_view skip_comments(std::string_view rest) {
    while (true) {
        rest.remove_prefix(std::min(rest.find_first_not_of(" \t\n"), rest.size()));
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

/// The format of a file that announces it, or nothing.
std::string_view announced_format(std::string_view head) {
    head.remove_prefix(std::min(head.find_first_not_of(" \t\n"), head.size()));
    if (head.starts_with('%')) {
        const std::string_view comment =
            head.substr(std::min(head.find_first_not_of('%'), head.size()));
        const std::string word = lowercase(first_word(comment.substr(0, comment.find('\n'))));
        if (word == "matrixmarket") return "mtx";
        if (is_one_of(word, "sym asym bip")) return "konect";
    }
    if (root_element(head) == "graphml") return "graphml";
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

/// ".net", ".gr" and ".col" are also given to edge lists. Pajek and DIMACS announce themselves,
/// unless comments fill the whole sample.
bool trusts_extension(const Format& format, const Sample& sample) {
    if (format.name != "dimacs" && format.name != "pajek") return true;
    const auto lines = content_lines(sample.text, SIZE_MAX);
    return std::all_of(lines.begin(), lines.end(), [](auto line) { return line.starts_with('c'); });
}

/// Tells apart the formats that would all pass for an edge list.
std::string_view unannounced_format(const Sample& sample, Collector& graph) {
    struct Candidate {
        std::string_view name;
        std::string_view title;
        Likeness (*likeness)(const Sample&);
    };
    for (const auto& [name, title, likeness] :
         {Candidate{"graph6", "graph6 or sparse6", likeness_to_graph6},
          Candidate{"metis", "METIS", likeness_to_metis},
          Candidate{"sif", "SIF", likeness_to_sif}}) {
        const Likeness verdict = likeness(sample);
        if (verdict == Likeness::doubtful) {
            throw Malformed("this could be " + std::string(title) +
                            " or an edge list; give --format " + std::string(name) +
                            " or --format edgelist");
        }
        if (verdict == Likeness::likely) {
            graph.note("The file was read as " + std::string(title) +
                       "; if it is an edge list, give --format edgelist.");
        }
        if (verdict != Likeness::none) return name;
    }
    return "edgelist";
}

/// An edge list whose every line begins with one letter is DIMACS that has lost its "p" line.
void refuse_bare_dimacs(std::string_view head) {
    std::size_t edges = 0;
    for (std::string_view line : content_lines(head, 100)) {
        const std::string_view tag = take_word(line);
        if (tag == "c" || tag == "p") continue;
        if (tag != "e" || !take_integer(line) || !take_integer(line)) return;
        ++edges;
    }
    if (edges != 0) {
        throw Malformed(
            "this looks like DIMACS, but it does not begin with a \"p edge\" line; "
            "--columns 2,3 reads its edges alone");
    }
}

const Format& detect_format(Text& text, Collector& graph) {
    const Sample sample = text.sample();
    if (const auto name = announced_format(sample.text); !name.empty()) return *find_format(name);
    refuse_foreign_text(sample.text);

    const std::string extension = extension_of(text.file_name());
    const Format* const named = find_format(extension);
    const bool wants_columns = !graph.options().columns.empty() || graph.options().header;
    if (wants_columns)
        return named != nullptr && named->has_columns ? *named : *find_format("edgelist");
    if (extension == "adjlist")
        throw Malformed("adjacency lists are not read; save the graph as an edge list");
    if (named != nullptr && trusts_extension(*named, sample)) return *named;
    refuse_bare_dimacs(sample.text);
    return *find_format(unannounced_format(sample, graph));
}

}  // namespace

const Format& choose_format(Text& text, Collector& graph) {
    const ReadOptions& options = graph.options();
    const Format* format = options.format.empty() ? &detect_format(text, graph)
                                                  : find_format(lowercase(options.format));
    if (format == nullptr) {
        throw Malformed("there is no format " + excerpt(options.format) + "; --format takes " +
                        format_names());
    }
    const std::string name(format->name);
    // An edge list may have any names at all, and GraphML has its own checks.
    if (!options.format.empty() && name != "edgelist" && name != "graphml")
        refuse_foreign_text(text.sample().text);
    if (!format->has_columns && (!options.columns.empty() || options.header)) {
        graph.note("--columns and --header do not apply to the format " + name + '.');
    }
    if (options.drop_zeros && name != "mtx")
        graph.note("--drop-zeros applies only to Matrix Market.");
    return *format;
}

}  // namespace kecore::io
