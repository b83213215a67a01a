#pragma once

#include "general/cover.hpp"
#include "general/edge_table.hpp"
#include "general/effort.hpp"
#include "general/marks.hpp"

namespace kecore::detail {

/// Finds odd cycles for a cover. Of 2k + 1 vertices in a cycle at most k are independent, and that
/// stays so with further vertices that each complete two of its edges to larger cliques.
class CycleCuts {
public:
    CycleCuts(const EdgeTable& edges, const std::vector<float>& appeal, Effort& effort)
        : edges_(edges), appeal_(appeal), effort_(effort) {}

    /// Adds rows that the primal values of `cover` overfill, from searches at some random vertices.
    void separate(Cover& cover, RowCollector& rows);

private:
    struct Visit {
        Vertex parent;
        Vertex depth;
        /// By how much the edges back to the root are less than full.
        float slack;
    };

    /// A vertex outside the cycle, and a bit for each edge of the cycle whose clique it may join.
    struct Guest {
        Vertex vertex;
        std::uint32_t edges;
    };

    void list_tight_edges(const Cover& cover);
    void search_from(Vertex root, const Cover& cover, RowCollector& rows);
    [[nodiscard]] bool offer_cycle(Edge closing, const Cover& cover, RowCollector& rows);
    void list_guests();
    void admit_guests();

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
    std::vector<Guest> guests_;
};

}  // namespace kecore::detail
