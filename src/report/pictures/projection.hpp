#pragma once

#include <algorithm>
#include <cmath>

#include "kecore/io.hpp"

namespace kecore::report {

/// From positions to pixels, with y upwards and the same scale on both axes.
class Projection {
public:
    using Point = io::Point;

    // In pixels.
    static constexpr double largest_radius = 13;
    static constexpr double margin = 32;

    Projection(const Graph& graph, const VertexSet& scene, std::span<const Point> positions)
        : positions_(positions) {
        if (scene.empty()) return;
        Point high = low_ = positions[scene[0]];
        for (const Vertex vertex : scene) {
            low_ = {std::min(low_.x, positions[vertex].x), std::min(low_.y, positions[vertex].y)};
            high = {std::max(high.x, positions[vertex].x), std::max(high.y, positions[vertex].y)};
        }
        // Halved, so that no difference overflows.
        const Point half{high.x / 2 - low_.x / 2, high.y / 2 - low_.y / 2};
        if (std::max(half.x, half.y) > 0) half_extent_ = std::max(half.x, half.y);
        shape_ = {half.x / half_extent_, half.y / half_extent_};
        const double spacing = usual_spacing(graph, scene);
        side_ = std::max(std::clamp(roomy_spacing / spacing, shortest_side, usual_side),
                         std::min(tight_spacing / spacing, longest_side));
        radius_ = std::clamp(0.38 * spacing * side_, 1.0, largest_radius);
    }

    [[nodiscard]] Point operator()(Vertex vertex) const {
        const Point point = in_unit_square(vertex);
        return {margin + point.x * side_, margin + (shape_.y - point.y) * side_};
    }
    [[nodiscard]] double width() const { return 2 * margin + shape_.x * side_; }
    [[nodiscard]] double height() const { return 2 * margin + shape_.y * side_; }
    [[nodiscard]] double radius() const { return radius_; }

private:
    static constexpr double roomy_spacing = 56;
    static constexpr double shortest_side = 320;
    static constexpr double usual_side = 900;
    /// A large lattice gets a larger picture sooner than less than this spacing.
    static constexpr double tight_spacing = 5;
    static constexpr double longest_side = 2400;

    [[nodiscard]] Point in_unit_square(Vertex vertex) const {
        return {(positions_[vertex].x / 2 - low_.x / 2) / half_extent_,
                (positions_[vertex].y / 2 - low_.y / 2) / half_extent_};
    }

    /// The median distance to the nearest neighbour, but no more than an even spread would give.
    [[nodiscard]] double usual_spacing(const Graph& graph, const VertexSet& scene) const {
        const auto count = static_cast<double>(scene.size());
        const double even = std::max(1.25 * std::sqrt(shape_.x * shape_.y / count), 1 / count);
        std::vector<double> nearest;
        for (const Vertex vertex : scene) {
            double least = even;
            const Point from = in_unit_square(vertex);
            for (const Vertex other : graph.neighbors(vertex)) {
                const Point to = in_unit_square(other);
                const double length = std::hypot(to.x - from.x, to.y - from.y);
                if (length > 0) least = std::min(least, length);
            }
            nearest.push_back(least);
        }
        const auto middle = nearest.begin() + std::ssize(nearest) / 2;
        std::ranges::nth_element(nearest, middle);
        return *middle;
    }

    std::span<const Point> positions_;
    Point low_;
    double half_extent_ = 1;
    /// The width and the height, of which the greater is 1.
    Point shape_;
    double side_ = 0;
    double radius_ = largest_radius;
};

}  // namespace kecore::report
