// GraphML. The nodes of nested graphs count as vertices of the one graph.

#include <utility>

#include "io/formats/formats.hpp"
#include "io/formats/nodes.hpp"
#include "io/markup/xml.hpp"

namespace kecore::io {
namespace {

class GraphmlReader final : public XmlHandler {
public:
    explicit GraphmlReader(Collector& graph) : graph_(graph), nodes_(graph), labels_(graph, "") {}

    void finish() {
        if (!seen_graph_) throw Malformed("there is no <graph> element");
        nodes_.finish();
        std::move(labels_).apply();
    }

    void start(const XmlElement& element) override {
        const std::string_view name = element.name;
        const Scope outer = open_.back();
        Scope& scope = open_.emplace_back(outer);
        scope.node.reset();
        scope.in_data |= name == "data" || name == "key" || name == "desc";
        if (name == "default" && !key_.empty()) {
            attribute_ = key_;
            value_.clear();
        }
        if (outer.in_data) return;
        if (name == "node") {
            scope.node = nodes_.declare(element.required("id"));
        } else if (name == "edge") {
            const auto own = element.attribute("directed");
            const bool directed = own ? *own == "true" || *own == "1" : scope.directed;
            graph_.set_direction(directed ? Direction::directed : Direction::undirected);
            const std::string_view source = element.required("source");
            graph_.add_named_edge(source, element.required("target"));
        } else if (name == "data" && outer.node) {
            attribute_ = titles_.of(element.attribute("key").value_or(""));
            value_.clear();
        } else if (name == "key" && element.attribute("for") != "edge") {
            titles_.add(element.attribute("id"), element.attribute("attr.name"));
            if (is_one_of(element.attribute("for").value_or("all"), "node all"))
                key_ = titles_.of(element.attribute("id").value_or(""));
        } else if (name == "graph") {
            if (std::exchange(seen_graph_, true) && !scope.in_graph)
                throw Malformed("a second graph; a file holds one");
            scope.in_graph = true;
            scope.directed = element.attribute("edgedefault") != "undirected";
        } else if (name == "hyperedge") {
            throw Malformed("hyperedges are not read");
        } else if (name == "locator") {
            throw Malformed("a <locator> points to another file, which is never read");
        }
    }

    void characters(std::string_view text) override {
        if (labels_.wants(attribute_) && value_.size() <= longest_name) value_ += text;
    }

    void end(std::string_view name) override {
        open_.pop_back();
        if (name == "default" && !key_.empty())
            labels_.offer_default(std::exchange(attribute_, {}), value_);
        if (name == "key") key_.clear();
        if (const auto node = open_.back().node; node && !attribute_.empty())
            labels_.offer(*node, std::exchange(attribute_, {}), value_);
    }

private:
    struct Scope {
        /// Data may hold elements of any name.
        bool in_data = false;
        bool in_graph = false;
        bool directed = true;
        /// If the element is a node. This alone is not inherited.
        std::optional<Vertex> node;
    };

    Collector& graph_;
    DeclaredNodes nodes_;
    Labels labels_;
    AttributeTitles titles_;
    std::vector<Scope> open_{1};
    bool seen_graph_ = false;
    /// The title of the <key> for nodes that is open.
    std::string key_;
    /// Of the node's data, or the default, that is open.
    std::string attribute_;
    std::string value_;
};

}  // namespace

void read_graphml(Text& text, Collector& graph) {
    GraphmlReader reader(graph);
    parse_xml(text, "graphml", reader);
    reader.finish();
}

}  // namespace kecore::io
