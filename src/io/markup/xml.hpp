#pragma once

// XML through Expat, as events about the elements of the root's own namespace.

#include <optional>
#include <string_view>

#include "io/bytes/text.hpp"

namespace kecore::io {

struct XmlElement {
    /// Without its prefix.
    std::string_view name;
    /// With its colon, or empty.
    std::string_view prefix;
    /// Names and values in turn, and then null.
    const char** attributes;

    /// An attribute of another namespace is another attribute.
    [[nodiscard]] std::optional<std::string_view> attribute(std::string_view wanted) const;
    /// Throws Malformed if it is absent.
    [[nodiscard]] std::string_view required(std::string_view wanted) const;
    /// For one that belongs to another namespace, whatever its prefix. Empty if it is absent.
    [[nodiscard]] std::string_view foreign_attribute(std::string_view wanted) const;
};

/// These may throw.
class XmlHandler {
public:
    virtual ~XmlHandler() = default;

    virtual void start(const XmlElement& element) = 0;
    virtual void end(std::string_view /*name*/) {}
    /// The only event for an element of another namespace, and for all that it holds.
    virtual void pass_over(const XmlElement& /*element*/) {}
    /// In pieces.
    virtual void characters(std::string_view /*text*/) {}
};

/// Throws Malformed, with the text at the offending line, also if the root is not called `root`.
void parse_xml(Text& text, std::string_view root, XmlHandler& handler);

}  // namespace kecore::io
