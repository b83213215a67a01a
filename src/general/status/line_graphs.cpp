#include "general/status/line_graphs.hpp"

#include "graph/edge_lists.hpp"
#include "matching/maximum_matching.hpp"
#include "structure/line_graph.hpp"
#include "structure/structure.hpp"

namespace kecore::detail {

void settle_line_graphs(std::vector<LabeledGraph>& parts, Goal goal, std::span<Status> status,
                        Sides& side, Context& context) {
    if (!context.uses(Technique::line_graphs)) return;
    // One matching serves all the roots, side by side.
    RootGraph roots;
    std::vector<Vertex> labels;
    std::erase_if(parts, [&](const LabeledGraph& part) {
        const auto root = find_root(part.graph);
        if (!root) return false;
        for (const auto& [first, second] : root->edges)
            roots.edges.emplace_back(roots.order + first, roots.order + second);
        roots.order += root->order;
        labels.insert(labels.end(), part.label.begin(), part.label.end());
        return true;
    });
    if (labels.empty()) return;
    context.count(Technique::line_graphs, labels.size());

    const Graph root = Graph::from_edges(roots.order, roots.edges, context.team().size());
    const MatchingStructure found =
        goal == Goal::statuses ? matching_structure(root, context)
                               : MatchingStructure{matched_edges(
                                     find_maximum_matching(root, context).mate, context.team())};
    for (std::size_t index = 0; index < labels.size(); ++index) {
        const auto is_in = [&](const std::vector<Edge>& edges) {
            return std::ranges::binary_search(edges, roots.edges[index]);
        };
        const bool matched = is_in(found.matching);
        side[labels[index]] = matched ? Side::in : Side::out;
        Status& own = status[labels[index]];
        if (goal == Goal::statuses && !is_in(found.undecided)) {
            own = is_in(found.always)  ? Status::always
                  : is_in(found.never) ? Status::never
                                       : Status::sometimes;
        } else if (matched && own == Status::undecided) {
            own = Status::in_corona;
        }
    }
}

}  // namespace kecore::detail
