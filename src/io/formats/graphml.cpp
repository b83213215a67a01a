// GraphML through Expat. The nodes of nested graphs count as vertices of the one graph.

#include "io/formats/formats.hpp"

#ifdef KECORE_HAS_EXPAT

#include <expat.h>

#include <exception>
#include <utility>

#include "io/names/nodes.hpp"

namespace kecore::io {
namespace {

std::string_view without_prefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

std::optional<std::string_view> attribute(const char** attributes, std::string_view name) {
    for (; *attributes != nullptr; attributes += 2) {
        if (without_prefix(attributes[0]) == name) return attributes[1];
    }
    return std::nullopt;
}

std::string_view required(const char** attributes, std::string_view element,
                          std::string_view name) {
    if (const auto value = attribute(attributes, name)) return *value;
    throw Malformed("the " + std::string(element) + " has no " + std::string(name));
}

class GraphmlReader {
public:
    // The text is UTF-8 by now, whatever it declares.
    GraphmlReader(Text& text, Collector& graph)
        : text_(text),
          graph_(graph),
          nodes_(graph),
          parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
        if (!parser_) throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), on_start, on_end);
        XML_SetExternalEntityRefHandler(parser_.get(),
                                        [](XML_Parser, const char*, const char*, const char*,
                                           const char*) -> int { return XML_STATUS_ERROR; });
    }

    void read() {
        constexpr std::size_t longest_tag = std::size_t{64} << 20;
        std::string pending;
        std::size_t fed = 0;
        std::size_t unparsed = 0;
        for (auto block = text_.next_block(); !block.empty(); block = text_.next_block()) {
            if (fed == 0)
                block.remove_prefix(std::min(block.find_first_not_of(" \t\n"), block.size()));
            pending += block;
            // Expat scans an unfinished tag anew with each piece, so the pieces must grow with it.
            if (pending.size() <= unparsed) continue;
            parse(pending, false);
            fed += std::exchange(pending, {}).size();
            unparsed = fed - std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0);
            if (unparsed > longest_tag) fail("a tag is longer than the limit of 64 MiB");
        }
        parse(pending, true);
        if (!seen_graph_) fail("there is no <graph> element");
        nodes_.finish();
    }

private:
    [[noreturn]] void fail(const std::string& cause) {
        text_.set_line(XML_GetCurrentLineNumber(parser_.get()));
        throw Malformed(cause);
    }

    void parse(std::string_view piece, bool last) {
        const auto status =
            XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), last);
        if (failure_) std::rethrow_exception(failure_);
        if (status == XML_STATUS_OK) return;
        const XML_Error error = XML_GetErrorCode(parser_.get());
        if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
        if (error == XML_ERROR_EXTERNAL_ENTITY_HANDLING) fail("external entities are never read");
        const bool cut = error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN;
        fail(cut ? "the XML ends too early; the file seems to be truncated"
                 : std::string("bad XML: ") + XML_ErrorString(error));
    }

    static void on_start(void* self, const char* name, const char** attributes) {
        auto& reader = *static_cast<GraphmlReader*>(self);
        if (reader.failure_) return;
        try {
            reader.start(without_prefix(name), attributes);
        } catch (...) {  // It must not unwind through C.
            reader.failure_ = std::current_exception();
            reader.text_.set_line(XML_GetCurrentLineNumber(reader.parser_.get()));
            XML_StopParser(reader.parser_.get(), XML_FALSE);
        }
    }

    static void on_end(void* self, const char* /*name*/) {
        auto& reader = *static_cast<GraphmlReader*>(self);
        if (!reader.failure_) reader.open_.pop_back();
    }

    void start(std::string_view name, const char** attributes) {
        check_nesting(open_.size() + 1);
        if (open_.empty() && name != "graphml")
            throw Malformed("expected <graphml>, but found " + excerpt(name));
        Scope& scope = open_.emplace_back(open_.empty() ? Scope{} : open_.back());
        scope.foreign |= name == "data" || name == "key" || name == "desc";
        if (scope.foreign) return;
        if (name == "node") {
            nodes_.declare(required(attributes, name, "id"));
        } else if (name == "edge") {
            const auto own = attribute(attributes, "directed");
            const bool directed = own ? *own == "true" || *own == "1" : scope.directed;
            graph_.set_direction(directed ? Direction::directed : Direction::undirected);
            const std::string_view source = required(attributes, name, "source");
            graph_.add_named_edge(source, required(attributes, name, "target"));
        } else if (name == "graph") {
            if (std::exchange(seen_graph_, true) && !scope.in_graph)
                throw Malformed("a second graph; a file holds one");
            scope.in_graph = true;
            scope.directed = attribute(attributes, "edgedefault") != "undirected";
        } else if (name == "hyperedge") {
            throw Malformed("hyperedges are not read");
        } else if (name == "locator") {
            throw Malformed("a <locator> points to another file, which is never read");
        }
    }

    /// What an element inherits.
    struct Scope {
        /// Within data, whose elements may have any name.
        bool foreign = false;
        bool in_graph = false;
        bool directed = true;
    };

    Text& text_;
    Collector& graph_;
    DeclaredNodes nodes_;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
    std::vector<Scope> open_;
    bool seen_graph_ = false;
    std::exception_ptr failure_;
};

}  // namespace

void read_graphml(Text& text, Collector& graph) {
    GraphmlReader(text, graph).read();
}

}  // namespace kecore::io

#else

void kecore::io::read_graphml(Text& /*text*/, Collector& /*graph*/) {
    throw Malformed(missing_library("GraphML", "libexpat1-dev"));
}

#endif
