#pragma once

// The verifier uses the public types and nothing of the solver, so that no fault is in both.

#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "kecore/analysis.hpp"

namespace kecore::proof {

inline constexpr Vertex nobody = std::numeric_limits<Vertex>::max();

/// Called often during long work. It may throw, to end that.
using Checkpoint = std::function<void()>;

/// Thrown at the first claim that fails.
struct Refutation {
    std::string reason;
};

[[nodiscard]] inline Weight sum_of_weights(const Graph& graph, const VertexSet& set) {
    Weight sum = 0;
    for (const Vertex vertex : set) sum += graph.weight(vertex);
    return sum;
}

/// A result under examination.
struct Claims {
    const Graph& graph;
    const Analysis& result;
    std::function<std::string(Vertex)> name;
    Checkpoint checkpoint;
    /// Then the result is about the complement of `graph`, and its messages speak of cliques.
    bool of_cliques = false;

    /// `text`, which is about independent sets and names no vertex, as it is to be shown.
    [[nodiscard]] std::string worded(std::string text) const;

    [[noreturn]] static void refute(const std::string& field, const std::string& reason) {
        throw Refutation{field + ": " + reason};
    }

    void require_vertex(const std::string& field, Vertex vertex) const {
        if (vertex < graph.vertex_count()) return;
        refute(field, "there is no vertex " + std::to_string(vertex));
    }

    /// Refutes a list that is not a set of vertices.
    [[nodiscard]] std::vector<bool> members(const std::string& field, const VertexSet& set) const {
        std::vector<bool> member(graph.vertex_count());
        for (const Vertex vertex : set) {
            require_vertex(field, vertex);
            if (member[vertex]) refute(field, name(vertex) + " is listed twice");
            member[vertex] = true;
        }
        return member;
    }
};

/// Connected components, each with a two-colouring that is proper if any is.
struct Components {
    std::vector<Vertex> of;  ///< `nobody` for a vertex that was left out.
    std::vector<Vertex> size;
    bool bipartite = true;
};

[[nodiscard]] Components find_components(const Graph& graph, const std::vector<bool>& left_out);

/// The subgraph on the `kept` vertices, which are distinct, numbered by their places. With `turned`
/// it is the complement of that.
[[nodiscard]] Graph subgraph_on(const Graph& graph, const VertexSet& kept, bool turned);
/// For cliques, the complement is built of up to so many vertices.
inline constexpr std::size_t most_complemented = 2'000;

/// The vertices of each connected component, the smallest first.
[[nodiscard]] std::vector<VertexSet> list_components(const Graph& graph);

/// Checks that the matching is one, and returns each vertex's mate or `nobody`.
[[nodiscard]] std::vector<Vertex> check_matching(const Claims& claims);

/// Checks that `flow` lies on edges, and that no vertex carries more than it weighs.
void check_flow(const Claims& claims, const Flow& flow);

void check_tutte_berge(const Claims& claims);
void check_obstruction(const Claims& claims, const std::vector<Vertex>& mate);

/// Checks that the cliques, if there are any, are α in number and hold each vertex once.
void check_clique_partition(const Claims& claims);

/// Checks that the independent set is one, and returns its members.
[[nodiscard]] std::vector<bool> check_independent_set(const Claims& claims);

}  // namespace kecore::proof
