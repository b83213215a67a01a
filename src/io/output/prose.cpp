#include "io/output/prose.hpp"

#include <algorithm>

#include "io/output/escape.hpp"

namespace kecore::io {
namespace {

constexpr std::size_t line_width = 80;

std::size_t width_of(std::string_view text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

/// The forced steps of a walk, with the middle left out where they are many.
std::string describe_walk(const std::vector<Vertex>& walk, const Names& names) {
    constexpr std::size_t room = 3 * line_width / 2;
    std::string text;
    for (std::size_t step = 1; step + 1 < walk.size(); ++step) {
        if (text.size() > room && step + 3 < walk.size()) {
            text += "and after " + grouped(walk.size() - 2 - step) + " more such steps ";
            step = walk.size() - 2;
        }
        text += abridged(names[walk[step]]) + (step % 2 == 0 ? " is in, " : " is out, ");
    }
    return text + "and that is a neighbour of " + abridged(names[walk.back()]) + ".";
}

}  // namespace

std::string grouped(std::size_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
    return digits;
}

std::string counted(std::size_t number, std::string_view one, std::string_view many) {
    return grouped(number).append(" ").append(number == 1 ? one : many);
}

std::string paragraph(std::string_view text, std::string_view indent) {
    std::string lines(indent);
    for (std::size_t used = 0; !text.empty();) {
        const std::string_view word = text.substr(0, text.find(' '));
        text.remove_prefix(std::min(text.size(), word.size() + 1));
        if (used != 0 && indent.size() + used + width_of(word) > line_width) {
            lines.append("\n").append(indent);
            used = 0;
        }
        lines.append(used == 0 ? "" : " ").append(word);
        used += width_of(word) + 1;
    }
    return lines + "\n";
}

std::string name_line(std::span<const Vertex> vertices, const Names& names,
                      std::string_view option) {
    const std::string pointer = "… (all: " + std::string(option) + ")";
    std::string line = "  ";
    std::size_t before_pointer = line.size();
    for (const Vertex vertex : vertices) {
        line += abridged(names[vertex]) + ", ";
        if (width_of(line) > line_width + 2) return line.substr(0, before_pointer) + pointer + "\n";
        if (width_of(line + pointer) <= line_width) before_pointer = line.size();
    }
    return vertices.empty() ? "" : line.substr(0, line.size() - 2) + "\n";
}

std::string describe_graph(const NamedGraph& input, const Recognition& result) {
    std::string text =
        counted(input.graph.vertex_count() + input.looped.size(), "vertex", "vertices") + ", " +
        counted(input.graph.edge_count() + input.looped_edge_count, "edge", "edges") + ". ";
    if (!input.looped.empty()) {
        text += "Without its " + counted(input.looped.size(), "looped vertex", "looped vertices") +
                ": ";
    }
    if (result.bipartite) return paragraph(text + "Bipartite, and so König-Egerváry.");
    return paragraph(
        text + (result.konig_egervary ? "König-Egerváry, not bipartite." : "Not König-Egerváry."));
}

std::string describe_obstruction(const Obstruction& walks, const Names& names) {
    std::string text = paragraph(
        "A König-Egerváry graph has an independent set with every unmatched vertex and one end of "
        "each matched edge. Here that fails:");
    const std::string start = abridged(names[walks.front().front()]);
    if (walks.size() == 1) {
        return text + paragraph(start + " is unmatched, so it is in. Then " +
                                    describe_walk(walks[0], names),
                                "  ");
    }
    const std::string mate = abridged(names[walks.back().front()]);
    return text +
           paragraph("If " + start + " is in, then " + describe_walk(walks[0], names), "  ") +
           paragraph("If its mate " + mate + " is in, then " + describe_walk(walks[1], names),
                     "  ");
}

}  // namespace kecore::io
