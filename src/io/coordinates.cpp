#include "io/coordinates.hpp"

#include <algorithm>
#include <cmath>

#include "io/messages.hpp"
#include "io/names/name_store.hpp"
#include "io/weights/decimal.hpp"

namespace kecore::io {
namespace {

std::optional<double> as_coordinate(std::string_view text) {
    text = without_space(text);
    if (text.empty()) return std::nullopt;
    const std::optional<Decimal> number = scan_decimal(text);
    return number ? static_cast<double>(number->digits) * std::pow(10.0, number->exponent) : NAN;
}

}  // namespace

Coordinates::Coordinates(const std::vector<std::string>& attributes) : attributes_(attributes) {
    if (!attributes.empty() && attributes.size() != 2)
        throw std::invalid_argument("--positions needs two attributes, as in x,y");
}

bool Coordinates::wants(std::string_view attribute) const {
    return std::ranges::find(attributes_, attribute) != attributes_.end();
}

void Coordinates::set(Vertex vertex, std::string_view attribute, std::string_view text) {
    for (std::size_t axis = 0; axis < attributes_.size(); ++axis) {
        if (attribute != attributes_[axis]) continue;
        if (vertex >= values_[axis].size()) values_[axis].resize(vertex + 1);
        if (const auto value = as_coordinate(text)) values_[axis][vertex] = value;
    }
}

void Coordinates::set_unless_given(Vertex vertex, std::string_view attribute,
                                   std::string_view text) {
    for (std::size_t axis = 0; axis < attributes_.size(); ++axis) {
        const bool is_given = vertex < values_[axis].size() && values_[axis][vertex];
        if (lowercase(attributes_[axis]) == attribute && !is_given)
            set(vertex, attributes_[axis], text);
    }
}

void Coordinates::set_usual(std::string_view attribute, std::string_view text) {
    for (std::size_t axis = 0; axis < attributes_.size(); ++axis) {
        if (attribute != attributes_[axis]) continue;
        usual_[axis] = as_coordinate(text);
        if (values_[axis].empty()) values_[axis].resize(1);
    }
}

void Coordinates::count_from(Vertex first) {
    for (auto& values : values_) {
        if (first <= values.size()) values.erase(values.begin(), values.begin() + first);
    }
}

void Coordinates::renumber(std::span<const Vertex> place) {
    for (auto& values : values_) move_to_places(values, place, {});
}

std::vector<Point> Coordinates::of(const VertexSet& vertices,
                                   const std::function<std::string(Vertex)>& name_of) const {
    std::vector<Point> points;
    for (const Vertex vertex : vertices) {
        const auto along = [&](std::size_t axis) {
            const bool is_given = vertex < values_[axis].size() && values_[axis][vertex];
            const std::optional<double> value = is_given ? values_[axis][vertex] : usual_[axis];
            if (value && std::isfinite(*value)) return *value;
            throw Malformed("the vertex " + excerpt(name_of(vertex)) + " has no " +
                            (value ? "number" : "value") + " for " + excerpt(attributes_[axis]) +
                            ", which --positions needs");
        };
        points.push_back({along(0), along(1)});
    }
    return points;
}

}  // namespace kecore::io
