#pragma once

#include <span>
#include <vector>

#include "graph/subgraph.hpp"
#include "support/random_numbers.hpp"

namespace kecore::detail {

/// Weighted sets of vertices, each of which holds at most `limit` of any independent set. That is
/// a solution of the dual of a linear program for α: any weights give a bound, good ones a low one.
struct DualSolution {
    struct Row {
        std::size_t start = 0;
        Vertex length = 0;
        float limit = 1;  ///< 1 for a clique.
        double weight = 0;
    };

    std::vector<Row> rows;
    std::vector<Vertex> members;
    /// For each vertex, an estimate of its value in the primal optimum. Empty at first.
    std::vector<float> value;
    /// The weight that counts as 1 in a step of the method.
    double unit = 1;
    /// While it is being built up from nothing: the rounds so far, and the bound after them.
    int cold_rounds = 0;
    double cold_bound = 0;
    /// The method does not fall steadily. This is the least that it has reached on this graph.
    double lowest_bound = static_cast<double>(max_total_weight);
    /// For the search for further rows, which should differ from node to node.
    RandomNumbers random;

    [[nodiscard]] bool is_cold() const { return value.empty() || cold_rounds != 0; }

    [[nodiscard]] std::span<const Vertex> members_of(const Row& row) const {
        return {members.data() + row.start, row.length};
    }
};

/// What is left in `child` of the solution of `parent`. The rows stay true, since no reduction
/// removes an edge between vertices that it keeps. The labels of both must be ascending.
[[nodiscard]] DualSolution inherit(const DualSolution& dual, const LabeledGraph& parent,
                                   const LabeledGraph& child);

/// Adds rows to a dual solution, and merges those that it has already.
class RowCollector {
public:
    /// Begins with a `dual` that has no rows, and takes up to `room`.
    void open(DualSolution& dual, std::size_t room);
    void add(std::span<const Vertex> members, float limit, double weight);

private:
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t row = 0;
    };

    DualSolution* dual_ = nullptr;
    std::size_t room_ = 0;
    std::vector<Slot> table_;
};

}  // namespace kecore::detail
