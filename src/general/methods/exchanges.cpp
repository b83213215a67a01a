// One walk by swaps from the first optimum, which finds most vertices that are `sometimes`.

#include "general/methods/method.hpp"
#include "general/methods/plateau.hpp"

namespace kecore::detail {
namespace {

class ExchangeMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        return {walked_ ? Promise::over : findings.has_alpha() ? Promise::high : Promise::not_yet};
    }

    void take_turn(const Turn& turn) override {
        walked_ = true;
        explore_plateau(LabeledGraph::whole(turn.findings.graph()), turn.findings.best(),
                        turn.spent, turn.findings, turn.effort);
    }

private:
    bool walked_ = false;
};

}  // namespace

std::unique_ptr<Method> by_exchanges() {
    return std::make_unique<ExchangeMethod>();
}

}  // namespace kecore::detail
