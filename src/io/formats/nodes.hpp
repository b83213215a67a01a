#pragma once

// For formats that declare their vertices one by one.

#include <map>
#include <vector>

#include "io/collector.hpp"

namespace kecore::io {

/// Checks that each id is declared once, and that edges end at declared ones.
class DeclaredNodes {
public:
    explicit DeclaredNodes(Collector& graph) : graph_(graph) {}

    Vertex declare(std::string_view id);
    /// Ends the mentions, with a note about ids that only edges mention.
    void finish();

private:
    Collector& graph_;
    std::vector<bool> declared_;
    std::size_t declared_count_ = 0;
};

/// What the keys of a node's attributes are called, in formats that declare them first.
class AttributeTitles {
public:
    void add(std::optional<std::string_view> key, std::optional<std::string_view> title) {
        constexpr std::size_t most = 1 << 12;
        if (key && title && titles_.size() < most && key->size() + title->size() < most)
            titles_.emplace(*key, *title);
    }
    /// The key itself if it has no title.
    [[nodiscard]] std::string_view of(std::string_view key) const {
        const auto found = titles_.find(key);
        return found == titles_.end() ? key : found->second;
    }

private:
    std::map<std::string, std::string, std::less<>> titles_;
};

/// Names the vertices by a node attribute: that of --names, or else the format's own if every
/// vertex has a value of its own. Otherwise they keep their ids. It passes on their weights and
/// other attributes too.
class Labels {
public:
    /// `usual` is the format's own attribute, or empty.
    Labels(Collector& graph, std::string_view usual)
        : graph_(graph), attribute_(is_forced() ? graph.options().names : usual) {}

    /// Whether offer() needs the value.
    [[nodiscard]] bool wants(std::string_view attribute) const {
        return !attribute.empty() &&
               (attribute == attribute_ || attribute == graph_.weight_attribute() ||
                graph_.attributes().wants(attribute));
    }
    /// The value of an attribute for each node that has none.
    void offer_default(std::string_view attribute, std::string_view value) {
        if (!attribute.empty() && attribute == graph_.weight_attribute())
            graph_.weights().set_usual(trimmed(value));
        graph_.attributes().set_usual(attribute, value);
    }
    /// For every attribute of every node. Those of one node come together.
    void offer(Vertex vertex, std::string_view attribute, std::string_view value);
    /// Renames the vertices, or tells why not. They were offered as counting from `first`.
    void apply(Vertex first = 0) &&;

private:
    [[nodiscard]] bool is_forced() const { return !graph_.options().names.empty(); }
    /// Why the labels cannot serve. Empty if they have been applied.
    std::string try_renaming(Vertex first);

    Collector& graph_;
    std::string attribute_;
    /// The first few attributes that the file has.
    std::vector<std::string> seen_;
    NameTable table_;
    /// Pairs of a vertex and its label.
    detail::Array<Edge> assigned_;
    std::string repeated_;
    MemoryBudget memory_;
};

}  // namespace kecore::io
