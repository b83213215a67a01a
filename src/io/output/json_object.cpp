#include "io/output/json_object.hpp"

#include <array>

#include "io/output/escape.hpp"

namespace kecore::io {

JsonObject::JsonObject(TextSink sink, NameOf name_of)
    : sink_(std::move(sink)), name_of_(std::move(name_of)) {
    number("format_version", format_version);
}

void JsonObject::raw(std::string_view key, std::string_view json) {
    begin(key);
    json_ += json;
}

void JsonObject::number(std::string_view key, std::optional<std::size_t> value) {
    raw(key, value ? std::to_string(*value) : "null");
}

void JsonObject::boolean(std::string_view key, std::optional<bool> value) {
    if (!value) return raw(key, "null");
    raw(key, *value ? "true" : "false");
}

void JsonObject::text(std::string_view key, std::string_view value) {
    begin(key);
    append_json_string(json_, value);
}

void JsonObject::texts(std::string_view key, std::span<const std::string> values) {
    begin(key);
    list(values, [&](const std::string& value) { append_json_string(json_, value); });
}

void JsonObject::vertex(std::string_view key, Vertex value) {
    begin(key);
    name(value);
}

void JsonObject::vertices(std::string_view key, std::span<const Vertex> values) {
    begin(key);
    names(values);
}

void JsonObject::edges(std::string_view key, std::span<const Edge> values) {
    begin(key);
    list(values, [&](Edge edge) { names(std::array{edge.first, edge.second}); });
}

void JsonObject::walks(std::string_view key, std::span<const std::vector<Vertex>> values) {
    begin(key);
    list(values, [&](const std::vector<Vertex>& walk) { names(walk); });
}

void JsonObject::finish() {
    sink_(json_ += "}\n");
}

void JsonObject::begin(std::string_view key) {
    json_.append(json_.ends_with('{') ? "\"" : ", \"").append(key).append("\": ");
}

void JsonObject::name(Vertex vertex) {
    append_json_string(json_, name_of_(vertex));
}

void JsonObject::names(std::span<const Vertex> vertices) {
    list(vertices, [&](Vertex vertex) { name(vertex); });
}

void JsonObject::hand_on_if_long() {
    if (json_.size() < (std::size_t{1} << 16)) return;
    sink_(json_);
    json_.clear();
}

}  // namespace kecore::io
