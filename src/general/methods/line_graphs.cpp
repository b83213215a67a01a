#include "general/methods/line_graphs.hpp"

#include "graph/edge_lists.hpp"
#include "matching/maximum_matching.hpp"
#include "structure/line_graph.hpp"
#include "structure/structure.hpp"

namespace kecore::detail {

void settle_line_graphs(std::span<Findings> components, Goal goal, Context& context) {
    if (!context.uses(Technique::line_graphs)) return;
    RootGraph roots;
    std::vector<Findings*> line_graphs;
    for (Findings& findings : components) {
        const auto root = find_root(findings.graph());
        if (!root) continue;
        for (const auto& [first, second] : root->edges)
            roots.edges.emplace_back(roots.order + first, roots.order + second);
        roots.order += root->order;
        line_graphs.push_back(&findings);
    }
    if (line_graphs.empty()) return;
    context.count(Technique::line_graphs, roots.edges.size());

    const Graph root = Graph::from_edges(roots.order, roots.edges, context.team().size());
    const MatchingStructure found =
        goal == Goal::statuses ? matching_structure(root, context)
                               : MatchingStructure{matched_edges(
                                     find_maximum_matching(root, context).mate, context.team())};
    auto edge = roots.edges.begin();
    const auto is_in = [&](const std::vector<Edge>& edges) {
        return std::ranges::binary_search(edges, *edge);
    };
    for (Findings* findings : line_graphs) {
        VertexSet matched;
        for (Vertex vertex = 0; vertex < findings->graph().vertex_count(); ++vertex, ++edge) {
            if (is_in(found.matching)) matched.push_back(vertex);
            if (goal == Goal::optimum || is_in(found.undecided)) continue;
            findings->record(vertex, is_in(found.always)  ? Status::always
                                     : is_in(found.never) ? Status::never
                                                          : Status::sometimes);
        }
        findings->offer(std::move(matched));
        findings->bound(findings->bounds().low);
    }
}

}  // namespace kecore::detail
