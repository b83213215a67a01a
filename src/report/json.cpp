#include "report/json.hpp"
#include "report/prose.hpp"

namespace kecore::report {
namespace {

void write_class(JsonObject& json, const Recognition& result) {
    json.add("bipartite", result.bipartite);
    json.add("konig_egervary", result.konig_egervary);
    json.add("matching_number", result.matching.size());
}

void write_matching_and_proofs(JsonObject& json, const Recognition& result) {
    json.add("matching", result.matching);
    if (result.konig_egervary) return;
    json.add("obstruction", result.obstruction);
    json.add("tutte_berge", result.tutte_berge);
}

void write_alpha(JsonObject& json, const auto& result,
                 const detail::SetKeys& keys = detail::independent_set_keys) {
    const auto add = [&](const char* key, const auto& best, const char* bounds_key,
                         const auto& bounds) {
        json.add(key, best);
        if (!result.exact) json.add(bounds_key, std::vector{bounds.low, bounds.high});
    };
    if (result.weighted) {
        add("weight", result.weighted->weight, "weight_bounds", result.weighted->bounds);
    } else {
        add(keys.number, result.independence_number, keys.bounds, result.independence_bounds);
    }
    json.add("exact", result.exact);
    if (!result.ties_broken) json.add("ties_broken", false);
}

void write_statuses(JsonObject& json, const Analysis& result) {
    json.add("unique", result.unique);
    json.add("core", result.core);
    json.add("corona", result.corona);
    json.add("undecided", result.undecided);
    if (result.loss) json.add("loss", *result.loss);
}

}  // namespace

void write_size(JsonObject& json, const detail::Input& input) {
    json.add("vertices", input.vertex_count);
    json.add("edges", input.edge_count);
    std::vector<std::string> looped;
    for (const io::LoopedVertex& vertex : input.looped) looped.push_back(vertex.name);
    if (!looped.empty()) json.add("looped", looped);
    if (input.is_complement) json.add("complement", true);
    if (!input.forced) return;
    json.add("include", input.forced->include);
    json.add("exclude", input.forced->exclude);
}

void write_counts(JsonObject& json, const detail::PerTechnique<std::uint64_t>& counts) {
    for (std::size_t index = 0; index < counts.size(); ++index)
        json.add(detail::technique_names[index], counts[index]);
}

void write_matching(JsonObject& json, const Matching& matching) {
    json.add("matching_number", matching.size());
    json.add("matching", matching);
}

void write_structure(JsonObject& json, const MatchingStructure& result) {
    write_matching(json, result.matching);
    json.add("gallai_edmonds", [&] {
        json.add("D", result.gallai_edmonds.d);
        json.add("A", result.gallai_edmonds.a);
        json.add("C", result.gallai_edmonds.c);
    });
    json.add("exact", result.undecided.empty());
    json.add("edges_always", result.always);
    json.add("edges_never", result.never);
    json.add("edges_undecided", result.undecided);
}

void write_recognition(JsonObject& json, const Recognition& result) {
    write_class(json, result);
    if (result.konig_egervary) {
        json.add("independence_number", result.independent_set.size());
        json.add("independent_set", result.independent_set);
    }
    write_matching_and_proofs(json, result);
}

void write_optimum(JsonObject& json, const Optimum& result, bool with_proofs) {
    write_alpha(json, result);
    json.add("independent_set", result.independent_set);
    if (!with_proofs) return;
    if (!result.clique_partition.empty()) json.add("clique_partition", result.clique_partition);
    if (result.weighted) json.add("flow", result.weighted->flow);
}

void write_analysis(JsonObject& json, const Analysis& result, bool with_proofs) {
    if (with_proofs && !result.weighted) write_class(json, result);
    write_alpha(json, result);
    write_statuses(json, result);
    json.add("independent_set", result.independent_set);
    if (!with_proofs) return;
    if (result.weighted) return json.add("flow", result.weighted->flow);
    write_matching_and_proofs(json, result);
    if (!result.clique_partition.empty()) json.add("clique_partition", result.clique_partition);
    if (result.critical) {
        json.add("ker", result.critical->ker);
        json.add("nucleus", result.critical->nucleus);
        json.add("diadem", result.critical->diadem);
    }
}

void write_cliques(JsonObject& json, const Analysis& result) {
    write_alpha(json, result, detail::clique_keys);
    if (result.weighted && !result.exact) {
        const auto [low, high] = result.weighted->bounds;
        json.add(detail::clique_keys.bounds, std::vector{low, high});
    }
    write_statuses(json, result);
    json.add(detail::clique_keys.set, result.independent_set);
}

void write_count(JsonObject& json, const Analysis& result) {
    json.add("count", result.count);
    json.add("share", result.count ? std::optional(result.share) : std::nullopt);
}

void write_explanation(JsonObject& json, const Explanation& explanation, const Matching& matching) {
    json.add("vertex", explanation.vertex);
    json.add("status", to_word(explanation.membership));
    if (!explanation.chain.empty()) {
        json.add("chain", explanation.chain);
        json.add("matching", matching);
    }
    if (explanation.blocker) json.add("blocker", *explanation.blocker);
    if (explanation.loss) {
        json.add("loss", *explanation.loss);
        json.add("alternative", explanation.alternative);
    }
    if (!explanation.with.empty()) {
        json.add("with", explanation.with);
        json.add("without", explanation.without);
    }
}

void write_drivers(JsonObject& json, std::size_t node_count, const detail::Control& result) {
    json.add("vertices", node_count);
    json.add("driver_count", result.drivers.size());
    json.add("drivers", result.drivers);
    json.add("always", result.always);
    json.add("sometimes", result.sometimes);
    json.add("never", result.never);
    if (!result.links) return;
    json.add("critical", result.links->critical);
    json.add("redundant", result.links->redundant);
    json.add("ordinary", result.links->ordinary);
}

void write_verification(JsonObject& json, const Verification& outcome) {
    json.add("holds", !outcome.failure);
    json.add("complete", outcome.complete());
    if (outcome.failure) json.add("failure", *outcome.failure);
    json.add("proved", outcome.proved);
    json.add("unproved", outcome.unproved);
}

}  // namespace kecore::report
