#include "report/pictures/map.hpp"

#include <array>
#include <cmath>

#include "report/pictures/projection.hpp"

namespace kecore::report {
namespace {

using io::Point;

// In pixels.
constexpr double left_edge = Projection::margin;
constexpr double least_width = 440;
constexpr double row_height = 24;

constexpr std::size_t most_labels = 100;
constexpr std::size_t longest_caption = 12;
constexpr std::size_t most_lines = 1'000'000;
/// XML readers refuse very long attributes.
constexpr std::size_t edges_per_path = 10'000;

std::string pixels(double length) {
    return io::decimal_text(std::llround(10 * length), -1);
}

std::string pixels(Point point) {
    return pixels(point.x) + " " + pixels(point.y);
}

/// The shapes of the other pictures, so that the status does not rest on colour alone.
std::string mark(Membership membership, Point centre, double radius, const std::string& fill,
                 const std::string& title = "") {
    const auto polygon = [&](std::initializer_list<Point> corners) {
        std::string points;
        for (const Point corner : corners)
            points += " " + pixels({centre.x + corner.x * radius, centre.y + corner.y * radius});
        return "polygon points=\"" + points.substr(1) + '"';
    };
    std::string shape = "circle cx=\"" + pixels(centre.x) + "\" cy=\"" + pixels(centre.y) +
                        "\" r=\"" + pixels(radius) + '"';
    if (membership == Membership::always) shape = polygon({{-1, -1}, {1, -1}, {1, 1}, {-1, 1}});
    if (membership == Membership::never)
        shape = polygon({{0, -0.6}, {0.6, 0}, {0, 0.6}, {-0.6, 0}});
    if (membership == Membership::undecided) shape = polygon({{0, -1}, {1, 0.8}, {-1, 0.8}});
    const std::string opening = "<" + shape + " fill=\"" + fill + '"';
    if (title.empty()) return opening + "/>\n";
    return opening + "><title>" + xml_text(title) + "</title></" +
           shape.substr(0, shape.find(' ')) + ">\n";
}

std::string text_at(Point place, std::string_view text, std::string_view anchor = "start") {
    return "<text x=\"" + pixels(place.x) + "\" y=\"" + pixels(place.y) + "\" text-anchor=\"" +
           std::string(anchor) + R"(" stroke="none">)" + xml_text(text) + "</text>\n";
}

std::string fill_of(Membership membership, std::optional<double> share) {
    if (share && membership != Membership::never) return shade(*share);
    return std::array{"#0072b2", "#f0e442", "#ffffff",
                      "#bbbbbb"}[static_cast<std::size_t>(membership)];
}

/// Nothing if they are too many to tell apart.
std::optional<std::string> edges(const Graph& graph, const VertexSet& scene,
                                 const Projection& place) {
    std::vector<bool> is_shown(graph.vertex_count(), false);
    for (const Vertex vertex : scene) is_shown[vertex] = true;
    std::string svg = R"(<g fill="none" stroke="#c4c4c4" stroke-width=")" +
                      pixels(std::max(place.radius() / 9, 0.2)) + "\"><path d=\"";
    std::size_t count = 0;
    for (const Vertex vertex : scene) {
        for (const Vertex other : graph.neighbors(vertex)) {
            if (other < vertex || !is_shown[other]) continue;
            if (++count > most_lines) return std::nullopt;
            if (count % edges_per_path == 0) svg += "\"/>\n<path d=\"";
            svg += "M" + pixels(place(vertex)) + "L" + pixels(place(other));
        }
    }
    return svg + "\"/></g>\n";
}

/// Writes below `top`, and moves that down.
std::string legend(const Analysis& result, Terms terms, const std::string& remark, double& top) {
    constexpr double entry_width = 100;
    constexpr int bar_steps = 40;
    constexpr double bar_step = 6;
    std::string svg =
        text_at({left_edge, top += row_height / 2}, "In a " + terms.optimum_noun() + ":");
    top += row_height;
    for (std::size_t index = 0; index < (result.exact ? 3 : 4); ++index) {
        const auto membership = static_cast<Membership>(index);
        const double left = left_edge + entry_width * static_cast<double>(index);
        const double share = membership == Membership::always ? 1 : 0.5;
        svg += mark(membership, {left + 7, top - 4}, 7,
                    fill_of(membership, result.count ? std::optional(share) : std::nullopt));
        svg += text_at({left + 20, top}, to_word(membership));
    }
    if (result.count) {
        svg += text_at({left_edge, top += 1.25 * row_height},
                       "Share of all (" + rounded_count(*result.count) + ") that hold the vertex:");
        for (int step = 0; step < bar_steps; ++step) {
            svg += "<rect x=\"" + pixels(left_edge + step * bar_step) + "\" y=\"" +
                   pixels(top + 8) + "\" width=\"" + pixels(bar_step + 0.5) +
                   R"(" height="12" stroke="none" fill=")" + shade((step + 0.5) / bar_steps) +
                   "\"/>\n";
        }
        top += 1.5 * row_height;
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
            svg += text_at({left_edge + share * bar_steps * bar_step, top}, share_text(share),
                           "middle");
    }
    if (terms.shows_set)
        svg += text_at({left_edge, top += row_height}, "A double outline marks the preferred set.");
    if (!remark.empty()) svg += text_at({left_edge, top += row_height}, remark);
    top += row_height / 2;
    return "<g id=\"legend\">\n" + svg + "</g>\n";
}

}  // namespace

