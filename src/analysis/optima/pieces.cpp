#include "analysis/optima/pieces.hpp"

#include "analysis/clique_path.hpp"
#include "general/reduce/dynamic_graph.hpp"
#include "general/search/tactics.hpp"

namespace kecore::detail {

std::vector<Status> statuses_of(const Graph& graph, const Analysis& result) {
    std::vector<Status> status(graph.vertex_count(), Status::never);
    for (const Vertex vertex : result.corona) status[vertex] = Status::sometimes;
    for (const Vertex vertex : result.core) status[vertex] = Status::always;
    for (const Vertex vertex : result.undecided) status[vertex] = Status::undecided;
    return status;
}

Case take_apart(const Piece& whole, std::span<const Status> status, Effort& effort) {
    Case all{vertices_where(status.size(),
                            [&](Vertex vertex) { return status[vertex] == Status::always; })};
    std::vector<bool> is_chosen(status.size(), false);
    for (const Vertex vertex : whole.optimum) is_chosen[vertex] = true;
    const auto add_piece = [&](LabeledGraph part, Sets sets) {
        VertexSet optimum = vertices_where(
            part.label.size(), [&](Vertex vertex) { return is_chosen[part.label[vertex]]; });
        part.label = whole.labels_of(std::move(part.label));
        all.pieces.push_back({std::move(part), sets, std::move(optimum)});
    };

    LabeledGraph open = LabeledGraph::induced(
        whole.graph, [&](Vertex vertex) { return status[vertex] == Status::sometimes; });
    if (whole.sets == Sets::cliques) {
        if (!is_cheap_to_complement(open.graph)) {
            add_piece(std::move(open), Sets::cliques);
            return all;
        }
        open.graph = complement(open.graph, effort.context());
    }
    for (LabeledGraph& part : components_of(open, effort)) {
        const bool is_turned = is_nearly_complete(part.graph);
        if (is_turned) part.graph = complement(part.graph, effort.context());
        add_piece(std::move(part), is_turned ? Sets::cliques : Sets::independent);
    }
    return all;
}

bool has_zero_weight(const Graph& graph) {
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (graph.weight(vertex) == 0) return true;
    }
    return false;
}

std::optional<BitSetSearch> start_enumeration(const Piece& piece, Effort& effort) {
    if (!effort.uses(Technique::enumeration) || piece.sets == Sets::cliques ||
        !has_density(piece.graph, tuning::dense_percent) || has_zero_weight(piece.graph))
        return std::nullopt;
    effort.spend(volume(piece.graph));
    return BitSetSearch(BitGraph::of(piece.graph));
}

std::optional<Lists> enumerate_within(BitSetSearch search, Weight weight, Work budget,
                                      Effort& effort) {
    Lists sets;
    const Work end = effort.spent() + budget;
    while (const auto set = search.advance({weight}, end, effort)) {
        sets.push_back(*set);
        effort.spend(set->size());
    }
    throw_if_expired(effort);
    if (!search.done()) return std::nullopt;
    effort.count(Technique::enumeration);
    return sets;
}

}  // namespace kecore::detail
