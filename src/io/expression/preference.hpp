#pragma once

#include "io/expression/expression.hpp"
#include "io/weights/weight_list.hpp"

namespace kecore::io {

[[nodiscard]] inline Expression preference_in(std::string_view text) {
    return {text, "--prefer"};
}

/// Its value for each of `vertices`, as Options::prefer takes it. `attribute(vertex, name)` gives
/// the text of a cell. Throws Malformed, and names the vertex, where there is no value.
[[nodiscard]] std::vector<Weight> evaluate_preference(
    const Expression& preference, const VertexSet& vertices,
    const std::function<std::string_view(Vertex, const std::string&)>& attribute,
    const WeightList::NameOf& name_of, Remarks& remarks);

}  // namespace kecore::io
