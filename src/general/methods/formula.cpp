// α and the statuses by SAT. Cliques cover the component, and MaxSAT lowers their bound until a set
// meets it. The optima are then the models of a formula, and the statuses are its backbone.
//
// Biere, Froleyks and Wang, "CadiBack: extracting backbones with CaDiCaL", 2023.

#include <cmath>

#include "general/formula/max_sat.hpp"
#include "general/methods/method.hpp"
#include "general/methods/plateau.hpp"

namespace kecore::detail {
namespace {

class FormulaMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        if (!tried_partition_) return {Promise::fair, start_cost(findings.graph())};
        const auto pass = static_cast<double>(volume(findings.graph()));
        const double dual_cost = tuning::share_ratio * tuning::long_passes * pass;
        if (!cover_ && !max_sat_)
            return {wants_dual(findings) ? Promise::fair : Promise::not_yet, dual_cost};

        if (has_strayed_) return {Promise::fair};
        // The bound is tight, or may be: then only models are left to find.
        const auto [low, high] = findings.bounds();
        if (bound_ == low || (bound_ == high && !has_fallen_)) return {Promise::high};
        // Otherwise each unsatisfiable core closes the gap by about a vertex, and they get dearer.
        const double cores = std::ceil(static_cast<double>(bound_ - low) / mean_weight_);
        const double expected = cores * std::max(tuning::unsat_core_passes * pass,
                                                 cores * static_cast<double>(since_fall_));
        return {Promise::fair, wants_dual(findings) ? std::min(expected, dual_cost) : expected};
    }

    void take_turn(const Turn& turn) override {
        const Graph& graph = turn.findings.graph();
        if (!tried_partition_ || wants_dual(turn.findings)) return choose_cover(turn);
        if (cover_) {
            if (tuning::formula_bytes_per_arc * volume(graph) <= turn.bytes)
                max_sat_.emplace(graph, *cover_, turn.effort);
            return cover_.reset();
        }
        // A call that is resumed must assume everything again, so these turns are long.
        const Work end = turn.effort.spent() +
                         std::max(tuning::round_length, tuning::long_passes * volume(graph));
        max_sat_->done() ? seek_backbone(end, turn) : seek_alpha(end, turn);
        if (max_sat_->bytes() > turn.bytes) max_sat_.reset();
    }

private:
    // A partition is cheap, and mostly will do. The dual is for where it stays above a known α.
    [[nodiscard]] bool wants_dual(const Findings& findings) const {
        return !tried_dual_ && !findings.graph().is_weighted() && findings.has_alpha() &&
               bound_ > findings.bounds().low;
    }

    void choose_cover(const Turn& turn) {
        const Graph& graph = turn.findings.graph();
        const Weight low = turn.findings.bounds().low;
        tried_dual_ = std::exchange(tried_partition_, true);
        const Technique technique = tried_dual_ ? Technique::dual_cover : Technique::partition;
        if (!turn.effort.uses(technique)) return;
        CliqueCover cover = tried_dual_ ? cover_from_dual(graph, low, turn.effort)
                                        : partition_into_cliques(graph, turn.effort);
        if (tried_dual_ && cover.bound() > low) return;
        turn.effort.count(technique);
        turn.findings.bound(bound_ = cover.bound());
        mean_weight_ = static_cast<double>(mean_weight(graph));
        cover_ = std::move(cover);
        max_sat_.reset();
    }

    void seek_alpha(Work end, const Turn& turn) {
        const Work before = turn.effort.spent();
        max_sat_->raise_lower_bound(turn.findings.bounds().low);
        if (auto set = max_sat_->advance(end, turn.effort)) turn.findings.offer(std::move(*set));
        since_fall_ += turn.effort.spent() - before;
        if (max_sat_->upper_bound() == bound_) return;
        turn.findings.bound(bound_ = max_sat_->upper_bound());
        has_fallen_ = true;
        since_fall_ = 0;
    }

    /// Trades what is proved with the solver. Returns the unknown side of each open vertex.
    std::vector<Literal> unknown_sides(const Turn& turn) {
        Findings& findings = turn.findings;
        SatSolver& solver = max_sat_->formula();
        if (!undecided_) undecided_ = all_vertices(findings.graph());
        std::vector<Literal> unknown;
        turn.effort.spend(8 * undecided_->size());
        std::erase_if(*undecided_, [&](Vertex vertex) {
            const Status status = findings.status(vertex);
            if (status == Status::always) solver.add_clause({chosen(vertex)}, turn.effort);
            if (status == Status::never) solver.add_clause({-chosen(vertex)}, turn.effort);
            if (!is_open(status)) return true;
            const Side side = findings.unknown_side(vertex);
            const Literal literal = side == Side::in ? chosen(vertex) : -chosen(vertex);
            solver.is_fixed(-literal) ? findings.refute(vertex, side) : unknown.push_back(literal);
            return false;
        });
        turn.effort.context().keep_own_share(unknown, [](Literal each) { return std::abs(each); });
        return unknown;
    }

    // Each call asks for a model with any unknown side, so one refutation decides all the rest.
    void seek_backbone(Work end, const Turn& turn) {
        Effort& effort = turn.effort;
        SatSolver& solver = max_sat_->formula();
        const LabeledGraph whole = LabeledGraph::whole(turn.findings.graph());
        while (effort.lasts_until(end)) {
            const std::vector<Literal> unknown = unknown_sides(turn);
            if (turn.findings.open_count() == 0) return;
            const Work before = effort.spent();
            // For a short while, it tries for as many unknown sides as it can get.
            const bool greedy = since_model_ == 0 && effort.uses(Technique::phases);
            if (greedy) effort.count(Technique::phases);
            const Work soon = before + tuning::short_passes * volume(whole.graph);
            const SatSolver::Answer answer =
                greedy ? solver.solve({.constraint = unknown, .phases = unknown}, soon, effort)
                       : solver.solve({.constraint = unknown}, end, effort);
            since_model_ += effort.spent() - before;
            if (answer == SatSolver::Answer::unknown) continue;
            has_strayed_ = false;
            if (answer == SatSolver::Answer::unsatisfiable) {
                for (const Literal literal : unknown) solver.add_clause({-literal}, effort);
            } else if (const auto optimum = max_sat_->optimum_in_model(effort)) {
                explore_plateau(whole, *optimum, since_model_, turn.findings, effort);
            } else {
                has_strayed_ = true;
            }
            since_model_ = 0;
        }
    }

    /// The cover is dropped once the formula is built from it.
    std::optional<CliqueCover> cover_;
    std::optional<MaxSat> max_sat_;
    bool tried_partition_ = false;
    bool tried_dual_ = false;

    /// Its own upper bound, and the work since that last fell.
    Weight bound_ = std::numeric_limits<Weight>::max();
    bool has_fallen_ = false;
    Work since_fall_ = 0;
    double mean_weight_ = 1;

    /// The vertices whose statuses the solver has not been told.
    std::optional<VertexSet> undecided_;
    Work since_model_ = 0;
    /// Whether the last model was no optimum. A dual cover can leave thousands of those.
    bool has_strayed_ = false;
};

}  // namespace

std::unique_ptr<Method> by_formula() {
    return std::make_unique<FormulaMethod>();
}

}  // namespace kecore::detail
