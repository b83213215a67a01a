#include "general/elimination/tree.hpp"

#include <numeric>

#include "graph/adjacency.hpp"
#include "support/marks.hpp"

namespace kecore::detail {
namespace {

/// The tree with one vertex in each node. Nodes are numbered from the end of the order.
class VertexTree {
public:
    VertexTree(const Graph& graph, const Order& order, Effort& effort)
        : graph_(graph), order_(order), effort_(effort), node_(order.size()) {
        for (Vertex node = 0; node < root(); ++node) node_[vertex(node)] = node;
    }

    /// Finds the separators, from the leaves up. Returns whether they are small enough.
    [[nodiscard]] bool link(double most_work) {
        std::vector<Vertex> separator;
        for (Vertex node = 0; node < root(); ++node) {
            separator.clear();
            marks_.reset(root());
            const auto add_earlier = [&](std::span<const Vertex> vertices) {
                effort_.spend(8 + vertices.size());
                for (const Vertex other : vertices) {
                    if (node_[other] > node && marks_.admit(other)) separator.push_back(other);
                }
            };
            add_earlier(graph_.neighbors(vertex(node)));
            for (Vertex child = first_child_[node]; child != no_vertex; child = sibling_[child])
                add_earlier(separators_[child]);
            if (separator.size() > tuning::widest_separator || effort_.expired()) return false;
            separators_.push_back(separator);
            states_.push_back(independent_subsets(graph_, separator, marks_, effort_));
            if (tuning::link_cost * states_.back() > most_work) return false;
            Vertex parent = root();
            for (const Vertex other : separator) parent = std::min(parent, node_[other]);
            sibling_[node] = std::exchange(first_child_[parent], node);
        }
        separators_.push_back({});
        states_.push_back(1);
        return true;
    }

    /// Joins each run of nodes that is a clique into one step.
    [[nodiscard]] EliminationTree steps() const {
        EliminationTree tree;
        std::vector<Step> step_of(root() + 1);
        std::vector<Vertex> last_nodes;
        std::vector<Vertex> list;
        for (std::vector stack{root()}; !stack.empty();) {
            const Vertex top = stack.back();
            stack.pop_back();
            step_of[top] = tree.size();
            const Vertex last = last_nodes.emplace_back(clique_from(top, list));
            tree.members.push_back(list);
            tree.separator.push_back(separators_[top]);
            tree.width = std::max(tree.width, list.size() + separators_[top].size());
            double links = 0;
            for (Vertex child = first_child_[last]; child != no_vertex; child = sibling_[child]) {
                stack.push_back(child);
                ++links;
            }
            tree.work.push_back(tuning::link_cost * (1 + links) * states_[top]);
        }
        for (const Vertex last : last_nodes) {
            list.clear();
            for (Vertex child = first_child_[last]; child != no_vertex; child = sibling_[child])
                list.push_back(step_of[child]);
            tree.children.push_back(list);
        }
        tree.work_from.resize(tree.size());
        std::partial_sum(tree.work.rbegin(), tree.work.rend(), tree.work_from.rbegin());
        return tree;
    }

private:
    [[nodiscard]] Vertex root() const { return static_cast<Vertex>(order_.size()); }
    [[nodiscard]] Vertex vertex(Vertex node) const { return order_[root() - 1 - node]; }

    /// Follows only children while they make a clique, and returns the last node of that.
    Vertex clique_from(Vertex top, std::vector<Vertex>& clique) const {
        clique.clear();
        if (top == root()) return top;
        for (Vertex node = top;; node = first_child_[node]) {
            clique.push_back(vertex(node));
            const Vertex child = first_child_[node];
            const auto joins = [&](Vertex each) { return graph_.has_edge(vertex(child), each); };
            if (child == no_vertex || sibling_[child] != no_vertex ||
                separators_[top].size() + clique.size() > tuning::widest_separator ||
                !std::ranges::all_of(clique, joins))
                return node;
        }
    }

    const Graph& graph_;
    const Order& order_;
    Effort& effort_;
    std::vector<Vertex> node_;
    std::vector<Vertex> first_child_ = std::vector(root() + 1, no_vertex);
    std::vector<Vertex> sibling_ = std::vector(root() + 1, no_vertex);
    Lists separators_;
    std::vector<double> states_;
    Marks marks_;
};

}  // namespace

std::vector<Step> EliminationTree::steps_of_vertices() const {
    std::vector<Step> step_of(members.total());
    for (Step step = 0; step < size(); ++step) {
        for (const Vertex member : members[step]) step_of[member] = step;
    }
    return step_of;
}

std::optional<EliminationTree> EliminationTree::of(const Graph& graph, const Order& order,
                                                   double most_work, Effort& effort) {
    if (order.size() < graph.vertex_count()) return std::nullopt;
    VertexTree vertices(graph, order, effort);
    if (!vertices.link(most_work)) return std::nullopt;
    EliminationTree tree = vertices.steps();
    if (tree.work_from[0] > most_work) return std::nullopt;
    return tree;
}

std::optional<EliminationTree> EliminationTree::greedy(const Graph& graph, double most_work,
                                                       Effort& effort, Care care) {
    const Work start = effort.spent();
    std::optional<EliminationTree> best;
    for (unsigned variant = 0; variant < tuning::greedy_orders; ++variant) {
        const Order order = greedy_order(graph, most_work, variant, care, effort);
        if (auto tree = of(graph, order, most_work, effort)) {
            most_work = tree->work_from[0];
            best = std::move(tree);
        }
        const auto planning = static_cast<double>(tuning::share_ratio * (effort.spent() - start));
        if (!best || planning > most_work || most_work > tuning::hopeless_work) break;
    }
    return best;
}

}  // namespace kecore::detail
