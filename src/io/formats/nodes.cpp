#include "io/formats/nodes.hpp"

#include "graph/adjacency.hpp"
#include "io/messages.hpp"

namespace kecore::io {

Vertex DeclaredNodes::declare(std::string_view id) {
    const Vertex vertex = graph_.mention(id);
    if (vertex >= declared_.size()) declared_.resize(vertex + 1);
    if (declared_[vertex]) throw Malformed("a second node has the id " + excerpt(id));
    declared_[vertex] = true;
    ++declared_count_;
    return vertex;
}

void DeclaredNodes::finish() {
    const NameStore& names = *graph_.names();
    if (declared_count_ == names.size()) return;
    const auto first = std::find(declared_.begin(), declared_.end(), false) - declared_.begin();
    // Where no edge ends at a declared node, the edges know the nodes by something else.
    bool meet = declared_count_ == 0;
    graph_.for_each_edge([&](const Edge& edge) {
        for (const Vertex end : {edge.first, edge.second})
            meet |= end < declared_.size() && declared_[end];
    });
    graph_.settle(
        meet ? Likeness::certain : Likeness::likely,
        {"edges mention " + count_of(names.size() - declared_count_, "vertex") +
             " that no node declares, such as " + excerpt(names.name(static_cast<Vertex>(first))) +
             (meet ? "" : ", and none that is declared"),
         "an edge names its ends by their ids"});
}

void Labels::offer(Vertex vertex, std::string_view attribute, std::string_view value) {
    constexpr std::size_t most_listed = 12;
    if ((seen_.size() < most_listed || is_one_of(attribute, "name label weight")) &&
        std::ranges::find(seen_, attribute) == seen_.end()) {
        seen_.emplace_back(attribute);
    }
    if (!wants(attribute)) return;
    if (attribute == graph_.weight_attribute()) graph_.weights().set(vertex, value);
    graph_.attributes().set(vertex, attribute, value);
    if (attribute != attribute_ || value.empty() || !repeated_.empty()) return;
    if (!assigned_.empty() && assigned_.back().first == vertex) return;
    check_name_length(value);
    const Vertex entry = table_.intern(value);
    if (entry < assigned_.size()) repeated_ = value;
    assigned_.emplace_back(vertex, entry);
    const std::size_t bytes = bytes_per_name_byte * table_.text_bytes();
    if (!memory_.allows(bytes)) memory_.refuse("the labels", bytes);
}

std::string Labels::try_renaming(Vertex first) {
    const std::string attribute = abridged(attribute_);
    if (!repeated_.empty()) return "the " + attribute + ' ' + excerpt(repeated_) + " is repeated";
    detail::Array<Vertex> label_of(graph_.names()->size(), detail::no_vertex);
    for (const auto& [vertex, entry] : assigned_) label_of[vertex - first] = entry;
    if (const auto lacking = std::ranges::find(label_of, detail::no_vertex);
        lacking != label_of.end()) {
        const auto vertex = static_cast<Vertex>(lacking - label_of.begin());
        return "the node " + excerpt(graph_.names()->name(vertex)) + " has no " + attribute;
    }
    graph_.rename(chosen_names(std::move(table_).into_names(), std::move(label_of)));
    return {};
}

void Labels::apply(Vertex first) && {
    const auto has = [&](std::string_view name) { return std::ranges::count(seen_, name) != 0; };
    if (has("weight")) graph_.note_vertex_weights();
    // A table of vertices may still bring what is missing.
    const bool is_all = !seen_.empty() && graph_.options().vertices.empty();
    if (!graph_.weight_attribute().empty() && graph_.weights().empty() && is_all) {
        throw Malformed("no node has a value for " + excerpt(graph_.weight_attribute()) +
                        "; --weight-attribute picks another attribute (the nodes have " +
                        listed(seen_, "") + ')');
    }
    graph_.attributes().count_from(first);
    for (const std::string& name : graph_.attributes().wanted()) {
        if (graph_.attributes().has(name) || !is_all) continue;
        throw Malformed(std::ranges::count(graph_.options().positions, name) != 0
                            ? "--positions needs two attributes of the nodes, which have " +
                                  listed(seen_, "")
                            : "--prefer asks for " + excerpt(name) + ", but the nodes have " +
                                  listed(seen_, ""));
    }
    if (is_forced()) {
        if (attribute_ == "id" && assigned_.empty()) return;
        const std::string obstacle = try_renaming(first);
        if (obstacle.empty()) return;
        throw Malformed("--names cannot be obeyed: " + obstacle +
                        (has(attribute_) ? "" : "; the nodes have " + listed(seen_, "only ids")));
    }
    if (!assigned_.empty()) {
        const std::string obstacle = try_renaming(first);
        if (obstacle.empty()) return;
        graph_.note("Vertices are named by their ids, since " + obstacle + '.');
    }
    for (const std::string other : {"name", "label"}) {
        if (!has(other) || other == attribute_) continue;
        return graph_.note("Vertices are named by their ids; --names " + other +
                           " takes that attribute instead.");
    }
}

}  // namespace kecore::io
