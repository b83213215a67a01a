#pragma once

#include "konig/propagation.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// Each component comes after all that it reaches.
struct StrongComponents {
    [[nodiscard]] std::size_t size() const { return first.size() - 1; }
    [[nodiscard]] std::span<const Vertex> operator[](std::size_t index) const {
        return {vertices.data() + first[index], vertices.data() + first[index + 1]};
    }

    Array<Vertex> vertices;
    Array<Vertex> first{0};
};

/// Of what `roots` reach, where a vertex leads to the mates of its neighbours on the side
/// `through`. With a `context`, a stop throws Interrupted.
[[nodiscard]] StrongComponents find_strong_components(const Graph& graph, const Mates& mate,
                                                      const Sides& side, Side through,
                                                      std::span<const Vertex> roots,
                                                      const Context* context = nullptr);

}  // namespace kecore::detail
