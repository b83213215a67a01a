#pragma once

#include <string>
#include <vector>

#include "io/output/json_object.hpp"
#include "kecore/explain.hpp"

namespace kecore::io {

[[nodiscard]] const char* to_word(Membership membership);

/// The membership of each vertex.
[[nodiscard]] std::vector<Membership> memberships(const Graph& graph, const Analysis& result);

/// In sentences, with the middle of a long chain left out.
[[nodiscard]] std::string describe_explanation(const Explanation& explanation,
                                               const NameOf& name_of);

/// `matching` is the one that a chain refers to.
void write_explanation(JsonObject& json, const Explanation& explanation, const Matching& matching);

}  // namespace kecore::io
