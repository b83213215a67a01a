#include "report/pictures/picture.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "graph/vertex_lists.hpp"

namespace kecore::report {
namespace {

constexpr std::size_t most_vertices = 300;
constexpr std::size_t most_edges = 3000;
constexpr std::size_t most_routed = 200;
constexpr std::size_t most_around = 60;
constexpr std::size_t longest_label = 60;

/// Colours from Okabe and Ito's palette, which differ in lightness too. In Membership's order.
struct Look {
    const char* attributes;
    const char* legend;
};
constexpr std::array looks{
    Look{R"(shape=box, fillcolor="#0072B2", fontcolor=white)",
         R"(<font color="#0072B2">■</font> always (the core))"},
    Look{R"(shape=ellipse, fillcolor="#F0E442")", R"(<font color="#D8CB1E">●</font> sometimes)"},
    Look{R"(shape=diamond, fillcolor=white, margin=0)", "◇ never"},
    Look{R"(shape=triangle, fillcolor="#BBBBBB", margin=0)",
         R"(<font color="#999999">▲</font> undecided)"},
};
constexpr const char* matched_look = "penwidth=4, color=black";
constexpr const char* obstruction_look = R"(color="#D55E00", style=dashed, penwidth=2)";
constexpr const char* matched_obstruction_look = R"(color="#D55E00", penwidth=4)";

/// Graphviz expands backslash escapes and character entities in a label.
std::string quoted_label(const std::string& name, const std::string& second_line) {
    std::string label = "\"";
    for (const char character : drawable(name, longest_label)) {
        if (character == '"' || character == '\\') label += '\\';
        label += character;
        if (character == '&') label += "amp;";
    }
    return label + (second_line.empty() ? "" : "\\n") + second_line + '"';
}

std::string legend(const Analysis& result, Terms terms, bool obstructed, std::size_t shown,
                   std::size_t order) {
    std::string entries;
    const auto add = [&](const char* entry) { entries.append(entry).append("&#160;&#160;&#160;"); };
    for (const Look& look : std::span(looks).first(result.exact ? 3 : 4)) {
        const bool is_shaded = result.count && &look == &looks[1];
        add(is_shaded ? "○ sometimes (with its share; darker is more)" : look.legend);
    }
    entries += "<br/>";
    if (result.weighted) add("Below each name is its weight");
    if (!result.weighted && !detail::forces_any(result)) add("<b>━━</b> maximum matching");
    if (terms.shows_set) add("A double outline marks the preferred set");
    if (obstructed) add(R"(<font color="#D55E00">╍╍</font> why it is not König-Egerváry)");
    if (shown < order) entries += "<br/>" + grouped(shown) + " of " + grouped(order) + " vertices";
    return std::string("<<br/>In a ") + (result.weighted ? "heaviest" : "maximum") +
           " independent set:<br/>" + entries + ">";
}

std::set<Edge> edges_of(const Obstruction& walks) {
    std::set<Edge> edges;
    for (const std::vector<Vertex>& walk : walks) {
        for (std::size_t step = 1; step < walk.size(); ++step) {
            edges.insert(std::minmax(walk[step - 1], walk[step]));
        }
    }
    if (walks.size() == 2) edges.insert(std::minmax(walks[0].front(), walks[1].front()));
    return edges;
}

std::string vertex_lines(const Graph& graph, const Analysis& result, const VertexSet& scene,
                         const NameOf& name_of, Terms terms) {
    std::string body;
    const std::vector<Membership> membership = memberships(graph, result);
    const std::vector<std::optional<double>> share = shares(graph, result);
    for (const Vertex vertex : scene) {
        std::string below = result.weighted ? terms.weight(graph.weight(vertex)) : "";
        std::string look = looks[static_cast<std::size_t>(membership[vertex])].attributes;
        if (result.count && membership[vertex] == Membership::sometimes) {
            below += (below.empty() ? "(" : " (") + share_text(*share[vertex], 2) + ")";
            look = "shape=ellipse, fillcolor=\"" + shade(*share[vertex]) +
                   (*share[vertex] > 0.6 ? "\", fontcolor=white" : "\"");
        }
        if (terms.shows_set && std::ranges::binary_search(result.independent_set, vertex))
            look += ", peripheries=2";
        body += "  " + std::to_string(vertex) + " [label=" + quoted_label(name_of(vertex), below) +
                ", " + look + "];\n";
    }
    return body;
}

}  // namespace

VertexSet choose_scene(const Graph& graph, std::optional<Vertex> center, std::size_t radius,
                       bool for_map) {
    if (!center) {
        if (for_map && graph.vertex_count() > most_mapped) {
            throw std::length_error("a picture can have " + grouped(most_mapped) +
                                    " vertices at most; draw a part with --around VERTEX");
        }
        if (!for_map && (graph.vertex_count() > most_vertices || graph.edge_count() > most_edges)) {
            throw std::length_error(
                "a picture of more than " + grouped(most_vertices) + " vertices or " +
                grouped(most_edges) +
                " edges cannot be read; draw a part with --around VERTEX, or give "
                "--positions");
        }
        return detail::all_vertices(graph);
    }
    std::set<Vertex> scene{*center};
    for (VertexSet level{*center}; radius > 0 && !level.empty(); --radius) {
        for (const Vertex vertex : std::exchange(level, {})) {
            for (const Vertex neighbor : graph.neighbors(vertex)) {
                if (scene.size() == most_around) break;
                if (scene.insert(neighbor).second) level.push_back(neighbor);
            }
        }
    }
    return {scene.begin(), scene.end()};
}

std::string picture(const Graph& graph, const Analysis& result, const VertexSet& scene,
                    const NameOf& name_of, Terms terms) {
    std::string body = vertex_lines(graph, result, scene, name_of, terms);
    const std::set<Edge> obstruction = edges_of(result.obstruction);
    bool obstructed = false;
    std::size_t edge_count = 0;
    for (const Vertex first : scene) {
        for (const Vertex second : scene) {
            const Edge edge(first, second);
            if (first >= second || !graph.has_edge(first, second)) continue;
            ++edge_count;
            const bool matched =
                std::binary_search(result.matching.begin(), result.matching.end(), edge);
            const char* look = matched ? matched_look : "";
            if (obstruction.contains(edge)) {
                look = matched ? matched_obstruction_look : obstruction_look;
                obstructed = true;
            }
            body += "  " + std::to_string(first) + " -- " + std::to_string(second) + " [" + look +
                    "];\n";
        }
    }
    // An edge that passes under a vertex seems to end there, but going around is slow.
    if (edge_count <= most_routed) body += "  splines=true;\n";
    return "graph kecore {\n"
           "  layout=neato; overlap=false; sep=\"+6\"; outputorder=edgesfirst; pad=0.2;\n"
           "  fontname=Helvetica; fontsize=12;\n"
           "  label=" +
           legend(result, terms, obstructed, scene.size(), graph.vertex_count()) +
           ";\n"
           "  node [style=filled, fontname=Helvetica, fontsize=12, width=0.4, height=0.4, "
           "margin=0.06];\n"
           "  edge [color=\"#888888\"];\n" +
           body + "}\n";
}

}  // namespace kecore::report
