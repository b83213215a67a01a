#pragma once

#include <concepts>

#include "analysis/input.hpp"
#include "analysis/saved_result.hpp"
#include "report/prose.hpp"

namespace kecore::report {

inline void append_json_string(std::string& json, std::string_view text) {
    io::append_escaped(json += '"', text, "\\u00", "\"\\");
    json += '"';
}

/// A list whose items are made as they are written.
template <class Make>
struct Listing {
    std::size_t size;
    Make item;
};

template <class Make>
[[nodiscard]] Listing<Make> listing(std::size_t size, Make item) {
    return {size, item};
}

/// Writes one JSON object on one line, starting with `format_version`, and hands the text on in
/// pieces so that a large result is never held twice.
class JsonObject {
public:
    /// `weight_exponent` gives the unit of weights.
    JsonObject(std::function<void(std::string_view)> sink, detail::NameOf name_of,
               std::size_t version = detail::format_version, int weight_exponent = 0)
        : sink_(std::move(sink)), name_of_(std::move(name_of)), weight_exponent_(weight_exponent) {
        add("format_version", version);
    }

    /// A Vertex is written as its name, a function as the object whose fields it adds, and an
    /// empty optional as null.
    template <class Value>
    void add(std::string_view key, const Value& value) {
        json_.append(json_.ends_with('{') ? "\"" : ", \"").append(key).append("\": ");
        write(value);
    }

    /// Ends the object and the line.
    void finish() { sink_(json_ += "}\n"); }

private:
    void write(std::same_as<bool> auto truth) { json_ += truth ? "true" : "false"; }
    void write(std::size_t count) { json_ += std::to_string(count); }
    void write(double seconds) { json_ += std::to_string(seconds); }
    void write(Weight weight) { json_ += io::decimal_text(weight, weight_exponent_); }
    void write(Vertex vertex) { write(name_of_(vertex)); }

    void write(Edge edge) {
        json_ += '[';
        write(edge.first);
        json_ += ", ";
        write(edge.second);
        json_ += ']';
    }

    void write(const FlowEdge& edge) {
        write(Edge(edge.from, edge.to));
        json_.back() = ',';
        json_ += ' ';
        write(edge.amount);
        json_ += ']';
    }

    /// As one object, from names to values.
    template <class Item>
    void write_by_vertex(const std::vector<Item>& items, const auto& write_value) {
        json_ += '{';
        for (const Item& item : items) {
            begin_item(&item == items.data());
            write(item.vertex);
            json_ += ": ";
            write_value(item);
        }
        json_ += '}';
    }

    void write(const std::vector<Share>& shares) {
        write_by_vertex(shares, [&](Share share) { json_ += share_text(share.fraction); });
    }

    void write(const std::vector<Loss>& losses) {
        write_by_vertex(losses, [&](const Loss& loss) { write(loss.amount); });
    }

    void write(const TraceRow& row) {
        write([&] {
            add("vertex", row.vertex);
            add("mu", row.mu);
            add("ke", row.ke);
            add("c", row.c);
        });
    }

    void write(std::string_view text) { append_json_string(json_, text); }

    template <class Value>
    void write(const std::optional<Value>& value) {
        value ? write(*value) : void(json_ += "null");
    }

    template <std::invocable AddFields>
    void write(const AddFields& add_fields) {
        json_ += '{';
        add_fields();
        json_ += '}';
    }

    template <class Item>
    void write(const std::vector<Item>& items) {
        write(
            listing(items.size(), [&](std::size_t index) -> const Item& { return items[index]; }));
    }

    template <class Make>
    void write(const Listing<Make>& list) {
        json_ += '[';
        for (std::size_t index = 0; index < list.size; ++index) {
            begin_item(index == 0);
            write(list.item(index));
        }
        json_ += ']';
    }

    void begin_item(bool is_first) {
        if (json_.size() >= std::size_t{1} << 16) {
            sink_(json_);
            json_.clear();
        }
        if (!is_first) json_ += ", ";
    }

    std::function<void(std::string_view)> sink_;
    detail::NameOf name_of_;
    int weight_exponent_;
    std::string json_ = "{";
};

}  // namespace kecore::report
