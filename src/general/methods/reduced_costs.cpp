// Once α is known, one solution of the linear program can show that most vertices are in no
// optimum. On a dense graph with weights that spares the later searches most of their work.

#include "general/bound/linear_bound.hpp"
#include "general/methods/method.hpp"
#include "general/search/tactics.hpp"

namespace kecore::detail {
namespace {

class ReducedCostMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        const Graph& graph = findings.graph();
        if (tried_ || !graph.is_weighted() || !has_density(graph, tuning::dense_percent))
            return {Promise::over};
        return {findings.has_alpha() ? Promise::high : Promise::not_yet};
    }

    void take_turn(const Turn& turn) override {
        tried_ = true;
        Findings& findings = turn.findings;
        LinearBound linear(turn.effort);
        LabeledGraph part;
        DualSolution dual;
        // With fewer vertices the program is solved better, and excludes more.
        for (int misses = 0; misses < tuning::fruitless_programs && !turn.effort.expired();) {
            LabeledGraph rest = LabeledGraph::induced(findings.graph(), [&](Vertex vertex) {
                return findings.status(vertex) != Status::never;
            });
            dual = inherit(dual, part, rest);
            part = std::move(rest);
            const UpperBound bound = linear.improve(part.graph, dual, findings.bounds().low);
            for (const Vertex vertex : bound.excluded)
                findings.refute(part.label[vertex], Side::in);
            turn.effort.count(Technique::reduced_costs, bound.excluded.size());
            misses = bound.excluded.empty() ? misses + 1 : 0;
        }
    }

private:
    bool tried_ = false;
};

}  // namespace

std::unique_ptr<Method> by_reduced_costs() {
    return std::make_unique<ReducedCostMethod>();
}

}  // namespace kecore::detail
