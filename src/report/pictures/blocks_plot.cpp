// A large matrix is drawn on a fixed grid, each cell of which is filled if any entry falls in it.

#include <cmath>
#include <sstream>

#include "report/blocks.hpp"
#include "report/prose.hpp"

namespace kecore::report {
namespace {

constexpr double longest_side = 640;
/// So that a very flat matrix stays visible.
constexpr double shortest_side = 96;
constexpr double largest_cell = 28;
/// The height of a label.
constexpr double smallest_labelled_cell = 12;
constexpr double smallest_dot = 2;
/// Smaller blocks are drawn as one stretch of the diagonal.
constexpr double smallest_outline = 3;
constexpr double letter_width = 7;
constexpr double margin = 16;
constexpr double line_height = 18;
constexpr double legend_width = 480;

// Of Okabe and Ito's palette, which the colour-blind can tell apart.
constexpr std::string_view under_color = "#56b4e9";
constexpr std::string_view block_color = "#009e73";
constexpr std::string_view over_color = "#d55e00";

/// The rows or the columns, along their side of the picture.
struct Axis {
    Axis(std::span<const Vertex> order, const io::Names& names, double cell)
        : length(
              std::max(static_cast<double>(order.size()) * cell,
                       std::min(shortest_side, largest_cell * static_cast<double>(order.size())))),
          step(length / static_cast<double>(std::max<std::size_t>(order.size(), 1))),
          cells(std::min(order.size(), static_cast<std::size_t>(length / smallest_dot))),
          cell_of(order.size()) {
        for (std::size_t place = 0; place < order.size(); ++place) {
            cell_of[order[place]] = static_cast<Vertex>(place * cells / order.size());
            if (step < smallest_labelled_cell) continue;
            labels.push_back(drawable(names[order[place]], 24));
            room = std::max(room, letter_width * static_cast<double>(labels.back().size() + 1));
        }
    }

    [[nodiscard]] double at(std::size_t place) const { return static_cast<double>(place) * step; }

    double length;
    double step;
    std::size_t cells;
    std::vector<Vertex> cell_of;
    /// None if they would not fit.
    std::vector<std::string> labels;
    double room = 0;
};

class Svg {
public:
    Svg(double width, double height) {
        out_.imbue(std::locale::classic());
        out_ << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << width << R"(" height=")"
             << height << R"(" font-family="sans-serif" font-size="12">)" << '\n'
             << R"(<rect width="100%" height="100%" fill="white"/>)" << '\n';
    }

    void shift(double x, double y) {
        out_ << R"(<g transform="translate()" << x << ' ' << y << ")\">\n";
    }

    void box(double x, double y, double width, double height, std::string_view color,
             double opacity = 0.3) {
        out_ << R"(<rect x=")" << x << R"(" y=")" << y << R"(" width=")" << std::max(width, 1.0)
             << R"(" height=")" << std::max(height, 1.0) << R"(" fill=")" << color
             << R"(" fill-opacity=")" << opacity << R"(" stroke=")" << color << "\"/>\n";
    }

    void text(double x, double y, std::string_view words, std::string_view attributes = "") {
        out_ << R"(<text x=")" << x << R"(" y=")" << y << R"(" dy="4")" << attributes << '>'
             << xml_text(words) << "</text>\n";
    }

    /// The filled cells of a grid. They stand apart where there is room, and else run together.
    void dots(const std::vector<bool>& filled, const Axis& down, const Axis& across) {
        if (filled.empty()) return;
        const bool apart = std::min(down.step, across.step) >= 3 * smallest_dot;
        out_ << R"(<path fill="#222" transform="scale()"
             << across.length / static_cast<double>(across.cells) << ' '
             << down.length / static_cast<double>(down.cells) << ")\" d=\"";
        for (std::size_t cell = 0, run = 1; cell < filled.size(); cell += run) {
            const std::size_t column = cell % across.cells;
            run = 1;
            if (!filled[cell]) continue;
            while (!apart && column + run < across.cells && filled[cell + run]) ++run;
            if (apart) {
                out_ << 'M' << column << ".25 " << cell / across.cells << ".25h.5v.5h-.5z";
            } else {
                out_ << 'M' << column << ' ' << cell / across.cells << 'h' << run << "v1h-" << run
                     << 'z';
            }
        }
        out_ << "\"/>\n";
    }

    [[nodiscard]] std::string finish() && { return std::move(out_).str() + "</g>\n</svg>\n"; }

private:
    std::ostringstream out_;
};

}  // namespace

std::string Blocks::plot() const {
    const auto longest = static_cast<double>(
        std::max({result_.row_order.size(), result_.column_order.size(), std::size_t{1}}));
    const double cell = std::min(largest_cell, longest_side / longest);
    const Axis down(result_.row_order, matrix_.row_names, cell);
    const Axis across(result_.column_order, matrix_.column_names, cell);

    std::vector<std::pair<std::string_view, std::string>> legend;
    const auto explain = [&](std::string_view color, const std::string& title, Part part) {
        if (part.rows.empty() && part.columns.empty()) return;
        legend.emplace_back(color, title + ": " + count_of(part.rows.size(), "equation") + ", " +
                                       count_of(part.columns.size(), "variable"));
    };
    explain(under_color, "Under-determined", under());
    if (block_count() != 0)
        explain(block_color,
                count_of(block_count(), "block") + (block_count() > 1 ? "; the largest" : ""),
                block(largest_block()));
    explain(over_color, "Over-determined", over());

    Svg svg(std::ceil(2 * margin + down.room + std::max(across.length, legend_width)),
            std::ceil(3 * margin + across.room + down.length +
                      line_height * static_cast<double>(legend.size())));
    svg.shift(margin + down.room, margin + across.room);
    svg.box(0, 0, across.length, down.length, "#999", 0);
    const auto& rows = result_.row_starts;
    const auto& columns = result_.column_starts;
    const auto outline = [&](std::size_t first, std::size_t end, std::string_view color) {
        if (rows[first] == rows[end] && columns[first] == columns[end]) return;
        svg.box(across.at(columns[first]), down.at(rows[first]),
                across.at(columns[end] - columns[first]), down.at(rows[end] - rows[first]), color);
    };
    const auto is_visible = [&](std::size_t first, std::size_t end) {
        return down.at(rows[end] - rows[first]) >= smallest_outline;
    };
    outline(0, 1, under_color);
    for (std::size_t first = 1, end = 2; end < rows.size() - 1; ++end) {
        if (!is_visible(first, end) && end + 2 < rows.size() && !is_visible(end, end + 1)) continue;
        outline(std::exchange(first, end), end, block_color);
    }
    outline(rows.size() - 2, rows.size() - 1, over_color);

    std::vector<bool> filled(down.cells * across.cells);
    for (Vertex row = 0; row < matrix_.rows; ++row) {
        for (const Vertex column : matrix_.graph.neighbors(row))
            filled[down.cell_of[row] * across.cells + across.cell_of[column - matrix_.rows]] = true;
    }
    svg.dots(filled, down, across);

    for (std::size_t place = 0; place < down.labels.size(); ++place)
        svg.text(-4, down.at(place) + down.step / 2, down.labels[place], R"( text-anchor="end")");
    for (std::size_t place = 0; place < across.labels.size(); ++place)
        svg.text(4, across.at(place) + across.step / 2, across.labels[place],
                 " transform=\"rotate(-90)\"");
    for (double y = down.length + margin; const auto& [color, words] : legend) {
        svg.box(0, y, 12, 12, color);
        svg.text(line_height, y + 6, words);
        y += line_height;
    }
    return std::move(svg).finish();
}

}  // namespace kecore::report
