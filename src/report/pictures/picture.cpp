#include "report/pictures/picture.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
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

/// What a picture shows, and so its legend explains.
struct Shown {
    bool undecided = false;
    bool shares = false;
    bool matching = false;
    bool obstruction = false;
    std::size_t edge_count = 0;
};

std::string legend(Shown shown, Terms terms, const std::string& remark) {
    std::string entries;
    const auto add = [&](const char* entry) { entries.append(entry).append("&#160;&#160;&#160;"); };
    for (const Look& look : std::span(looks).first(shown.undecided ? 4 : 3)) {
        const bool is_shaded = shown.shares && &look == &looks[1];
        add(is_shaded ? "○ sometimes (with its share; darker is more)" : look.legend);
    }
    entries += "<br/>";
    if (terms.weight_exponent) add("Below each name is its weight");
    if (shown.matching) add("<b>━━</b> maximum matching");
    if (terms.shows_set) add("A double outline marks the preferred set");
    if (shown.obstruction) add(R"(<font color="#D55E00">╍╍</font> why it is not König-Egerváry)");
    if (!remark.empty()) entries += "<br/>" + remark;
    return std::string("<<br/>In a ") + (terms.weight_exponent ? "heaviest" : "maximum") +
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

/// In the DOT text, the vertices are numbered from `offset`.
std::string vertex_lines(const Graph& graph, const Analysis& result, const VertexSet& scene,
                         const NameOf& name_of, Terms terms, Vertex offset) {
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
        body += "  " + std::to_string(offset + vertex) +
                " [label=" + quoted_label(name_of(vertex), below) + ", " + look + "];\n";
    }
    return body;
}

std::string edge_lines(const Graph& graph, const Analysis& result, const VertexSet& scene,
                       Vertex offset, Shown& shown) {
    std::string body;
    const std::set<Edge> obstruction = edges_of(result.obstruction);
    shown.undecided |= !result.exact;
    shown.shares |= result.count.has_value();
    shown.matching |= !result.weighted && !detail::forces_any(result);
    for (const Vertex first : scene) {
        for (const Vertex second : scene) {
            const Edge edge(first, second);
            if (first >= second || !graph.has_edge(first, second)) continue;
            ++shown.edge_count;
            const bool matched =
                std::binary_search(result.matching.begin(), result.matching.end(), edge);
            const char* look = matched ? matched_look : "";
            if (obstruction.contains(edge)) {
                look = matched ? matched_obstruction_look : obstruction_look;
                shown.obstruction = true;
            }
            body += "  " + std::to_string(offset + first) + " -- " +
                    std::to_string(offset + second) + " [" + look + "];\n";
        }
    }
    return body;
}

std::string framed(const std::string& body, const std::string& key) {
    return "graph kecore {\n"
           "  layout=neato; overlap=false; sep=\"+6\"; outputorder=edgesfirst; pad=0.2;\n"
           "  fontname=Helvetica; fontsize=12;\n"
           "  label=" +
           key +
           ";\n"
           "  node [style=filled, fontname=Helvetica, fontsize=12, width=0.4, height=0.4, "
           "margin=0.06];\n"
           "  edge [color=\"#888888\"];\n" +
           body + "}\n";
}

/// In inches.
std::string pinned(double right, double up) {
    const auto text = [](double length) {
        return io::decimal_text(std::llround(100 * length), -2);
    };
    return "pos=\"" + text(right) + "," + text(up) + "!\"";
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
    Shown shown;
    std::string body = vertex_lines(graph, result, scene, name_of, terms, 0) +
                       edge_lines(graph, result, scene, 0, shown);
    // An edge that passes under a vertex seems to end there, but going around is slow.
    if (shown.edge_count <= most_routed) body += "  splines=true;\n";
    const std::string part =
        grouped(scene.size()) + " of " + grouped(graph.vertex_count()) + " vertices";
    return framed(body, legend(shown, terms, scene.size() < graph.vertex_count() ? part : ""));
}

std::string sheet(std::span<const Panel> panels, Terms terms, bool has_more) {
    // In inches. Each vertex gets this much of its circle.
    constexpr double arc = 0.75;
    constexpr double full_turn = 2 * std::numbers::pi;
    double radius = arc;
    for (const Panel& panel : panels)
        radius = std::max(radius, arc * panel.graph.vertex_count() / full_turn);
    const double pitch = 2 * radius + 1.2;
    const auto columns =
        static_cast<std::size_t>(std::ceil(std::sqrt(1.5 * static_cast<double>(panels.size()))));

    Shown shown;
    std::string body = "  overlap=true;\n";
    Vertex offset = 0;
    for (std::size_t index = 0; index < panels.size(); ++index) {
        const auto& [caption, graph, result] = panels[index];
        const std::size_t row = index / columns;
        const double right = pitch * static_cast<double>(index % columns);
        const double up = -pitch * static_cast<double>(row);
        const VertexSet all = detail::all_vertices(graph);
        body += vertex_lines(
                    graph, result, all, [](Vertex each) { return std::to_string(each); }, terms,
                    offset) +
                edge_lines(graph, result, all, offset, shown);
        for (const Vertex vertex : all) {
            const double angle = full_turn * vertex / graph.vertex_count();
            body += "  " + std::to_string(offset++) + " [" +
                    pinned(right + radius * std::sin(angle), up + radius * std::cos(angle)) +
                    "];\n";
        }
        body += "  " + std::to_string(offset++) +
                " [shape=plain, style=solid, label=" + quoted_label(caption, "") + ", " +
                pinned(right, up - radius - 0.45) + "];\n";
    }
    return framed(body, legend(shown, terms,
                               has_more ? "The first " + count_of(panels.size(), "graph") : ""));
}

}  // namespace kecore::report
