#pragma once

// The tuning numbers of the search. They change how long it takes, and never an exact answer.

#include <cstdint>

#include "kecore/graph.hpp"

namespace kecore::detail {

/// The unit in which the search counts time: about one entry of an adjacency list that is read.
/// Reading a whole graph once is a pass, and costs its volume().
using Work = std::uint64_t;

namespace tuning {

// Sharing the work.

/// A promising method gets this many times the work of a fair one, and an unpromising one this
/// many times less.
constexpr Work share_ratio = 8;
/// The passes that a quick try may take, such as a first run of annealing or a greedy SAT call.
constexpr Work short_passes = 32;
/// The passes that a thorough try may take, such as elimination or a partition into cliques.
constexpr Work long_passes = 256;
/// The passes that a sweep may take over a dense complement before other methods get a try.
constexpr Work sweep_passes = 4096;
/// A turn of one method: a few milliseconds. It is longer on a large component, and for SAT.
constexpr Work turn_length = 1 << 21;
/// What each component gets in a round: some tens of milliseconds.
constexpr Work round_length = 1 << 24;

// Memory.

/// The graphs that a branching stack, or the memory of solved kernels, may hold: some 100 MB.
constexpr Work kept_volume = 1 << 23;
/// The work of a quick elimination, or the entries of all tables of one search for transversals.
constexpr Work table_entries = 1 << 25;
/// All formulas together may take this many bytes, but at most a quarter of the memory.
constexpr Work formula_bytes = 1 << 30;
constexpr Work formula_memory_one_in = 4;
/// What a new formula is expected to take for each unit of volume.
constexpr Work formula_bytes_per_arc = 100;
/// Counting may take a quarter of the memory.
constexpr Work counting_memory_one_in = 4;

// Kinds of graph.

/// Branching hands a graph of up to this many vertices to the bit sets.
constexpr Vertex tiny_order = 64;
/// Up to this many vertices, a few pivots divide the search of a kernel well among peers.
constexpr Vertex cubes_order = 1024;
/// Up to this many vertices, the linear program looks edges up in a matrix of bits.
constexpr Vertex matrix_order = 4096;
/// Up to this volume, even a brief search looks for a proof of α by cliques.
constexpr Work partition_volume = 1 << 14;
/// A graph goes to the bit sets at once with this percentage of all edges.
constexpr Vertex very_dense_percent = 45;
/// One with this percentage goes there if the linear bound exceeds the target by a 25th.
constexpr Vertex dense_percent = 4;
constexpr Vertex loose_bound_one_in = 25;
/// A bound may still be tight while it exceeds the best set by an eighth.
constexpr Vertex tight_bound_one_in = 8;
/// Transversals are sought by propagation alone where cliques have this size on average.
constexpr Vertex large_clique = 6;
/// A part with this percentage is dense enough for its complement to be built and searched.
constexpr Vertex handover_percent = 25;
/// Such a part ends at a vertex that is adjacent to fewer than one in so many of it.
constexpr Vertex run_neighbors_one_in = 16;

// Reduction rules.

/// A vertex of higher degree is a hub. The rules return to it only when all else is done.
constexpr Vertex hub_degree = 256;
/// When a vertex of at most this degree changes, its neighbours are tested for being unconfined.
constexpr Vertex spread_degree = 8;
/// That test gives up when its set has this many members.
constexpr Vertex unconfined_members = 16;
/// About the most edges that one funnel or struction may copy.
constexpr Vertex copied_edges = 2000;
/// The highest degree at which struction is tried.
constexpr Vertex struction_degree = 12;
/// The edges that struction may add for each vertex that it saves.
constexpr Vertex struction_new_edges = 20;

// Local search.

/// The chance that annealing accepts the loss of an average vertex as a run begins.
constexpr double first_chance = 0.02;
/// The factor by which the temperature falls during a run, without weights and with them.
constexpr double cooling = 2;
constexpr double weighted_cooling = 8;
/// The temperature is computed anew after this many steps.
constexpr int steps_per_temperature = 32;
/// A walk among optima that has given up a vertex may take this many swaps to win one back.
constexpr int longest_dip = 200;
/// Each vertex that this walk decides restores its budget. With more than this many vertices open
/// it restores only a part, but at least so much work.
constexpr Work dear_candidates = 32;
constexpr Work least_renewal = 2000;

// The linear program. A round looks for violated constraints and then sweeps over all of them.

/// The step size: how far a primal value moves for each unit of weight that its vertex lacks.
constexpr float stiffness = 6;
/// That unit is the mean weight, but at most this many times the gap that is left to close.
constexpr double gaps_per_unit = 30;
/// A step assumes that so many members of a row will follow it, even if none has a value now.
constexpr float least_slope = 1.5F;
constexpr int sweeps_per_round = 10;
/// The most rounds when it starts from the parent node's solution, and from nothing.
constexpr int warm_rounds = 5;
constexpr int cold_rounds = 100;
/// From nothing, it stops once the gap would not close in this many more rounds.
constexpr int rounds_ahead = 40;
/// A primal value or a violation below this is noise.
constexpr float negligible = 0.05F;
/// One vertex in this many starts a search for an odd cycle, which visits so many vertices.
constexpr Vertex cycle_root_spacing = 10;
constexpr Vertex cycle_visits = 200;
/// A community has this percentage of all edges. It becomes a constraint if the primal values
/// exceed its α by so much.
constexpr Vertex community_percent = 33;
constexpr double community_excess = 0.25;
/// Excluding vertices ends after so many programs in a row that excluded none.
constexpr int fruitless_programs = 4;
/// A dual solution is refined into a cover for a formula only if it is this close to α.
constexpr Vertex promising_dual_gap = 3;

// Exact methods.

/// The bit sets stop propagating at a node after this many cliques that spared no branch.
constexpr int fruitless_cliques = 2;
/// They copy the candidates into a narrower matrix if the subtree is expected to take this many
/// times as long as that; with a new order, and without.
constexpr Work peeling_return = 8;
constexpr Work narrowing_return = 6;
/// They begin with a new order if there are more vertices than this.
constexpr Vertex unpeeled_order = 16;
/// The work of a sweep is estimated from so many roots, and so many nodes on each level below.
constexpr Vertex probed_roots = 32;
constexpr int probed_nodes = 16;
/// An estimate is not refined beyond this, which is some twenty minutes.
constexpr double hopeless_work = 1e12;
/// A partition into cliques is rebuilt until so many rounds in a row have saved none.
constexpr int fruitless_regroupings = 16;
/// Elimination gives up at a larger separator, and the greedy order at so many subsets.
constexpr Vertex widest_separator = 254;
constexpr double most_subsets = 1e18;
/// Up to this degree, or with so few vertices left, least fill finds no better order.
constexpr Vertex harmless_degree = 2;
constexpr Vertex harmless_order = 16;
/// At most so many greedy orders are tried, with scores that are off by up to this percentage.
constexpr unsigned greedy_orders = 8;
constexpr Work blur_percent = 50;
/// What it costs to lead one arc to a state of one child.
constexpr Work link_cost = 8;
/// A layer of fewer bytes is not worth shrinking.
constexpr Work small_layer_bytes = 1024;
/// After so many ties, perturbation is no longer promising on a dense graph.
constexpr int few_ties = 4;
/// To tell whether a problem is hard, no vertex of a higher degree is fixed.
constexpr Vertex probe_degree = 32;
/// The cubes into which a search is cut for each peer.
constexpr Work cubes_per_peer = 12;
/// The passes that an unsatisfiable core is expected to take at least.
constexpr Work unsat_core_passes = 8;
/// The SAT solver shows no count of its work, so it is charged this much for a clause, for a
/// literal, for a look at the time, and, times the square root of its clauses, for a conflict.
constexpr Work sat_clause_cost = 128;
constexpr Work sat_literal_cost = 16;
constexpr Work sat_poll_cost = 400;
constexpr Work sat_conflict_cost = 160;

// Counting and listing.

/// What it costs to solve a case, apart from the passes and the search.
constexpr Work case_cost = 1 << 15;
/// A piece of a case is split again if it takes more than this, and a share of the work so far.
constexpr Work easy_piece = 1 << 24;
constexpr Work easy_piece_one_in = 256;
/// For so many vertices, it looks ahead at what would follow from them as a pivot.
constexpr Vertex pivot_candidates = 128;
/// What a listing spends on a diagram or a list before it splits a piece instead.
constexpr Work listing_budget = 1 << 22;

// Losses.

/// The parts that each thread gets at a time.
constexpr std::size_t parts_per_thread = 16;
/// With this percentage of all edges, cliques are priced as independent sets of the complement.
constexpr Vertex complemented_percent = 55;

}  // namespace tuning

}  // namespace kecore::detail
