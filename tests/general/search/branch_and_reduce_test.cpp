#include "general/search/branch_and_reduce.hpp"

#include <gtest/gtest.h>

#include "general/truth.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// Runs branch-and-reduce alone, without the annealing that would find most optima for it.
Weight branch_to_the_end(const Graph& graph, std::size_t stack_budget, bool split) {
    const Context context;
    Effort effort(context);
    std::vector<BranchAndReduce> subtrees;
    subtrees.emplace_back(graph, 0, graph.vertex_count(), stack_budget);
    Weight best = 0;
    while (!subtrees.empty()) {
        subtrees.back().advance(1, effort);
        if (const auto found = subtrees.back().take_found()) {
            EXPECT_EQ(induced_subgraph(graph, *found).edge_count(), 0);
            best = std::max(best, std::ssize(*found));
        }
        subtrees.back().raise_target(best + 1);
        if (subtrees.back().done()) {
            subtrees.pop_back();
        } else if (auto other = split ? subtrees.back().split() : std::nullopt) {
            subtrees.push_back(std::move(*other));
        }
    }
    return best;
}

TEST(BranchAndReduce, FindsTheOptimumAlsoWhenItForgetsGraphsOrIsSplit) {
    for (const auto& [graph, truth] : solved_by_highs("sparse")) {
        for (int mode = 0; mode < 4; ++mode) {
            ASSERT_EQ(branch_to_the_end(graph, mode % 2 * 100'000, mode >= 2), truth.alpha);
        }
    }
}

TEST(BranchAndReduce, ANodeThatIsCutOffIsNotCountedAsSearched) {
    Random random(9);
    for (const auto& [graph, truth] : solved_by_highs("sparse")) {
        BranchAndReduce search(graph, 0, graph.vertex_count(), below(2, random) * 100'000);
        Weight best = 0;
        for (int turn = 0; !search.done(); ++turn) {
            Context context;
            if (turn % 2 == 0) context.expire_after(1 + below(20, random));
            Effort effort(context);
            search.advance(1, effort);
            if (const auto found = search.take_found()) best = std::ssize(*found);
        }
        ASSERT_EQ(best, truth.alpha);
    }
}

TEST(BranchAndReduce, AddsUpLargeComponents) {
    Random random(8);
    const std::vector<Solved> solved = solved_by_highs("sparse");
    for (std::size_t index = 0; index + 1 < solved.size(); index += 3) {
        const auto& [left, left_truth] = solved[index];
        const auto& [right, right_truth] = solved[(index + 3) % solved.size()];
        // The hub is the first pivot. It displaces too much to be in an optimum.
        const Vertex hub = left.vertex_count() + right.vertex_count();
        std::vector<Edge> edges = edges_of(side_by_side({left, right}, 0, random));
        for (Vertex vertex = 0; vertex < hub; ++vertex) edges.emplace_back(vertex, hub);
        EXPECT_EQ(branch_to_the_end(Graph::from_edges(hub + 1, edges), 0, index % 2 == 0),
                  left_truth.alpha + right_truth.alpha);
    }
}

}  // namespace
}  // namespace kecore::testing
