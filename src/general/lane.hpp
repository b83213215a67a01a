#pragma once

#include <optional>
#include <vector>

#include "general/dense_search.hpp"
#include "general/linear_bound.hpp"
#include "general/path.hpp"

namespace kecore::detail {

/// One thread's share of a branch-and-reduce search, which can pause after any node.
class Lane {
public:
    /// The whole search in `graph` for a set of `need` to `ceiling` vertices.
    Lane(const Graph& graph, std::size_t need, std::size_t ceiling, std::size_t path_budget);

    [[nodiscard]] bool done() const { return done_; }
    void advance(Work work, Effort& effort);

    /// No set that is still to be found here is larger.
    [[nodiscard]] std::size_t ceiling() const;

    /// Looks only for sets of at least `need` vertices from now on.
    void raise_need(std::size_t need);

    /// The largest set that was found since the last call.
    [[nodiscard]] std::optional<VertexSet> take_found();

    /// Hands over some of the work.
    [[nodiscard]] std::optional<Lane> split();

private:
    struct Component {
        Part part;
        std::size_t ceiling;
        Cover cover;
    };

    /// The search in one graph. Where a node falls apart, each component but the largest gets a
    /// level of its own, so there are at most log n at a time.
    struct Level {
        Path path;
        std::size_t need;
        std::size_t ceiling;
        std::optional<VertexSet> found;
        /// The unsolved components of the current node, the largest first.
        std::vector<Component> waiting;
        std::size_t waiting_ceiling = 0;
        /// At work on the last of them.
        std::unique_ptr<DenseSearch> dense;

        /// Keeps a set in which `labels` complete the current node.
        void record(std::span<const Vertex> labels, Effort& effort);
    };

    Lane(Level level, std::size_t path_budget);
    void open_level(const Graph& graph, std::size_t need, std::size_t ceiling, Cover cover);
    void close_level();
    void enter_node(Reducer& reducer, LinearBound& bound);
    void enter_smaller_component(Effort& effort);
    void enter_last_component(LinearBound& bound, Effort& effort);
    void advance_dense(Work end, Effort& effort);

    std::vector<Level> levels_;
    std::size_t path_budget_;
    bool done_ = false;
};

}  // namespace kecore::detail
