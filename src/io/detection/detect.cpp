#include "io/detection/detect.hpp"

#include "io/detection/foreign.hpp"
#include "io/formats/graph6.hpp"

namespace kecore::io {

const Format& choose_format(Text& text, Collector& graph) {
    std::string_view head = text.sample().text;
    if (!graph.options().format.empty()) {
        if (const Format* format = find_format(graph.options().format)) return *format;
        throw Malformed("--format takes one of " + format_names());
    }
    refuse_foreign_text(head);
    if (head.starts_with("%%MatrixMarket")) return *find_format("mtx");
    if (const Format* format = find_format(extension_of(text.file_name()))) return *format;
    if (head.starts_with("% bip")) return *find_format("konect");
    if (head.starts_with("p edge") || head.starts_with("p td")) return *find_format("dimacs");
    return *find_format(is_graph6(graph6_payload(take_line(head))) ? "graph6" : "edgelist");
}

}  // namespace kecore::io
