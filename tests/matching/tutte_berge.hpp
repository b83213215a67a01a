#pragma once

#include <gtest/gtest.h>

#include "oracles/instances.hpp"
#include "proof/claims.hpp"

namespace kecore::testing {

/// By the Tutte-Berge formula, which needs no second matcher.
inline ::testing::AssertionResult is_proved_maximum(const Graph& graph, const Mates& mate,
                                                    const detail::Barrier& barrier) {
    Analysis result;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (barrier.at(vertex) != 0) result.tutte_berge.push_back(vertex);
        if (mate[vertex] == no_vertex) continue;
        if (mate[mate[vertex]] != vertex) return ::testing::AssertionFailure() << describe(graph);
        if (vertex < mate[vertex]) result.matching.emplace_back(vertex, mate[vertex]);
    }
    result.matching_number = result.matching.size();
    const proof::Claims claims{graph, result, [](Vertex vertex) { return std::to_string(vertex); }};
    try {
        (void)proof::check_matching(claims);
        proof::check_tutte_berge(claims);
    } catch (const proof::Refutation& refutation) {
        return ::testing::AssertionFailure() << refutation.reason << " on " << describe(graph);
    }
    return ::testing::AssertionSuccess();
}

}  // namespace kecore::testing
