#pragma once

// For formats that declare their vertices one by one.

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

/// Labels, which replace the ids only if every vertex has one of its own.
class Labels {
public:
    void set(Vertex vertex, std::string_view label);
    /// Renames the vertices, or notes why not.
    void apply(Collector& graph) &&;

private:
    NameTable table_;
    /// Pairs of a vertex and its label.
    detail::Array<Edge> assigned_;
    std::string repeated_;
    MemoryBudget memory_;
};

}  // namespace kecore::io
