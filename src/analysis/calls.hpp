#pragma once

// The public calls, in a context that the caller owns: several calls then share one deadline, and
// the caller can read the counts.

#include "analysis/clique_path.hpp"
#include "analysis/optima/stream.hpp"
#include "analysis/what_if/follow_up.hpp"
#include "analysis/what_if/forced.hpp"
#include "general/goal.hpp"
#include "graph/complement.hpp"
#include "kecore/analysis.hpp"
#include "kecore/explain.hpp"
#include "kecore/verify.hpp"
#include "structure/structure.hpp"

namespace kecore::detail {

/// An explanation, with the reasons that the polynomial part has in other than König-Egerváry
/// components. Only prose tells of those.
struct Reasons : Explanation {
    /// Vertices that are in no maximum independent set, each with two that could take its place.
    std::vector<std::pair<Vertex, Edge>> replaceable;
    /// For `always`: an independent set whose neighbours, but for those above, are `head`, which
    /// can be matched into it; and a chain as in a König-Egerváry component, by that matching.
    VertexSet crown;
    VertexSet head;
    std::vector<Vertex> crown_chain;
    /// Whether it is about cliques, whose complement was not built.
    bool of_cliques = false;
    /// Of its weight.
    bool is_negative = false;
    /// Whether it is included or excluded itself, and whether that or an included vertex leaves it
    /// no choice.
    bool is_listed = false;
    bool is_forced = false;
    /// Whether a stop came before the reason was found.
    bool was_stopped = false;
};

[[nodiscard]] Matching maximum_matching(const Graph& graph, Context& context);
[[nodiscard]] Recognition recognize(const Graph& graph, Context& context);

// For Sets::cliques a result is that of the complement, which is not built. It lacks all that
// concerns matchings and flows.

/// With Goal::optimum the statuses are partial or absent. The rest is left to follow_up().
[[nodiscard]] Analysis analyze(const Graph& graph, Context& context, Goal goal = Goal::statuses,
                               Sets sets = Sets::independent);
[[nodiscard]] Optimum find_optimum(const Graph& graph, Context& context,
                                   Sets sets = Sets::independent);
[[nodiscard]] Reasons explain(const Graph& graph, const Analysis& result, Vertex vertex,
                              Context& context, Sets sets = Sets::independent);

/// How much a result claims. Only the last has the test, and a matching of its own.
enum class Claimed : std::uint8_t { optimum, statuses, matching };

/// For a result of analyze().
[[nodiscard]] inline Claimed claimed_by(const Analysis& result, Sets sets) {
    return sets == Sets::cliques || forces_any(result) ? Claimed::statuses : Claimed::matching;
}

/// A stop throws Interrupted.
[[nodiscard]] Verification verify(const Graph& graph, const Analysis& result, Claimed claimed,
                                  const std::function<std::string(Vertex)>& name_of,
                                  Context& context, Sets sets = Sets::independent);

/// What this build lacks for the search, as a sentence. Empty if nothing.
[[nodiscard]] std::string_view missing_from_search();

}  // namespace kecore::detail
