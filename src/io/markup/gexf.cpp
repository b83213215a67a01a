// Gephi's GEXF. Nested nodes count as vertices, and a dynamic graph is the union of its times.

#include <utility>

#include "io/formats/formats.hpp"
#include "io/formats/nodes.hpp"
#include "io/markup/xml.hpp"

namespace kecore::io {
namespace {

class GexfReader final : public XmlHandler {
public:
    explicit GexfReader(Collector& graph) : graph_(graph), nodes_(graph), labels_(graph, "label") {}

    void finish() {
        if (!seen_graph_) throw Malformed("there is no <graph> element");
        nodes_.finish();
        std::move(labels_).apply();
    }

    void start(const XmlElement& element) override {
        const std::string_view name = element.name;
        if (name == "node") {
            const Vertex vertex = nodes_.declare(element.required("id"));
            if (const auto label = element.attribute("label"))
                labels_.offer(vertex, "label", *label);
            owners_.emplace_back(vertex);
        } else if (name == "edge") {
            const bool directed = element.attribute("type").value_or(usual_type_) == "directed";
            graph_.set_direction(directed ? Direction::directed : Direction::undirected);
            const std::string_view source = element.required("source");
            graph_.add_named_edge(source, element.required("target"));
            owners_.emplace_back();
        } else if (name == "attvalue" && owners_.back()) {
            // Version 1.0 says "id" for "for".
            const auto key =
                element.attribute("for").value_or(element.attribute("id").value_or(""));
            labels_.offer(*owners_.back(), titles_.of(key),
                          element.attribute("value").value_or(""));
        } else if (name == "attributes") {
            of_nodes_ = element.attribute("class") == "node";
        } else if (name == "attribute" && of_nodes_) {
            titles_.add(element.attribute("id"), element.attribute("title"));
            attribute_ = titles_.of(element.attribute("id").value_or(""));
        } else if (name == "default" && of_nodes_) {
            default_.emplace();
        } else if (name == "graph") {
            if (std::exchange(seen_graph_, true))
                throw Malformed("a second graph; a file holds one");
            usual_type_ = element.attribute("defaultedgetype").value_or("undirected");
            if (element.attribute("mode") == "dynamic")
                graph_.note("The graph changes over time; all its nodes and edges were read.");
        }
    }

    void pass_over(const XmlElement& element) override {
        if (element.name != "position" || !owners_.back()) return;
        for (const char* axis : {"x", "y", "z"}) {
            graph_.attributes().set_unless_given(*owners_.back(), axis,
                                                 element.attribute(axis).value_or(""));
        }
    }

    void characters(std::string_view text) override {
        if (default_ && default_->size() <= longest_name) *default_ += text;
    }

    void end(std::string_view name) override {
        if (default_) labels_.offer_default(attribute_, *default_);
        default_.reset();
        if (name == "node" || name == "edge") owners_.pop_back();
    }

private:
    Collector& graph_;
    DeclaredNodes nodes_;
    Labels labels_;
    AttributeTitles titles_;
    /// For each open node its vertex, and nothing for an edge or the file.
    std::vector<std::optional<Vertex>> owners_{1};
    std::string usual_type_;
    /// The last attribute that was declared, and its default while that is open.
    std::string attribute_;
    std::optional<std::string> default_;
    bool of_nodes_ = false;
    bool seen_graph_ = false;
};

}  // namespace

void read_gexf(Text& text, Collector& graph) {
    GexfReader reader(graph);
    parse_xml(text, "gexf", reader);
    reader.finish();
}

}  // namespace kecore::io
