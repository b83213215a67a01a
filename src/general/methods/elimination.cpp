// One try of elimination on the whole component, as with weights the rules can widen a thin graph.

#include "general/search/elimination.hpp"

#include "general/methods/method.hpp"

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
        auto found = solve_by_elimination(findings.graph(), turn.effort);
        if (!found) return;
        for (Vertex vertex = 0; vertex < found->status.size(); ++vertex)
            findings.record(vertex, found->status[vertex]);
        findings.offer(std::move(found->optimum));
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
