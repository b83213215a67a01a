// Taking a vertex removes the other arcs of its step. A state goes when its last arc in or its last
// arc out has gone, and takes its other arcs along. On a tree, each arc that is left is then still
// on some walk (Freuder, "A Sufficient Condition for Backtrack-Free Search", 1982).

#include <numeric>

#include "general/elimination/queries.hpp"

namespace kecore::detail {
namespace {

/// The walks of a diagram that are still allowed. It numbers all states, and all arcs, in one row.
class Restriction {
public:
    explicit Restriction(const Diagram& diagram) {
        std::vector<State> first_state{0};
        for (const Layer& layer : diagram.layers)
            first_state.push_back(first_state.back() + layer.size());
        arriving_.assign(first_state.back(), 0);
        std::vector<State> targets;
        for (Step step = 0; step < diagram.tree.size(); ++step) {
            const std::span<const Step> children = diagram.tree.children[step];
            for (State state = 0; state < diagram.layers[step].size(); ++state) {
                const Arc end = diagram.end_arc(step, state);
                leaving_.push_back(end - diagram.first_arc(step, state));
                for (Arc arc = diagram.first_arc(step, state); arc < end; ++arc) {
                    targets.clear();
                    for (const State target : diagram.targets(step, arc))
                        targets.push_back(first_state[children[targets.size()]] + target);
                    for (const State target : targets) ++arriving_[target];
                    targets_.push_back(targets);
                    source_.push_back(first_state[step] + state);
                }
                first_out_.push_back(static_cast<Arc>(source_.size()));
            }
            first_of_step_.push_back(static_cast<Arc>(source_.size()));
        }
        is_gone_.resize(source_.size());
        list_arrivals();
    }

    [[nodiscard]] bool allows(Step step, Arc arc) const {
        return !is_gone_[first_of_step_[step] + arc];
    }

    void remove(Step step, Arc arc, Effort& effort) {
        for (doom(first_of_step_[step] + arc); !doomed_.empty();) {
            const Arc gone = doomed_.back();
            doomed_.pop_back();
            effort.spend(8);
            if (const State state = source_[gone]; --leaving_[state] == 0) {
                for (std::size_t place = first_in_[state]; place < first_in_[state + 1]; ++place)
                    doom(arrivals_[place]);
            }
            for (const State state : targets_[gone]) {
                if (--arriving_[state] != 0) continue;
                for (Arc next = first_out_[state]; next < first_out_[state + 1]; ++next) doom(next);
            }
        }
    }

private:
    void list_arrivals() {
        first_in_.assign(arriving_.begin(), arriving_.end());
        first_in_.push_back(0);
        std::partial_sum(first_in_.begin(), first_in_.end(), first_in_.begin());
        arrivals_.resize(targets_.total());
        for (Arc arc = 0; arc < source_.size(); ++arc) {
            for (const State state : targets_[arc]) arrivals_[--first_in_[state]] = arc;
        }
    }

    void doom(Arc arc) {
        if (!is_gone_[arc]) doomed_.push_back(arc);
        is_gone_[arc] = true;
    }

    std::vector<Arc> first_of_step_{0};
    // For each arc.
    std::vector<State> source_;
    Lists targets_;
    std::vector<bool> is_gone_;
    // For each state: where its arcs out and in begin, and how many of those are left.
    std::vector<Arc> first_out_{0};
    std::vector<std::size_t> first_in_;
    std::vector<Arc> leaving_;
    std::vector<Arc> arriving_;

    std::vector<Arc> arrivals_;
    std::vector<Arc> doomed_;
};

}  // namespace

std::optional<std::vector<Vertex>> first_optimum(const Diagram& diagram,
                                                 std::span<const Vertex> order, Effort& effort) {
    const std::vector<Step> step_of = diagram.tree.steps_of_vertices();
    Restriction restriction(diagram);
    std::vector<Vertex> set;
    for (const Vertex vertex : order) {
        if (effort.expired()) return std::nullopt;
        const Step step = step_of[vertex];
        const auto arcs = static_cast<Arc>(diagram.layers[step].choice.size());
        const auto takes_it = [&](Arc arc) { return diagram.taken(step, arc) == vertex; };
        Arc allowed = 0;
        while (allowed < arcs && !(takes_it(allowed) && restriction.allows(step, allowed)))
            ++allowed;
        effort.spend(arcs);
        if (allowed == arcs) continue;
        set.push_back(vertex);
        for (Arc arc = 0; arc < arcs; ++arc) {
            if (!takes_it(arc)) restriction.remove(step, arc, effort);
        }
    }
    return set;
}

}  // namespace kecore::detail
