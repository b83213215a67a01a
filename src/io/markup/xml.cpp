#include "io/markup/xml.hpp"

#include "io/formats/formats.hpp"

#ifdef KECORE_HAS_EXPAT
#include <expat.h>

#include <exception>
#include <map>
#include <utility>
#endif

namespace kecore::io {

std::optional<std::string_view> XmlElement::attribute(std::string_view wanted) const {
    std::optional<std::string_view> prefixed;
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
        const std::string_view key = pair[0];
        if (key == wanted) return pair[1];
        if (key.starts_with(prefix) && key.substr(prefix.size()) == wanted) prefixed = pair[1];
    }
    return prefixed;
}

std::string_view XmlElement::required(std::string_view wanted) const {
    if (const auto value = attribute(wanted)) return *value;
    throw Malformed("the " + std::string(name) + " has no " + std::string(wanted));
}

std::string_view XmlElement::foreign_attribute(std::string_view wanted) const {
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
        if (std::string_view(pair[0]).ends_with(':' + std::string(wanted))) return pair[1];
    }
    return {};
}

#ifdef KECORE_HAS_EXPAT

namespace {

/// Which prefixes stand for the root's namespace. Expat's own handling would refuse a prefix that
/// is not declared, as files cut from others have them.
class Namespaces {
public:
    /// Whether the element is of the root's namespace, or of none.
    bool enter(const XmlElement& element) {
        marks_.push_back(bound_.size());
        for (const char** pair = element.attributes; *pair != nullptr; pair += 2) {
            const std::string_view key = pair[0];
            if (key != "xmlns" && !key.starts_with("xmlns:")) continue;
            auto& stack = uris_[key == "xmlns" ? "" : std::string(key.substr(6)) + ':'];
            stack.emplace_back(pair[1]);
            bound_.push_back(&stack);
        }
        const auto found = uris_.find(element.prefix);
        const bool is_bound = found != uris_.end() && !found->second.empty();
        const std::string_view uri = is_bound ? found->second.back() : element.prefix;
        if (depth() == 1) root_uri_ = uri;
        // A root that names no namespace leaves the default one to its children.
        return uri.empty() || uri == root_uri_ || (root_uri_.empty() && element.prefix.empty());
    }

    void leave() {
        for (; bound_.size() > marks_.back(); bound_.pop_back()) bound_.back()->pop_back();
        marks_.pop_back();
    }

    [[nodiscard]] std::size_t depth() const { return marks_.size(); }

private:
    std::map<std::string, std::vector<std::string>, std::less<>> uris_;
    /// The stacks that open elements have pushed on, and how many there were before each element.
    std::vector<std::vector<std::string>*> bound_;
    std::vector<std::size_t> marks_;
    std::string root_uri_;
};

class XmlParser {
public:
    // The text is UTF-8 by now, whatever it declares.
    XmlParser(Text& text, std::string_view root, XmlHandler& handler)
        : text_(text),
          root_(root),
          handler_(handler),
          parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
        if (!parser_) throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), guarded<&XmlParser::start>, guarded<&XmlParser::end>);
        XML_SetCharacterDataHandler(parser_.get(), guarded<&XmlParser::characters>);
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
            pending += fed == 0 && pending.empty() ? without_leading_space(block) : block;
            // Expat scans an unfinished tag anew with each piece, so the pieces must grow with it.
            if (pending.size() <= unparsed) continue;
            parse(pending, false);
            fed += std::exchange(pending, {}).size();
            unparsed = fed - std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0);
            if (unparsed > longest_tag) fail("a tag is longer than the limit of 64 MiB");
        }
        parse(pending, true);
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

    /// An exception must not unwind through C.
    template <auto Method, class... Arguments>
    static void guarded(void* self, Arguments... arguments) {
        auto& reader = *static_cast<XmlParser*>(self);
        if (reader.failure_) return;
        try {
            (reader.*Method)(arguments...);
        } catch (...) {
            reader.failure_ = std::current_exception();
            reader.text_.set_line(XML_GetCurrentLineNumber(reader.parser_.get()));
            XML_StopParser(reader.parser_.get(), XML_FALSE);
        }
    }

    void start(std::string_view tag, const char** attributes) {
        const std::size_t local = tag.find(':') + 1;
        const XmlElement element{tag.substr(local), tag.substr(0, local), attributes};
        const bool own = namespaces_.enter(element);
        check_nesting(namespaces_.depth());
        if (namespaces_.depth() == 1 && element.name != root_)
            throw Malformed("expected <" + std::string(root_) + ">, but found " + excerpt(tag));
        if (foreign_depth_ != 0 || !own) {
            if (foreign_depth_++ == 0) handler_.pass_over(element);
        } else {
            handler_.start(element);
        }
    }

    void end(std::string_view tag) {
        namespaces_.leave();
        if (foreign_depth_ != 0) {
            --foreign_depth_;
        } else {
            handler_.end(tag.substr(tag.find(':') + 1));
        }
    }

    void characters(const char* text, int length) {
        if (foreign_depth_ == 0) handler_.characters({text, static_cast<std::size_t>(length)});
    }

    Text& text_;
    std::string_view root_;
    XmlHandler& handler_;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
    Namespaces namespaces_;
    std::size_t foreign_depth_ = 0;
    std::exception_ptr failure_;
};

}  // namespace

void parse_xml(Text& text, std::string_view root, XmlHandler& handler) {
    XmlParser(text, root, handler).read();
}

#else

void parse_xml(Text& /*text*/, std::string_view /*root*/, XmlHandler& /*handler*/) {
    throw Malformed(missing_library("GraphML, GEXF or .xlsx", "libexpat1-dev"));
}

#endif

}  // namespace kecore::io
