#pragma once

// The numbers of a graph that `scan --fields` and `scan --where` know by name.

#include <array>
#include <bitset>
#include <string>

#include "kecore/options.hpp"
#include "small/small_graph.hpp"

namespace kecore::detail {

enum class Field : std::uint8_t {
    vertices,
    edges,
    alpha,
    mu,
    count,
    core,
    corona,
    ker,
    nucleus,
    diadem,
    critical_edges,
    ke,
    bipartite,
    connected,
    unique
};

inline constexpr auto field_names = std::to_array<std::string_view>(
    {"vertices", "edges", "alpha", "mu", "count", "core", "corona", "ker", "nucleus", "diadem",
     "critical_edges", "ke", "bipartite", "connected", "unique"});

/// Throws std::invalid_argument, and lists the known ones, for a name that is none.
[[nodiscard]] std::vector<Field> fields_named(const std::vector<std::string>& names);

using FieldSet = std::bitset<field_names.size()>;

/// The fields of one graph in decimal digits, since a count can have any length.
class FieldValues {
public:
    /// Each finds the `wanted` fields, and no more than those need. A stop throws Interrupted.
    void measure(const small::SmallGraph& graph, FieldSet wanted);
    void measure(const Graph& graph, FieldSet wanted, const Options& options);

    /// In the order of Field. One that the time limit has left unknown is empty.
    [[nodiscard]] std::span<const std::string_view> texts() const { return texts_; }
    [[nodiscard]] std::string_view operator[](Field field) const {
        return texts_[static_cast<std::size_t>(field)];
    }
    [[nodiscard]] bool knows(FieldSet fields) const;

private:
    void set(Field field, std::optional<std::uint64_t> value);

    std::array<std::string_view, field_names.size()> texts_;
    std::array<std::array<char, 20>, field_names.size()> digits_{};
    std::string long_count_;
};

}  // namespace kecore::detail
