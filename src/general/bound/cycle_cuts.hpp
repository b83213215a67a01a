#pragma once

#include "general/bound/dual_solution.hpp"
#include "general/bound/edge_table.hpp"
#include "general/effort.hpp"
#include "support/marks.hpp"

namespace kecore::detail {

/// Finds odd cycles for the linear program. Of 2k + 1 vertices in a cycle at most k are
/// independent, and that stays so with further vertices that each complete two of its edges to
/// larger cliques.
class CycleCuts {
public:
    CycleCuts(const EdgeTable& edges, const std::vector<float>& appeal, Effort& effort)
        : edges_(edges), appeal_(appeal), effort_(effort) {}

    /// Adds rows that the primal values of `dual` overfill, from searches at some random vertices.
    void separate(DualSolution& dual, RowCollector& rows);

private:
    struct Visit {
        Vertex parent;
        Vertex depth;
        /// By how much the edges back to the root are less than full.
        float slack;
    };

    /// A vertex outside the cycle, and a bit for each edge of the cycle whose clique it may join.
    struct Extra {
        Vertex vertex;
        std::uint32_t edges;
    };

    void list_tight_edges(const DualSolution& dual);
    void search_from(Vertex root, const DualSolution& dual, RowCollector& rows);
    void offer_cycle(Edge closing, const DualSolution& dual, RowCollector& rows);
    void list_extras();
    void lift_cycle();

    const EdgeTable& edges_;
    const std::vector<float>& appeal_;
    Effort& effort_;

    std::vector<std::size_t> tight_start_;
    std::vector<Vertex> tight_;
    Marks reached_;
    std::vector<Visit> visits_;
    std::vector<Vertex> queue_;
    std::vector<Vertex> row_;
    /// For each vertex, a bit for each neighbour on the cycle. All zero between uses.
    std::vector<std::uint32_t> contacts_;
    std::vector<Extra> extras_;
};

}  // namespace kecore::detail
