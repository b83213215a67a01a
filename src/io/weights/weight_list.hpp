#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "io/names/name_store.hpp"
#include "io/remarks.hpp"
#include "io/weights/decimal.hpp"

namespace kecore::io {

/// Whole numbers, each of which stands for so many times ten to the `exponent`.
struct ScaledWeights {
    std::vector<Weight> weights;
    int exponent = 0;
};

/// In the finest unit in which their total fits, with a note if that rounds them.
[[nodiscard]] ScaledWeights scale_weights(std::span<const Decimal> numbers, Remarks& remarks);
/// The same for the total of their absolute values. The unit is of no interest.
[[nodiscard]] std::vector<Weight> scale_preferences(std::vector<Decimal> numbers, Remarks& remarks);

/// Gathers the weights of vertices as they are written. A fault waits until its vertex has a name.
class WeightList {
public:
    using NameOf = std::function<std::string(Vertex)>;

    [[nodiscard]] bool empty() const { return weights_.empty() && usual_.empty(); }

    /// How many vertices have one of their own.
    [[nodiscard]] std::size_t count() const {
        return weights_.size() - std::ranges::count(weights_, absent);
    }

    /// Empty `text` gives none.
    void set(Vertex vertex, std::string_view text);
    /// For each vertex that gets no other.
    void set_usual(std::string_view text) { usual_ = text; }

    /// Gives the vertices from `count` on the weights of those from 0.
    void repeat(Vertex count);

    /// Vertex v becomes `place[v]`.
    void renumber(std::span<const Vertex> place);

    /// Throws Malformed if a weight so far was no number, or contradicted an earlier one.
    void check(const NameOf& name_of) const;

    /// Those of `vertices`, which are ascending. Throws Malformed as check() does, and if one of
    /// them has none.
    [[nodiscard]] std::vector<Decimal> of(const VertexSet& vertices, const NameOf& name_of) &&;

private:
    static constexpr Decimal absent{.exponent = 1};

    std::vector<Decimal> weights_;
    std::string usual_;
    Vertex faulty_ = 0;
    /// What follows "the vertex x".
    std::string fault_;
};

}  // namespace kecore::io
