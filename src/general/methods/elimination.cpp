// α and the statuses by tables over a tree decomposition. With weights there is a quick try at the
// start, before the rules can widen the separators. A thorough one follows if the search is long.
// It is planned again when α is known, as that prunes the tables far better.

#include "general/elimination/elimination.hpp"

#include "general/methods/method.hpp"

namespace kecore::detail {
namespace {

class EliminationMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        if (wants_quick_try(findings)) return {Promise::high};
        if (!knew_alpha_) return {Promise::fair, start_cost(findings.graph())};
        const double expected = tables_ ? tables_->expected() : tuning::hopeless_work;
        if (is_outdated(findings))
            return {Promise::fair, std::min(expected, start_cost(findings.graph()))};
        if (tables_) return {Promise::fair, expected};
        return {findings.has_alpha() ? Promise::over : Promise::not_yet};
    }

    void take_turn(const Turn& turn) override {
        Findings& findings = turn.findings;
        const Graph& graph = findings.graph();
        if (wants_quick_try(findings)) {
            tried_quickly_ = true;
            if (const auto diagram = eliminate_if_thin(graph, turn.effort))
                report(*diagram, findings);
        } else if (!knew_alpha_ || (is_outdated(findings) && !is_nearly_done(graph))) {
            knew_alpha_ = findings.has_alpha();
            tables_.reset();
            tables_ = Elimination::plan(graph, findings.bounds().low, *knew_alpha_, turn.effort);
        } else if (!tables_->advance(turn.end, turn.bytes, turn.effort)) {
            tables_.reset();
        } else if (tables_->done()) {
            turn.effort.count(Technique::wide_elimination);
            report(tables_->diagram(), findings);
        }
    }

private:
    [[nodiscard]] bool wants_quick_try(const Findings& findings) const {
        return !tried_quickly_ && findings.graph().is_weighted();
    }
    [[nodiscard]] bool is_outdated(const Findings& findings) const {
        return knew_alpha_ != findings.has_alpha();
    }
    [[nodiscard]] bool is_nearly_done(const Graph& graph) const {
        return tables_ && tables_->expected() < start_cost(graph);
    }

    static void report(const Diagram& diagram, Findings& findings) {
        VertexSet optimum = Walk(diagram).optimum();
        std::ranges::sort(optimum);
        findings.offer(std::move(optimum));
        findings.bound(findings.bounds().low);
        for (Vertex vertex = 0; const Status status : diagram.statuses())
            findings.record(vertex++, status);
    }

    bool tried_quickly_ = false;
    /// Whether α was known when the tables were planned. Nothing before that.
    std::optional<bool> knew_alpha_;
    std::optional<Elimination> tables_;
};

}  // namespace

std::unique_ptr<Method> by_elimination() {
    return std::make_unique<EliminationMethod>();
}

}  // namespace kecore::detail
