#pragma once

// Every tunable number of the search. No answer depends on them, only the time.

#include <cstdint>

#include "kecore/graph.hpp"

namespace kecore::detail {

/// About one for each entry of an adjacency list that is read. A pass is the volume() of a graph.
using Work = std::uint64_t;

// clang-format off
namespace tuning {

// reduce/
constexpr Work   twice_domination_passes = 64;    // Its whole budget.
constexpr Vertex hub_degree              = 256;   // Above it, a change nearby costs no scan.
constexpr Vertex repeat_if_one_in        = 64;    // A pass that removes this share earns another.
constexpr Vertex funnel_new_edges        = 1000;  // About the most that one funnel may add.
constexpr Vertex spread_degree           = 8;     // Above it, a change seldom unconfines others.
constexpr Vertex unconfined_members      = 16;    // Longer chains seldom succeed.
constexpr Vertex struction_degree        = 12;    // The highest that is tried.
constexpr Vertex struction_arcs          = 2000;  // The same for the neighbours' degrees together.
constexpr Vertex struction_new_edges     = 20;    // For each vertex that the graph loses.

// local/
constexpr Vertex rounding_order          = 500;   // Below it, annealing needs no good start.
constexpr Vertex rounding_one_in         = 8;     // A greedy set of a lesser share rules it out.
constexpr double hot                     = 0.02;  // The weight of a step that loses a vertex,
constexpr double cold                    = 5e-4;  // as a run of annealing begins and ends.
constexpr double weighted_cooling        = 8;     // With weights, the temperature falls so many times.
constexpr int    steps_per_temperature   = 32;
constexpr Work   first_run_passes        = 32;    // Each later run is half as long again.

// bound/
constexpr float  stiffness               = 6;     // A value's move for a unit of lacking weight.
constexpr int    sweeps_per_round        = 10;    // Between two searches for constraints.
constexpr int    warm_rounds             = 5;     // From the parent node's solution.
constexpr int    cold_rounds             = 100;   // From nothing, at most, in batches of
constexpr int    cold_batch              = 4;     // this many, while the gap would close
constexpr double cold_batches_ahead      = 16;    // within this many more.
constexpr double hopeless_margin         = 1;     // Of the primal estimate above the target.
constexpr Vertex matrix_order            = 4096;  // Up to it, edges are looked up in bits.
constexpr float  nearly_full             = 0.9F;  // Such a clique is likely to be overfilled soon.
constexpr Vertex cycle_root_spacing      = 10;    // One vertex in this many starts a search,
constexpr Vertex cycle_depth             = 7;     // which goes this deep,
constexpr Vertex cycle_visits            = 200;   // visits this many,
constexpr int    cycle_offers            = 3;     // and tries this many cycles.
constexpr float  cycle_slack             = 1.1F;  // A bare cycle is overfilled below 1.
constexpr float  path_slack              = 0.6F * cycle_slack;  // For the way to the root.
constexpr float  edge_slack              = 0.4F;  // For one edge.
constexpr float  negligible              = 0.05F; // A value or a difference below it is noise.
constexpr Work   partition_passes        = 256;   // Of seeking large cliques. The rest is matched.
constexpr Work   partition_volume        = 1 << 14;  // Up to it, even a brief search seeks one.
constexpr Vertex promising_dual_gap      = 3;     // Within this of α, a dual is refined until
constexpr double close_dual_gap          = 0.1;   // it is this close.
constexpr int    dual_unit               = 1 << 24;  // What a vertex weighs in a cover from it.

// search/
constexpr Vertex tiny_order              = 64;    // Bit sets solve it sooner than a bound would.
constexpr Vertex very_dense_percent      = 45;    // Of all edges. Bit sets then need no help.
constexpr Vertex dense_percent           = 4;     // They take it if the bound is also off by
constexpr Vertex loose_bound_one_in      = 25;    // this share of the target.
constexpr Vertex no_struction_order      = 1000;  // From this order, struction is ruled out by
constexpr Vertex no_struction_percent    = 49;    // an α of this share of it.
constexpr Work   stack_volume            = 1 << 23;  // The graphs that a thread keeps: some 100 MB.
constexpr Work   component_passes        = 128;   // Of annealing, on one that splits off.
constexpr Work   first_turn_passes       = 32;    // Turns then grow with the work so far,
constexpr Work   longest_turn            = 1 << 21;  // up to a few milliseconds.
constexpr Work   shortest_shared_turn    = 1 << 18;  // Shorter ones do not repay other threads.
constexpr Work   annealing_one_in        = 16;    // Its least share, beside branching, and
constexpr Work   annealing_patience      = 4;     // what it adds for the work on its best set.
constexpr int    fruitless_cliques       = 2;     // So many that spare no branch end the tries.
constexpr Work   cubes_per_peer          = 12;    // The cases that peers deal out,
constexpr Vertex cubes_order             = 1024;  // on a kernel up to this order.
constexpr Vertex widest_separator        = 20;    // For elimination, whose tables may take
constexpr Work   elimination_passes      = 256;   // this long,
constexpr Work   table_entries           = 1 << 25;  // and be this large.
constexpr Work   sat_clause_cost         = 128;   // The SAT solver's work: for a clause,
constexpr Work   sat_literal_cost        = 16;    // a literal that is assumed, learnt or read,
constexpr Work   sat_poll_cost           = 400;   // a look at the time,
constexpr Work   sat_conflict_cost       = 160;   // and, times the root of its clauses, a conflict.
constexpr Work   stuck_passes            = 20;    // A longer call for a core starts the tight trial,
constexpr Work   trial_share             = 4;     // which gets this multiple of the work.
constexpr Work   trial_volume            = 1 << 21;  // A larger copy would overrun the time limit.

// status/
constexpr Work   head_start              = 1 << 25;  // Branching is alone for this long,
constexpr Work   head_start_passes       = 200;   // and this much longer.
constexpr Work   dual_wait_passes        = 2048;  // Of branching, before a dual is worth its cost.
constexpr Work   leading_share           = 8;     // A formula's work over that of branching at most,
constexpr Work   closing_one_in          = 2;     // its share where it may soon close the gap,
constexpr Work   trailing_one_in         = 64;    // and where it is far behind.
constexpr Work   core_passes             = 4;     // The least that a core costs.
constexpr Weight core_one_in             = 4;     // With weights, one gains this share of a mean vertex.
constexpr Work   core_growth             = 4;     // After one that was not easy, for those to come.
constexpr Work   formula_turn_passes     = 256;   // A call that is resumed must assume all again.
constexpr Work   greedy_passes           = 50;    // For a model that prefers all that is unseen.
constexpr Work   formula_bytes           = 1 << 30;  // For all formulas together,
constexpr Work   formula_memory_one_in   = 4;     // or this share of the memory if that is less.
constexpr Work   formula_bytes_per_arc   = 100;   // What a new one is expected to take.
constexpr int    longest_dip             = 200;   // Swaps to win back a vertex that was given up.
constexpr Work   plateau_one_in          = 8;     // Its patience, as a share of a witness's cost,
constexpr Work   plateau_patience        = 1 << 24;  // and at most.
constexpr Work   dear_candidates         = 32;    // Among more, a find renews only a part of it,
constexpr Work   least_news_worth        = 2000;  // but at least this much.
constexpr Vertex few_candidates          = 2;     // Not worth halving.
constexpr Vertex bulky_order             = 256;   // Halving has failed above this order,
constexpr Vertex bulky_ratio             = 4;     // and this many vertices for each candidate.
constexpr Work   easy_passes             = 64;    // A longer search marks a hard kernel,
constexpr Work   easy_work               = 1 << 23;  // and so does one of this much.
constexpr Work   replanning_ratio        = 4;     // Of the work on witnesses to that on planning.
constexpr Work   perturbation_share      = 8;     // Its work over that of witness searches.
constexpr Work   round_length            = 1 << 24;  // For each component: tens of milliseconds.
constexpr Vertex least_shared_order      = 64;    // Fewer open vertices do not repay a thread.

}  // namespace tuning
// clang-format on

}  // namespace kecore::detail
