#include "io/attributes.hpp"

#include <algorithm>

#include "io/expression/preference.hpp"
#include "io/names/name_store.hpp"

namespace kecore::io {

NodeAttributes::NodeAttributes(const ReadOptions& options) {
    if (!options.positions.empty() && options.positions.size() != 2)
        throw std::invalid_argument("--positions needs two attributes, as in x,y");
    const auto want = [&](const std::string& name) {
        if (!wants(name)) wanted_.push_back(name);
    };
    std::ranges::for_each(options.positions, want);
    for (const std::string& text : options.prefer)
        std::ranges::for_each(preference_in(text).names(), want);
    clear();
}

std::size_t NodeAttributes::place(std::string_view name) const {
    return std::ranges::find(wanted_, name) - wanted_.begin();
}

std::string_view NodeAttributes::of(Vertex vertex, std::string_view name) const {
    const auto& [values, usual] = columns_[place(name)];
    return vertex < values.size() && !values[vertex].empty() ? values[vertex] : usual;
}

void NodeAttributes::set(Vertex vertex, std::string_view name, std::string_view text) {
    if (!wants(name)) return;
    std::vector<std::string>& values = columns_[place(name)].values;
    if (vertex >= values.size()) values.resize(std::size_t{vertex} + 1);
    if (text = without_space(text); !text.empty()) values[vertex] = text;
}

void NodeAttributes::set_unless_given(Vertex vertex, std::string_view name, std::string_view text) {
    for (std::size_t index = 0; index < wanted_.size(); ++index) {
        const std::vector<std::string>& values = columns_[index].values;
        const bool is_given = vertex < values.size() && !values[vertex].empty();
        if (lowercase(wanted_[index]) == name && !is_given) set(vertex, wanted_[index], text);
    }
}

void NodeAttributes::set_usual(std::string_view name, std::string_view text) {
    if (!wants(name)) return;
    set(0, name, "");
    columns_[place(name)].usual = without_space(text);
}

void NodeAttributes::count_from(Vertex first) {
    for (auto& [values, usual] : columns_) {
        if (first <= values.size()) values.erase(values.begin(), values.begin() + first);
    }
}

void NodeAttributes::repeat(Vertex count) {
    for (auto& [values, usual] : columns_) {
        if (values.empty()) continue;
        values.resize(2 * std::size_t{count});
        std::copy_n(values.data(), count, values.data() + count);
    }
}

void NodeAttributes::renumber(std::span<const Vertex> place) {
    for (auto& [values, usual] : columns_) move_to_places(values, place, {});
}

}  // namespace kecore::io
