#pragma once

#include <array>
#include <functional>
#include <span>

#include "kecore/io.hpp"

namespace kecore::io {

/// Gathers the two node attributes that --positions names.
class Coordinates {
public:
    /// `attributes` must outlive it. Throws std::invalid_argument unless they are none or two.
    explicit Coordinates(const std::vector<std::string>& attributes);

    [[nodiscard]] bool wants(std::string_view attribute) const;
    [[nodiscard]] bool empty() const { return values_[0].empty() || values_[1].empty(); }

    /// Empty `text` gives none.
    void set(Vertex vertex, std::string_view attribute, std::string_view text);
    /// For a place that the format itself has for a vertex. An attribute of that name goes before
    /// it.
    void set_unless_given(Vertex vertex, std::string_view attribute, std::string_view text);
    /// For each vertex that gets no other.
    void set_usual(std::string_view attribute, std::string_view text);
    /// For vertices that were given as counting from `first`.
    void count_from(Vertex first);

    /// Vertex v becomes `place[v]`.
    void renumber(std::span<const Vertex> place);
    void clear() { values_ = {}; }

    /// Throws Malformed if one of the `vertices` lacks a number.
    [[nodiscard]] std::vector<Point> of(const VertexSet& vertices,
                                        const std::function<std::string(Vertex)>& name_of) const;

private:
    const std::vector<std::string>& attributes_;
    /// For each axis and vertex. It is NaN where the text is no number.
    std::array<std::vector<std::optional<double>>, 2> values_;
    std::array<std::optional<double>, 2> usual_;
};

}  // namespace kecore::io