std::string shade(double share) {
    // ColorBrewer's YlGnBu, by Cynthia Brewer. Its lightness falls all the way.
    constexpr std::array<unsigned, 5> stops{0xffffcc, 0xa1dab4, 0x41b6c4, 0x2c7fb8, 0x253494};
    const double place = share * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    std::string color = "#";
    for (const int shift : {16, 8, 0}) {
        const auto level =
            std::lround(std::lerp((stops[below] >> shift) & 255, (stops[below + 1] >> shift) & 255,
                                  place - static_cast<double>(below)));
        for (const long digit : {level / 16, level % 16}) color += "0123456789abcdef"[digit];
    }
    return color;
}

std::string map(const Graph& graph, const Analysis& result, const VertexSet& scene,
                std::span<const io::Point> positions, const NameOf& name_of, Terms terms) {
    const Projection place(graph, scene, positions);
    const std::optional<std::string> lines = edges(graph, scene, place);
    const std::vector<Membership> membership = memberships(graph, result);
    const std::vector<std::optional<double>> share = shares(graph, result);
    const bool has_labels =
        scene.size() <= most_labels && place.radius() == Projection::largest_radius;
    std::string marks;
    std::string labels;
    for (const Vertex vertex : scene) {
        const std::string name = name_of(vertex);
        std::string title = drawable(name, 200) + ": " + std::string(to_word(membership[vertex]));
        if (result.count && membership[vertex] == Membership::sometimes)
            title += ", share " + share_text(*share[vertex], 3);
        if (result.weighted) title += ", weight " + terms.weight(graph.weight(vertex));
        const Point centre = place(vertex);
        if (terms.shows_set && std::ranges::binary_search(result.independent_set, vertex)) {
            title += ", in the preferred set";
            marks += mark(membership[vertex], centre, 1.35 * place.radius(), "none");
        }
        marks +=
            mark(membership[vertex], centre, place.radius(),
                 fill_of(membership[vertex], result.count ? share[vertex] : std::nullopt), title);
        if (has_labels)
            labels += text_at({centre.x, centre.y + 2 * Projection::largest_radius},
                              drawable(name, longest_caption), "middle");
    }

    std::string remark = lines ? "" : "The edges are too many to show. ";
    if (scene.size() < graph.vertex_count())
        remark += grouped(scene.size()) + " of " + grouped(graph.vertex_count()) + " vertices";
    double height = place.height();
    const std::string key = legend(result, terms, remark, height);
    const std::string width = pixels(std::max(place.width(), least_width));
    return R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + width + "\" height=\"" +
           pixels(height) + "\" viewBox=\"0 0 " + width + " " + pixels(height) +
           "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\">\n"
           "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n" +
           lines.value_or("") + R"(<g stroke="#555555" stroke-width=")" +
           pixels(std::clamp(place.radius() / 12, 0.1, 1.0)) + "\">\n" + marks + labels + "</g>\n" +
           "<g stroke=\"#555555\">\n" + key + "</g>\n</svg>\n";
}

}  // namespace kecore::report
