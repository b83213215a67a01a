#pragma once

// The fields of each command's answer.

#include "analysis/calls.hpp"
#include "analysis/input.hpp"
#include "report/json_object.hpp"

namespace kecore::report {

/// `vertices`, `edges`, `looped`, `complement`, `include` and `exclude`.
void write_size(JsonObject& json, const detail::Input& input);
/// Those of --stats.
void write_counts(JsonObject& json, const detail::PerTechnique<std::uint64_t>& counts);

void write_matching(JsonObject& json, const Matching& matching);
void write_structure(JsonObject& json, const MatchingStructure& result);
void write_recognition(JsonObject& json, const Recognition& result);
/// The proofs are all about matchings, flows and partitions.
void write_optimum(JsonObject& json, const Optimum& result, bool with_proofs);
/// All but the trace.
void write_analysis(JsonObject& json, const Analysis& result, bool with_proofs = true);
void write_cliques(JsonObject& json, const Analysis& result);
void write_count(JsonObject& json, const Analysis& result);
/// `matching` is the one that a chain refers to.
void write_explanation(JsonObject& json, const Explanation& explanation, const Matching& matching);
void write_drivers(JsonObject& json, std::size_t node_count, const detail::Control& result);
void write_verification(JsonObject& json, const Verification& outcome);

}  // namespace kecore::report
