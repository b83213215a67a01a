#include <optional>

#include "small/solve.hpp"

namespace kecore::detail::small {
namespace {

struct Branch {
    Word chosen;
    /// Neither chosen nor refused, and next to no chosen vertex.
    Word open;

    [[nodiscard]] Branch with(Vertex vertex, const SmallGraph& graph) const {
        return {chosen | only(vertex), open & ~only(vertex) & ~graph.neighbors(vertex)};
    }
    [[nodiscard]] Branch without(Vertex vertex) const { return {chosen, open & ~only(vertex)}; }
};

/// Some largest set of the branch holds any vertex that has at most one open neighbour.
Branch choose_leaves(const SmallGraph& graph, Branch branch) {
    for (Word waiting = branch.open; waiting != 0; waiting &= branch.open) {
        const Vertex vertex = take_first(waiting);
        const Word around = graph.neighbors(vertex) & branch.open;
        if ((around & (around - 1)) != 0) continue;
        branch = branch.with(vertex, graph);
        if (around != 0) waiting |= graph.neighbors(first_of(around));
    }
    return branch;
}

Vertex busiest_vertex(const SmallGraph& graph, Word open) {
    Vertex busiest = 0;
    Vertex most = 0;
    for (Word rest = open; rest != 0;) {
        const Vertex vertex = take_first(rest);
        const Vertex degree = size_of(graph.neighbors(vertex) & open);
        if (degree <= most) continue;
        most = degree;
        busiest = vertex;
    }
    return busiest;
}

/// The largest set of `root` that has at least `least` vertices, or the first that has `enough`.
std::optional<Word> search(const SmallGraph& graph, Branch root, Vertex least, Vertex enough) {
    std::optional<Word> best;
    // Each branch on the stack has fewer open vertices than the one below it.
    std::array<Branch, max_order + 1> stack;
    std::size_t depth = 0;
    stack[depth++] = root;
    while (depth > 0 && least <= enough) {
        const Branch branch = choose_leaves(graph, stack[--depth]);
        const Vertex size = size_of(branch.chosen);
        if (size + clique_bound(graph, branch.open) < least) continue;
        if (branch.open == 0) {
            best = branch.chosen;
            least = size + 1;
        } else {
            const Vertex vertex = busiest_vertex(graph, branch.open);
            stack[depth++] = branch.without(vertex);
            stack[depth++] = branch.with(vertex, graph);
        }
    }
    return best;
}

/// Takes in a maximum set, and those that exchanging one of its vertices gives.
void learn(const SmallGraph& graph, Word set, Solution& solution) {
    solution.core &= set;
    solution.corona |= set;
    for (Word outside = graph.vertices() & ~set; outside != 0;) {
        const Vertex vertex = take_first(outside);
        const Word rivals = graph.neighbors(vertex) & set;
        if (!std::has_single_bit(rivals)) continue;
        solution.core &= ~rivals;
        solution.corona |= only(vertex);
    }
}

}  // namespace

Solution solve_by_branching(const SmallGraph& graph) {
    Branch root{0, graph.vertices()};
    const Word first = search(graph, root, 0, graph.order()).value_or(0);
    const Vertex alpha = size_of(first);
    Solution solution{alpha, first, first, first};
    learn(graph, first, solution);

    // A search that fails proves something of all maximum sets, which narrows the later ones.
    for (Word doubtful = solution.core; doubtful != 0; doubtful &= solution.core) {
        const Vertex vertex = take_first(doubtful);
        if (const auto set = search(graph, root.without(vertex), alpha, alpha)) {
            learn(graph, *set, solution);
        } else {
            root = root.with(vertex, graph);
        }
    }
    for (Word doubtful = root.open & ~solution.corona; doubtful != 0;
         doubtful &= ~solution.corona) {
        const Vertex vertex = take_first(doubtful);
        if (const auto set = search(graph, root.with(vertex, graph), alpha, alpha)) {
            learn(graph, *set, solution);
        } else {
            root = root.without(vertex);
        }
    }
    return solution;
}

// Without such an edge, its ends and α - 1 other vertices are independent. So each end is in some
// maximum set, and not in all.
std::size_t count_critical_edges(const SmallGraph& graph, const Solution& solution) {
    const Word sometimes = solution.corona & ~solution.core;
    const Vertex wanted = solution.independence_number - size_of(solution.core) - 1;
    std::size_t count = 0;
    for (Word firsts = sometimes; firsts != 0;) {
        const Vertex first = take_first(firsts);
        for (Word seconds = firsts & graph.neighbors(first); seconds != 0;) {
            const Word rest =
                sometimes & ~graph.neighbors(first) & ~graph.neighbors(take_first(seconds));
            count += size_of(rest) >= wanted && search(graph, {0, rest}, wanted, wanted);
        }
    }
    return count;
}

}  // namespace kecore::detail::small
