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

/// The length of the longest prefix of the roots that is dense.
Vertex count_dense_roots(const Roots& roots) {
    Vertex count = 0;
    std::size_t edges = 0;
    for (Vertex root = 0; root < roots.count(); ++root) {
        edges += roots.earlier(root).size();
        if (has_density(root + 1, edges, tuning::handover_percent)) count = root + 1;
    }
    return count;
}

/// Lets the whole search, with its rules, linear programs and formulas, answer for `count` roots.
void hand_over(const Graph& graph, Vertex count, Goal goal, Sweep& sweep, Context& context) {
    VertexSet label(count);
    for (Vertex root = 0; root < count; ++root) label[root] = sweep.roots().vertex(root);
    std::ranges::sort(label);
    const LabeledGraph part{induced_subgraph(graph, label), label};
    if (!complement_fits(part.graph)) return;
    const Solution found = solve(complement(part.graph, context), goal, context);

    const auto having = [&](auto... wanted) {
        return part.labels_of(vertices_where(found.status.size(), [&](Vertex vertex) {
            return (... || (found.status[vertex] == wanted));
        }));
    };
    using enum Status;
    sweep.ties().offer(part.labels_of(
        vertices_where(count, [&](Vertex vertex) { return found.side[vertex] == Side::in; })));
    if (found.bounds.low == found.bounds.high)
        sweep.ties().see(having(always, sometimes, in_corona), found.bounds.low);
    sweep.skip({count, found.bounds.high, having(always, sometimes, in_corona, undecided)});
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
    Effort effort(context);
    for (Vertex dense = count_dense_roots(sweep.roots()); !sweep.done() && !effort.expired();) {
        const Work frontier = sweep.frontier();
        context.report({"searching for cliques", frontier, sweep.roots().count()});
        // The search would take some passes over the complement just to begin.
        const Work allowance =
            tuning::long_passes * frontier * frontier + tuning::short_passes * dense * dense;
        if (frontier >= dense || effort.spent() <= allowance) {
            sweep.take_turn(effort, context.team());
            continue;
        }
        try {
            hand_over(graph, std::exchange(dense, 0), goal, sweep, context);
        } catch (const Interrupted&) {
            break;
        }
    }

    const std::vector<Vertex> clique = made_maximal(graph, sweep.ties().best());
    sweep.ties().offer(clique);
    Solution solution{.side = Sides(graph.vertex_count(), Side::out), .bounds = sweep.bounds()};
    for (const Vertex vertex : clique) solution.side[vertex] = Side::in;
    if (goal == Goal::statuses) solution.status = sweep.statuses();
    return solution;
}

}  // namespace kecore::detail
