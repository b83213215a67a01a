// The way to the verifier, which may ask the solver for a hint but trusts none.

#include "analysis/calls.hpp"
#include "analysis/fast_path.hpp"
#include "graph/weights.hpp"
#include "kecore/cliques.hpp"
#include "proof/results.hpp"

namespace kecore {

Verification detail::verify(const Graph& graph, const Analysis& result, Claimed claimed,
                            const std::function<std::string(Vertex)>& name_of, Context& context,
                            Sets sets) {
    const auto name = [&](Vertex vertex) {
        return name_of ? name_of(vertex) : std::to_string(vertex);
    };
    const proof::Claims claims{graph, result, name, [&] { context.checkpoint({"verifying"}); },
                               sets == Sets::cliques};
    if (claimed == Claimed::matching) return proof::verify_analysis(claims);
    const auto hint_for = [&](const Graph& part) -> proof::Hint {
        if (!part.is_weighted()) return {.matching = maximum_matching(part, context)};
        const Graph positive =
            weighed(part, [&](Vertex vertex) { return std::max<Weight>(part.weight(vertex), 0); });
        return {.flow = by_flow(positive, context).solution.flow};
    };
    return proof::verify_answer(claims, claimed == Claimed::statuses, hint_for);
}

Verification verify(const Graph& graph, const Analysis& result,
                    const std::function<std::string(Vertex)>& name_of) {
    detail::Context context({.threads = 1});
    return verify(graph, result, detail::claimed_by(result, Sets::independent), name_of, context);
}

Verification verify_cliques(const Graph& graph, const Cliques& result,
                            const std::function<std::string(Vertex)>& name_of) {
    Analysis same{{.independent_set = result.clique}};
    same.exact = result.exact;
    same.independence_number = result.clique_number;
    same.independence_bounds = result.clique_bounds;
    if (result.weight || result.weight_bounds != WeightBounds())
        same.weighted = {result.weight, result.weight_bounds};
    same.unique = result.unique;
    same.core = result.core;
    same.corona = result.corona;
    same.undecided = result.undecided;
    same.count = result.count;
    same.share = result.share;
    same.include = result.include;
    same.exclude = result.exclude;
    same.loss = result.loss;
    detail::Context context({.threads = 1});
    return verify(graph, same, detail::Claimed::statuses, name_of, context, Sets::cliques);
}

}  // namespace kecore
