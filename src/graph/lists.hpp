#pragma once

#include <span>
#include <vector>

#include "kecore/graph.hpp"

namespace kecore::detail {

/// Many short lists of vertices or other small numbers, in one block.
class Lists {
public:
    [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
    [[nodiscard]] std::span<const Vertex> operator[](std::size_t index) const {
        return {items_.data() + starts_[index], items_.data() + starts_[index + 1]};
    }
    /// The items of all lists.
    [[nodiscard]] std::size_t total() const { return items_.size(); }
    [[nodiscard]] std::size_t bytes() const {
        return items_.capacity() * sizeof(Vertex) + starts_.capacity() * sizeof(std::size_t);
    }

    void push_back(std::span<const Vertex> list) {
        items_.insert(items_.end(), list.begin(), list.end());
        starts_.push_back(items_.size());
    }

private:
    std::vector<Vertex> items_;
    std::vector<std::size_t> starts_{0};
};

}  // namespace kecore::detail
