// Xiao and Nagamochi, "Confining sets and avoiding bottleneck cases: a simple maximum independent
// set algorithm in degree-3 graphs", 2013. Xiao, Huang, Zhou and Ding, "Efficient reductions and a
// fast algorithm of maximum weighted independent set", 2021.

#include "general/reduce/rules.hpp"

namespace kecore::detail {
namespace {

/// The vertices that every optimum holds, on the assumption that every optimum holds the first.
class Confinement {
public:
    explicit Confinement(DynamicGraph& graph)
        : graph_(graph),
          covered_(graph.scratch().marks),
          shared_(graph.scratch().other_marks),
          children_(graph.scratch().list),
          parents_(graph.scratch().other_list) {
        covered_.reset(graph.capacity());
        shared_.reset(graph.capacity());
        children_.clear();
        parents_.clear();
    }

    void add(Vertex member) {
        covered_.insert(member);
        for (const Vertex neighbor : graph_.neighbors(member)) {
            if (!covered_.admit(neighbor)) {
                shared_.insert(neighbor);
            } else if (!graph_.frozen(neighbor) && !graph_.frozen(member) &&
                       graph_.weight(neighbor) >= graph_.weight(member)) {
                children_.push_back(neighbor);
                parents_.push_back(member);
            }
        }
        reach_ += graph_.degree(member);
        graph_.effort().spend(2 * graph_.degree(member));
    }

    /// A child, which has one neighbour in the set and is no lighter, could take the place of that
    /// neighbour unless the optimum holds uncovered neighbours that outweigh its lead. If that
    /// needs the heaviest of them, that joins the set. If all are too light, the assumption is
    /// false.
    [[nodiscard]] bool refuted() {
        std::size_t members = 1;
        for (std::size_t next = 0, fruitless = 0; fruitless < children_.size(); ++next) {
            if (next == children_.size()) next = 0;
            const Vertex child = children_[next];
            ++fruitless;
            const Weight lead = graph_.weight(child) - graph_.weight(parents_[next]);
            if (shared_.contains(child) || (lead == 0 && graph_.degree(child) > reach_ + 1))
                continue;
            const Escapes escapes = escapes_of(child, lead);
            if (escapes.heaviest + escapes.others <= lead) return true;
            if (escapes.others > lead || members == tuning::unconfined_members) continue;
            if (graph_.degree(escapes.vertex) > std::max<std::size_t>(tuning::hub_degree, reach_))
                continue;
            add(escapes.vertex);
            ++members;
            fruitless = 0;
        }
        return false;
    }

private:
    struct Escapes {
        Vertex vertex = no_vertex;
        /// The weight of that vertex, and of the rest.
        Weight heaviest = 0;
        Weight others = 0;
    };

    /// The uncovered neighbours, until the others outweigh `lead`. No lead removes a frozen one.
    Escapes escapes_of(Vertex child, Weight lead) {
        Escapes escapes;
        Work work = 4;
        for (const Vertex neighbor : graph_.neighbors(child)) {
            ++work;
            if (covered_.contains(neighbor)) continue;
            const Weight weight = graph_.frozen(neighbor) ? lead + 1 : graph_.weight(neighbor);
            escapes.others += std::min(weight, escapes.heaviest);
            if (weight > escapes.heaviest) escapes = {neighbor, weight, escapes.others};
            if (escapes.others > lead) break;
        }
        graph_.effort().spend(work);
        return escapes;
    }

    DynamicGraph& graph_;
    Marks& covered_;  ///< The set and its neighbours.
    Marks& shared_;   ///< The neighbours of several members.
    std::vector<Vertex>& children_;
    std::vector<Vertex>& parents_;  ///< For each child, its neighbour in the set.
    std::size_t reach_ = 0;         ///< At least the number of neighbours of the set.
};

}  // namespace

bool reduce_unconfined(DynamicGraph& graph, Vertex vertex) {
    Confinement confinement(graph);
    confinement.add(vertex);
    if (!confinement.refuted()) return false;
    graph.remove(vertex);
    return true;
}

}  // namespace kecore::detail
