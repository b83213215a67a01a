#pragma once

#include <vector>

#include "general/effort.hpp"
#include "general/marks.hpp"

namespace kecore::detail {

/// Upper bounds on α. It holds nothing but working space.
class CliqueBound {
public:
    explicit CliqueBound(Effort& effort) : effort_(&effort) {}

    /// At least α. No more work is done once it is below `need`.
    [[nodiscard]] std::size_t operator()(const Graph& graph, std::size_t need);

private:
    void partition(const Graph& graph);
    bool refute(const Graph& graph, Vertex clique);
    bool fails(const Graph& graph, Vertex vertex);
    void blame(Vertex emptied);
    std::span<const Vertex> members(Vertex clique) const {
        return std::span(members_).subspan(start_[clique], start_[clique + 1] - start_[clique]);
    }

    Effort* effort_;
    std::vector<Vertex> clique_of_, members_, start_, left_, killer_, trail_, units_, blamed_,
        candidates_, free_degree_, hits_;
    std::vector<std::uint8_t> used_;
    Marks marks_, traced_;
};

}  // namespace kecore::detail
