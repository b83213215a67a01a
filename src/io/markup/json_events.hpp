#pragma once

// JSON through nlohmann/json, as events, so that no document is held in memory.

#include <string>
#include <string_view>

#include "io/bytes/text.hpp"

namespace kecore::io {

enum class JsonValue { null, number, text };

/// These may throw. `key` is empty within an array and at the root.
class JsonHandler {
public:
    virtual ~JsonHandler() = default;

    virtual void open(const std::string& key, bool array) = 0;
    virtual void close() = 0;
    /// A whole number is in plain digits, and true and false are text.
    virtual void value(const std::string& key, JsonValue kind, std::string_view text) = 0;
};

/// Throws Malformed, with the text at the offending line.
void parse_json(Text& text, JsonHandler& handler);

}  // namespace kecore::io
