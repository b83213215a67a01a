#pragma once

#include <memory>
#include <optional>

#include "general/effort.hpp"

namespace kecore::detail {

/// Searches for independent transversals: independent sets with a vertex from each clique of a
/// partition. That is a constraint problem in which the cliques are the variables, and the members
/// that are left to each are its domain.
class ForwardChecking {
public:
    /// A bit for each member of a clique.
    using Domain = std::uint32_t;
    static constexpr std::size_t largest_clique = 32;

    /// The `cliques` hold each vertex of `graph` once. It keeps a word for each vertex and clique.
    ForwardChecking(const Graph& graph, std::vector<VertexSet> cliques, Effort& effort);

    [[nodiscard]] bool done() const { return depth_ == 0; }
    /// Its part of the whole tree that is not yet searched, if all branches of a node were alike.
    [[nodiscard]] double share_left() const;

    /// Hands over about half of the work, or nothing.
    [[nodiscard]] std::optional<ForwardChecking> split();

    /// A transversal is wanted only if it has a vertex that is not dismissed.
    void dismiss(Vertex vertex);

    /// Goes on until it is done, has a transversal that is wanted, or the effort has reached `end`.
    /// It dismisses the vertices of one that it returns.
    [[nodiscard]] std::optional<VertexSet> advance(Work end, Effort& effort);

private:
    struct Problem;

    struct Node {
        std::vector<Domain> domain;
        /// For each clique, its edges to those that have a choice left. Negative once it has none.
        std::vector<float> degree;
        double share = 1;
        /// The clique whose domain has shrunk last, and on which it has branched.
        Vertex changed = 0;
    };

    [[nodiscard]] bool step(Work& spent);
    [[nodiscard]] bool propagate(Node& node, Work& spent);
    [[nodiscard]] bool has_wanted_vertex(const Node& node) const;
    [[nodiscard]] std::optional<Vertex> choose_clique(Node& node) const;

    std::shared_ptr<const Problem> problem_;
    /// The first `depth_` are in use, and the others keep their memory.
    std::vector<Node> stack_;
    std::size_t depth_ = 1;
    std::vector<Domain> wanted_;
    /// For each clique, its number plus 1 while its small domain is yet to be propagated.
    std::vector<Vertex> pending_;
};

}  // namespace kecore::detail
