#pragma once

#include <span>

#include "kecore/io.hpp"

namespace kecore::io {

/// Gathers, as text, the node attributes that --positions and --prefer name.
class NodeAttributes {
public:
    /// Throws std::invalid_argument unless --positions has none or two, and InputError for a
    /// mistake in an expression.
    explicit NodeAttributes(const ReadOptions& options);

    [[nodiscard]] const std::vector<std::string>& wanted() const { return wanted_; }
    [[nodiscard]] bool wants(std::string_view name) const { return place(name) < wanted_.size(); }
    /// Whether any vertex has this one, which is wanted.
    [[nodiscard]] bool has(std::string_view name) const {
        return !columns_[place(name)].values.empty();
    }
    /// Empty if the vertex has none.
    [[nodiscard]] std::string_view of(Vertex vertex, std::string_view name) const;

    /// Empty `text` gives none.
    void set(Vertex vertex, std::string_view name, std::string_view text);
    /// For a place that the format itself has for a vertex. An attribute of that name goes before
    /// it.
    void set_unless_given(Vertex vertex, std::string_view name, std::string_view text);
    /// For each vertex that gets no other.
    void set_usual(std::string_view name, std::string_view text);

    /// For vertices that were given as counting from `first`.
    void count_from(Vertex first);
    /// Gives the vertices from `count` on the attributes of those from 0.
    void repeat(Vertex count);
    /// Vertex v becomes `place[v]`.
    void renumber(std::span<const Vertex> place);
    void clear() { columns_.assign(wanted_.size(), {}); }

private:
    struct Column {
        std::vector<std::string> values;
        std::string usual;
    };

    [[nodiscard]] std::size_t place(std::string_view name) const;

    std::vector<std::string> wanted_;
    std::vector<Column> columns_;
};

}  // namespace kecore::io
