#pragma once

#include <array>
#include <cstdint>
#include <queue>

#include "general/reduce/dynamic_graph.hpp"

namespace kecore::detail {

/// The stages of reduction, from the cheapest on. As a limit, each includes those before it.
enum class Stage : std::uint8_t {
    low_degree,  ///< Domination and funnels, at degree two or less.
    domination,
    funnel,
    spread,  ///< Passes a change on to the neighbours, which it may have made unconfined.
    unconfined,
    struction,
};

/// Applies the rules at each vertex, and again wherever they change the graph. Ends early,
/// with a graph that is only less reduced, when the effort has expired.
class Reducer {
public:
    explicit Reducer(Effort& effort) : graph_(effort) {}

    [[nodiscard]] DynamicGraph& graph() { return graph_; }

    /// For a graph that was reduced before its latest changes.
    void reduce_changed(Stage last);
    void reduce_all(Stage last);

private:
    struct Queue {
        std::vector<Vertex> vertices;
        std::size_t next = 0;

        void clear() {
            vertices.clear();
            next = 0;
        }
    };

    void note_change(Vertex vertex, unsigned stage_bits);
    void enqueue(Vertex vertex, unsigned stage_bits);
    [[nodiscard]] Vertex dequeue(Stage stage);
    [[nodiscard]] bool wake_hub(unsigned stage_bits);
    void apply(Stage stage, Vertex vertex);

    DynamicGraph graph_;
    std::array<Queue, static_cast<unsigned>(Stage::struction) + 1> queues_;
    /// Changed hubs with their degrees. They wait until the queues are empty, the least first.
    using Hub = std::pair<Vertex, Vertex>;
    std::priority_queue<Hub, std::vector<Hub>, std::greater<>> hubs_;
    /// For each vertex, a bit for each queue that holds it, and one for `hubs_`.
    std::vector<std::uint8_t> queued_;
};

}  // namespace kecore::detail
