#include "io/output/result_writer.hpp"

namespace kecore::io {
namespace {

void write_class(JsonObject& json, const Recognition& result) {
    json.boolean("bipartite", result.bipartite);
    json.boolean("konig_egervary", result.konig_egervary);
    json.number("matching_number", result.matching.size());
}

void write_matching_and_proofs(JsonObject& json, const Recognition& result) {
    json.edges("matching", result.matching);
    if (result.konig_egervary) return;
    json.walks("obstruction", result.obstruction);
    json.vertices("tutte_berge", result.tutte_berge);
}

}  // namespace

void write_matching(JsonObject& json, const Matching& matching) {
    json.number("matching_number", matching.size());
    json.edges("matching", matching);
}

void write_recognition(JsonObject& json, const Recognition& result) {
    write_class(json, result);
    if (result.konig_egervary) {
        json.number("independence_number", result.independent_set.size());
        json.vertices("independent_set", result.independent_set);
    }
    write_matching_and_proofs(json, result);
}

void write_analysis(JsonObject& json, const Analysis& result) {
    write_class(json, result);
    json.number("independence_number", result.independence_number);
    if (!result.exact) {
        const auto [low, high] = result.independence_bounds;
        json.raw("independence_bounds",
                 "[" + std::to_string(low) + ", " + std::to_string(high) + "]");
    }
    json.boolean("exact", result.exact);
    json.boolean("unique", result.unique);
    json.vertices("core", result.core);
    json.vertices("corona", result.corona);
    json.vertices("undecided", result.undecided);
    json.vertices("independent_set", result.independent_set);
    write_matching_and_proofs(json, result);
    if (result.critical) {
        json.vertices("ker", result.critical->ker);
        json.vertices("nucleus", result.critical->nucleus);
        json.vertices("diadem", result.critical->diadem);
    }
}

void write_trace(JsonObject& json, const std::vector<TraceRow>& trace) {
    json.objects("trace", trace, [&](const TraceRow& row) {
        json.vertex("vertex", row.vertex);
        json.number("mu", row.mu);
        json.boolean("ke", row.ke);
        json.boolean("c", row.c);
    });
}

}  // namespace kecore::io
