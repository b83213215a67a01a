#include "analysis/clique_path.hpp"

#include "analysis/pipeline.hpp"
#include "general/dense/sweep.hpp"
#include "graph/complement.hpp"

namespace kecore::detail {
namespace {

constexpr Vertex small_order = 256;
/// If the complement is König-Egerváry, a graph is denser than this, and so keeps its proofs.
constexpr unsigned sparse_percent = 20;
// Or a dense part would be handed back and forth.
static_assert(sparse_percent < tuning::handover_percent);

/// Roots in a row.
struct Run {
    Vertex first = 0;
    Vertex end = 0;
    std::size_t edges = 0;
};

/// The roots from `first` for as long as they make a dense graph, and each has its share of
/// neighbours there. A dense part of a graph is such a run, as the order removes it in one go.
Run dense_run(const Roots& roots, Vertex first) {
    Run run{first, first + 1};
    for (; run.end < roots.count(); ++run.end) {
        const Vertex size = run.end - first;
        const std::size_t inside = std::ranges::count_if(
            roots.earlier(run.end), [&](Vertex other) { return other >= first; });
        if (inside * tuning::run_neighbors_one_in < size ||
            !has_density(size + 1, run.edges + inside, tuning::handover_percent))
            break;
        run.edges += inside;
    }
    return run;
}

/// A subgraph that holds the heavy cliques of `run`. The same for all peers.
LabeledGraph part_around(const Graph& graph, const Roots& roots, Run run) {
    std::vector<bool> is_member(graph.vertex_count());
    for (Vertex root = run.first; root < run.end; ++root) {
        is_member[roots.vertex(root)] = true;
        for (const Vertex other : roots.earlier(root)) is_member[roots.vertex(other)] = true;
    }
    const Weight least = weight_of(graph, roots.first_clique());
    return LabeledGraph::induced(graph, [&](Vertex vertex) {
        if (!is_member[vertex]) return false;
        Weight most = graph.weight(vertex);
        for (const Vertex other : graph.neighbors(vertex))
            most += is_member[other] ? graph.weight(other) : 0;
        return most >= least;
    });
}

/// Lets the whole search, with its rules, linear programs and formulas, answer for `run`.
void hand_over(const Graph& graph, Run run, Goal goal, Sweep& sweep, Context& context) {
    const LabeledGraph part = part_around(graph, sweep.roots(), run);
    // A part that is mostly earlier roots would be solved again for each small run.
    if (part.label.size() > 2 * std::size_t{run.end - run.first} ||
        !has_density(part.graph, tuning::handover_percent) || !complement_fits(part.graph))
        return;
    // Peers can tell the messages of only one such search, so they share that of the first run.
    Peers* const peers = context.peers();
    if (peers != nullptr && run.first != 0) context.leave_peers();
    const Solution found = solve(complement(part.graph, context), goal, context);
    if (peers != nullptr) context.join(*peers);

    const auto having = [&](auto... wanted) {
        return part.labels_of(vertices_where(found.status.size(), [&](Vertex vertex) {
            return (... || (found.status[vertex] == wanted));
        }));
    };
    using enum Status;
    sweep.ties().offer(part.labels_of(found.set()));
    if (found.bounds.low == found.bounds.high)
        sweep.ties().see(having(always, sometimes, in_corona), found.bounds.low);
    sweep.skip(
        {run.first, run.end, found.bounds.high, having(always, sometimes, in_corona, undecided)});
}

/// What the sweep may spend on `run` up to the root `frontier`, in passes over the complement. The
/// whole search seldom gains where that is denser than the run. And there is no hurry while the
/// rest of the graph costs as much.
Work allowance(const Graph& graph, Run run, Vertex frontier) {
    const Vertex size = run.end - run.first;
    const Work done = frontier - std::min(frontier, run.first);
    const Work passes =
        has_density(size, run.edges, 50) ? tuning::long_passes : tuning::sweep_passes;
    return passes * done * done +
           tuning::short_passes * std::min<Work>(Work{size} * size, volume(graph) - 2 * run.edges);
}

/// Goes on until the sweep is done or the time is up.
void sweep_and_hand_over(const Graph& graph, Goal goal, Sweep& sweep, Context& context) {
    Effort effort(context);
    Run run;
    Work spent_before_run = 0;
    bool may_hand_over = false;
    while (!sweep.done() && !context.expired()) {
        const Vertex frontier = sweep.frontier();
        context.report({"searching for cliques", frontier, sweep.roots().count()});
        while (run.end <= frontier && run.end < sweep.roots().count()) {
            run = dense_run(sweep.roots(), run.end);
            spent_before_run = effort.spent();
            may_hand_over = run.end - run.first > tuning::tiny_order;
        }
        if (may_hand_over && effort.spent() - spent_before_run > allowance(graph, run, frontier)) {
            may_hand_over = false;
            hand_over(graph, run, goal, sweep, context);
        } else {
            sweep.take_turn(effort, context.team());
        }
    }
}

/// `clique`, and other vertices until no more can be added.
std::vector<Vertex> made_maximal(const Graph& graph, std::vector<Vertex> clique) {
    VertexSet common = all_vertices(graph);
    for (std::size_t next = 0; !common.empty(); ++next) {
        if (next == clique.size()) clique.push_back(common.back());
        std::erase_if(common, [&](Vertex other) { return !graph.has_edge(other, clique[next]); });
    }
    return clique;
}

}  // namespace

bool is_cheap_to_complement(const Graph& graph) {
    return graph.vertex_count() <= small_order ||
           (has_density(graph, sparse_percent) && complement_fits(graph));
}

bool may_have_chain(const Graph& graph, Vertex vertex) {
    // Its component of the complement is either small, or has a large independent set.
    return !graph.is_weighted() && graph.degree(vertex) >= graph.vertex_count() / 3 &&
           complement_fits(graph);
}

bool is_nearly_complete(const Graph& graph) {
    return graph.vertex_count() > small_order && has_density(graph, 100 - sparse_percent);
}

Solution by_sweeping(const Graph& graph, Goal goal, Context& context) {
    Sweep sweep(graph, goal, cliques_topic, context);
    try {
        sweep_and_hand_over(graph, goal, sweep, context);
    } catch (const Interrupted&) {
        // What the sweep has proved is a partial answer.
    }
    const std::vector<Vertex> clique = made_maximal(graph, sweep.ties().best());
    sweep.ties().offer(clique);
    Solution solution{.side = Sides(graph.vertex_count(), Side::out), .bounds = sweep.bounds()};
    for (const Vertex vertex : clique) solution.side[vertex] = Side::in;
    if (goal == Goal::statuses) solution.status = sweep.statuses();
    return solution;
}

}  // namespace kecore::detail
