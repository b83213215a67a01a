#pragma once

// Each technique counts what it did, for --stats. Those of the search can be switched off, for
// tests and benchmarks: that changes the time, and never the answer. The names are no promise.

#include <array>
#include <cstdint>
#include <string_view>

namespace kecore::detail {

/// The comments say what is counted.
enum class Technique : std::uint8_t {
    local_matching,      ///< Matchings by the start and the forest for local graphs.
    scattered_matching,  ///< The same for scattered graphs. When one is off, the other takes all.
    twice_domination,    ///< Vertices that were removed.
    line_graphs,         ///< Vertices that were answered through a root graph.
    domination,          ///< Times that the rule applied, as for the next three.
    funnel,
    unconfined,
    struction,
    annealing,         ///< Better sets.
    linear_bound,      ///< Nodes that were pruned, and vertices that were excluded.
    odd_cycles,        ///< Constraints.
    communities,       ///< Constraints.
    bit_sets,          ///< Graphs that were handed to them.
    sweep,             ///< Components whose complement it began to search for cliques.
    transversals,      ///< Partitions into cliques that were searched for one.
    reduced_costs,     ///< Vertices that were found to be `never`.
    plateau,           ///< Statuses that were found by swaps.
    halving,           ///< Subproblems that were split.
    hard_first,        ///< Hard kernels whose vertices went first.
    perturbation,      ///< Searches with perturbed weights.
    cubes,             ///< Cases of a search that were dealt out to peers, and done here.
    elimination,       ///< Thin graphs that were solved by it.
    wide_elimination,  ///< Others.
    least_fill,        ///< Orders that were finished by it.
    fronts,            ///< Frontal orders that were the best so far.
    pruned_tables,     ///< Eliminations that had a cover by cliques.
    solved_kernels,    ///< Kernels that were met again.
    branching,         ///< Nodes. When off, it still steps in where no formula can go on.
    max_sat,           ///< Unsatisfiable cores. When off, there is no formula at all.
    partition,         ///< Covers that were chosen for a formula, as for the next.
    dual_cover,
    tight_trial,  ///< Copies of a formula with all assumptions as units.
    phases,       ///< Calls that preferred the unknown side of each vertex.
    enumeration,  ///< Pieces whose optima the bit sets met one by one.
    cases,        ///< Cases of a piece that were solved. When off, they step in if all else fails.
    flow_repair,  ///< Losses that were found by it.

    // These have no switch.
    sat_calls,
    witness_searches,
    search_steps,  ///< Looks at a vertex or an edge, as for the next three.
    matching_steps,
    cycle_steps,
    backbone_steps,
};

inline constexpr auto switch_count = static_cast<std::size_t>(Technique::sat_calls);

inline constexpr auto technique_names = std::to_array<std::string_view>({"local_matching",
                                                                         "scattered_matching",
                                                                         "twice_domination",
                                                                         "line_graphs",
                                                                         "domination",
                                                                         "funnel",
                                                                         "unconfined",
                                                                         "struction",
                                                                         "annealing",
                                                                         "linear_bound",
                                                                         "odd_cycles",
                                                                         "communities",

                                                                         "bit_sets",
                                                                         "sweep",
                                                                         "transversals",
                                                                         "reduced_costs",
                                                                         "plateau",
                                                                         "halving",
                                                                         "hard_first",
                                                                         "perturbation",
                                                                         "cubes",
                                                                         "elimination",
                                                                         "wide_elimination",
                                                                         "least_fill",
                                                                         "fronts",
                                                                         "pruned_tables",
                                                                         "solved_kernels",
                                                                         "branching",
                                                                         "max_sat",
                                                                         "partition",
                                                                         "dual_cover",
                                                                         "tight_trial",
                                                                         "phases",
                                                                         "enumeration",
                                                                         "cases",
                                                                         "flow_repair",
                                                                         "sat_calls",
                                                                         "witness_searches",
                                                                         "search_steps",
                                                                         "matching_steps",
                                                                         "cycle_steps",
                                                                         "backbone_steps"});
static_assert(technique_names.size() == static_cast<std::size_t>(Technique::backbone_steps) + 1);

template <class Number>
using PerTechnique = std::array<Number, technique_names.size()>;

}  // namespace kecore::detail
