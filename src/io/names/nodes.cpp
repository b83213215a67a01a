#include "io/names/nodes.hpp"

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
    graph_.note("Edges mention " + count_of(names.size() - declared_count_, "vertex") +
                " that no node declares, such as " +
                excerpt(names.name(static_cast<Vertex>(first))) + '.');
}

void Labels::set(Vertex vertex, std::string_view label) {
    check_name_length(label);
    if (label.empty() || !repeated_.empty()) return;
    const Vertex entry = table_.intern(label);
    if (entry < assigned_.size()) repeated_ = label;
    assigned_.emplace_back(vertex, entry);
    const std::size_t bytes = bytes_per_name_byte * table_.text_bytes();
    if (!memory_.allows(bytes)) memory_.refuse("the labels", bytes);
}

void Labels::apply(Collector& graph) && {
    if (assigned_.empty()) return;
    if (!repeated_.empty()) {
        return graph.note("Vertices are named by their ids, since the label " + excerpt(repeated_) +
                          " is repeated.");
    }
    detail::Array<Vertex> label_of(graph.names()->size(), detail::no_vertex);
    for (const auto& [vertex, entry] : assigned_) label_of[vertex] = entry;
    if (std::find(label_of.begin(), label_of.end(), detail::no_vertex) != label_of.end()) {
        return graph.note("Vertices are named by their ids, since some have no label.");
    }
    graph.rename(chosen_names(std::move(table_).into_names(), std::move(label_of)));
}

}  // namespace kecore::io
