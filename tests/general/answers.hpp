#pragma once

#include <gtest/gtest.h>

#include "general/findings.hpp"
#include "general/solve.hpp"
#include "general/truth.hpp"

namespace kecore::testing {

inline Array<Status> statuses_of(const Findings& findings) {
    Array<Status> status(findings.graph().vertex_count());
    for (Vertex vertex = 0; vertex < status.size(); ++vertex)
        status[vertex] = findings.status(vertex);
    return status;
}

inline void expect_only_truth(std::span<const Status> status, const Truth& truth) {
    for (Vertex vertex = 0; vertex < status.size(); ++vertex) {
        if (status[vertex] == Status::in_corona) {
            ASSERT_NE(truth.status[vertex], Status::never) << vertex;
        } else if (status[vertex] != Status::undecided) {
            ASSERT_EQ(status[vertex], truth.status[vertex]) << vertex;
        }
    }
}

/// All that must hold of any answer, partial or not.
inline void expect_consistent(const Graph& graph, const Solution& solution, const Truth& truth) {
    EXPECT_LE(solution.bounds.low, truth.alpha);
    EXPECT_GE(solution.bounds.high, truth.alpha);

    expect_only_truth(solution.status, truth);
    const auto chosen = [&](Vertex vertex) { return solution.side[vertex] == Side::in; };
    EXPECT_EQ(weight_where(graph, chosen), solution.bounds.low);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const bool blocked = std::ranges::any_of(graph.neighbors(vertex), chosen);
        ASSERT_TRUE(chosen(vertex) ? !blocked : blocked || graph.weight(vertex) == 0) << vertex;
        ASSERT_NE(solution.status[vertex], chosen(vertex) ? Status::never : Status::always)
            << vertex;
    }
}

inline void expect_exact(const Graph& graph, const Solution& solution, const Truth& truth) {
    expect_consistent(graph, solution, truth);
    EXPECT_EQ(solution.status, truth.status);
    EXPECT_EQ(solution.bounds, (WeightBounds{truth.alpha, truth.alpha}));
}

}  // namespace kecore::testing
