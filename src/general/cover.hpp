#pragma once

#include <span>
#include <vector>

#include "general/dice.hpp"
#include "general/part.hpp"

namespace kecore::detail {

/// Weighted sets of vertices, each of which holds at most `limit` of any independent set. That is
/// a solution of the dual of a linear program for α: any weights give a bound, good ones a low one.
struct Cover {
    struct Row {
        std::size_t start = 0;
        Vertex length = 0;
        float limit = 1;  ///< 1 for a clique.
        float weight = 0;
    };

    std::vector<Row> rows;
    std::vector<Vertex> members;
    /// For each vertex, an estimate of its value in the primal optimum. Empty at first.
    std::vector<float> value;
    /// For the search for further rows, which should differ from node to node.
    Dice dice;

    [[nodiscard]] std::span<const Vertex> members_of(const Row& row) const {
        return {members.data() + row.start, row.length};
    }
};

/// What is left in `child` of the cover of `parent`. The rows stay true, since no reduction removes
/// an edge between vertices that it keeps. The labels of both must be ascending.
[[nodiscard]] Cover inherit(const Cover& cover, const Part& parent, const Part& child);

/// Adds rows to a cover, and merges those that it has already.
class RowCollector {
public:
    /// Begins with a `cover` that has no rows, and takes up to `room`.
    void open(Cover& cover, std::size_t room);
    void add(std::span<const Vertex> members, float limit, float weight);

private:
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t row = 0;
    };

    Cover* cover_ = nullptr;
    std::size_t room_ = 0;
    std::vector<Slot> table_;
};

}  // namespace kecore::detail
