// One try of elimination on a component with weights, before the rules can widen its separators.

#include "general/methods/method.hpp"
#include "general/methods/subproblem.hpp"

namespace kecore::detail {
namespace {

class EliminationMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        return {tried_ || !findings.graph().is_weighted() ? Promise::over : Promise::high};
    }

    void take_turn(const Turn& turn) override {
        tried_ = true;
        Findings& findings = turn.findings;
        auto optimum = settle_if_thin(LabeledGraph::whole(findings.graph()), findings, turn.effort);
        if (!optimum) return;
        findings.offer(std::move(*optimum));
        findings.bound(findings.bounds().low);
    }

private:
    bool tried_ = false;
};

}  // namespace

std::unique_ptr<Method> by_elimination() {
    return std::make_unique<EliminationMethod>();
}

}  // namespace kecore::detail
