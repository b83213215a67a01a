#pragma once

#include "io/output/json_object.hpp"
#include "kecore/analysis.hpp"

namespace kecore::io {

// Each adds the fields that follow `vertices` and `edges`.

void write_matching(JsonObject& json, const Matching& matching);
void write_recognition(JsonObject& json, const Recognition& result);
/// All but the trace.
void write_analysis(JsonObject& json, const Analysis& result);
void write_trace(JsonObject& json, const std::vector<TraceRow>& trace);

}  // namespace kecore::io
