#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>

#include "kecore/io.hpp"
#include "support/array.hpp"

namespace kecore::io {

/// Distinct names for the vertices below size(). Immutable, so any thread may use it.
class NameStore {
public:
    explicit NameStore(std::size_t size) : size_(static_cast<Vertex>(size)) {}
    virtual ~NameStore() = default;

    [[nodiscard]] Vertex size() const { return size_; }
    [[nodiscard]] virtual std::string name(Vertex vertex) const = 0;
    /// False if all are known to be plain numbers.
    [[nodiscard]] virtual bool has_text() const { return true; }
    /// All names but plain numbers, run together, where they are kept so.
    [[nodiscard]] virtual std::optional<std::string_view> joined_text() const {
        return std::nullopt;
    }
    /// Unless overridden, the first call builds an index.
    [[nodiscard]] virtual std::optional<Vertex> find(std::string_view wanted) const;

private:
    Vertex size_;
    mutable std::once_flag indexed_;
    mutable detail::Array<Vertex> index_;
};

using SharedNames = std::shared_ptr<const NameStore>;

/// `count` consecutive numbers, which take no memory.
[[nodiscard]] SharedNames numbered_names(std::size_t count, Vertex first);

/// Those of `left` after "L:", then those of `right` after "R:".
[[nodiscard]] SharedNames two_sided_names(SharedNames left, SharedNames right);

[[nodiscard]] inline std::string_view without_side(std::string_view name) {
    return name.substr(name.starts_with("L:") || name.starts_with("R:") ? 2 : 0);
}

/// Vertex v has the name of `chosen[v]` in `all`, without its first `skipped` bytes.
[[nodiscard]] SharedNames chosen_names(SharedNames all, detail::Array<Vertex> chosen,
                                       std::size_t skipped = 0);

/// The names in `list`, which must be distinct.
[[nodiscard]] SharedNames listed_names(std::vector<std::string> list);

/// Moves what vertex v has to `place[v]`, and fills the gaps. There may be fewer `values`.
template <class Value>
void move_to_places(std::vector<Value>& values, std::span<const Vertex> place, const Value& gap) {
    std::vector<Value> moved;
    for (std::size_t vertex = 0; vertex < std::min(values.size(), place.size()); ++vertex) {
        if (place[vertex] >= moved.size()) moved.resize(std::size_t{place[vertex]} + 1, gap);
        moved[place[vertex]] = std::move(values[vertex]);
    }
    values = std::move(moved);
}

}  // namespace kecore::io
