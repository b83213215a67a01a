#include "io/formats/formats.hpp"

namespace kecore::io {

void read_edge_list(Text& text, Collector& graph) {
    if (graph.options().bipartite) graph.separate_sides();
    while (auto line = next_content(text, "#%")) {
        const std::string_view first = take_word(*line);
        const std::string_view second = take_word(*line);
        if (second.empty()) {
            graph.mention(first);
        } else {
            graph.add_named_edge(first, second);
        }
    }
}

void read_konect(Text& text, Collector& graph) {
    if (text.sample().text.starts_with("% bip")) graph.separate_sides();
    read_edge_list(text, graph);
}

}  // namespace kecore::io
