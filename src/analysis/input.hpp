#pragma once

// What a job is given: a graph or a network from the readers, and vertices by their names.

#include <functional>

#include "analysis/clique_path.hpp"
#include "graph/complement.hpp"
#include "io/read.hpp"

namespace kecore::detail {

/// The vertices of --include and --exclude, each once. An excluded one may be looped.
struct ForcedNames {
    std::vector<std::string> include;
    std::vector<std::string> exclude;
};

/// The graph that a job is about, and how it stands to the file.
struct Input : io::NamedGraph {
    explicit Input(io::NamedGraph file)
        : NamedGraph(std::move(file)),
          vertex_count(graph.vertex_count() + looped.size()),
          edge_count(graph.edge_count() + looped_edge_count) {}

    /// Turns to the independent sets of the complement. Unless that is `needed` or cheap, it turns
    /// to the cliques of the graph instead. Throws std::length_error if it is needed and too large.
    void take_complement(bool needed, const Context& context) {
        is_complement = true;
        sets = needed || is_cheap_to_complement(graph) ? Sets::independent : Sets::cliques;
        if (sets == Sets::cliques) return;
        require_room_for_complement(graph);
        graph = complement(graph, context);
    }

    /// Those of the file, looped vertices included.
    std::size_t vertex_count;
    std::size_t edge_count;
    /// Whether the answer is given as that of the complement.
    bool is_complement = false;
    /// What is sought in `graph`.
    Sets sets = Sets::independent;
    /// If either option was given, even without names.
    std::optional<ForcedNames> forced;
    /// Whether the one optimum that is given was chosen by --prefer or --canonical.
    bool breaks_ties = false;
};

/// Nothing if it has no weights.
[[nodiscard]] inline std::optional<int> weight_exponent(const io::NamedGraph& input) {
    return input.graph.is_weighted() ? std::optional(input.weight_exponent) : std::nullopt;
}

using NameOf = std::function<std::string(Vertex)>;

[[nodiscard]] inline NameOf name_in(const io::Names& names) {
    return [names](Vertex vertex) { return names[vertex]; };
}

/// The vertex below `order` whose name is most like `name`, if that may be a slip of the hand.
[[nodiscard]] std::optional<Vertex> likely_meant(const std::string& name, Vertex order,
                                                 const NameOf& name_of);

[[nodiscard]] inline bool is_looped(const io::NamedGraph& input, const std::string& name) {
    return std::ranges::count(input.looped, name, &io::LoopedVertex::name) != 0;
}

/// Throws std::invalid_argument if there is none.
[[nodiscard]] Vertex vertex_named(const io::NamedGraph& input, const std::string& name);

/// The names in the arguments of --include or --exclude. Each argument is a name, names between
/// commas, or @ and the path of a file with a name a line. Throws std::invalid_argument for
/// an unknown name.
[[nodiscard]] std::vector<std::string> names_listed(const std::vector<std::string>& arguments,
                                                    const io::NamedGraph& input);

/// Puts the vertices that are `forced` into `options`. Throws std::invalid_argument, with their
/// names, unless some of these `sets` agree with them.
void force_vertices(const ForcedNames& forced, const io::NamedGraph& input, Sets sets,
                    Options& options);

}  // namespace kecore::detail
