// Biere, Faller, Fazekas, Fleury, Froleyks and Pollitt, "CaDiCaL 2.0", 2024.

#include "general/formula/sat_solver.hpp"

#ifdef KECORE_HAS_CADICAL

#include <cadical.hpp>
#include <cmath>

namespace kecore::detail {
namespace {

/// CaDiCaL shows no count of its work, so that is estimated from how often it calls back.
class Meter final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
public:
    void start(std::int64_t clauses, Work end, Effort& effort) {
        conflict_cost_ = tuning::sat_conflict_cost * static_cast<Work>(std::sqrt(clauses + 1));
        end_ = end;
        effort_ = &effort;
    }

    bool terminate() override {
        effort_->spend(tuning::sat_poll_cost);
        return !effort_->lasts_until(end_);
    }

    bool learning(int size) override {
        effort_->spend(conflict_cost_ + tuning::sat_literal_cost * size);
        ++conflicts_;
        literals_ += size;
        return false;
    }
    void learn(int /*literal*/) override {}

    [[nodiscard]] std::size_t mean_clause_size() const { return literals_ / (conflicts_ + 1); }

private:
    std::size_t conflicts_ = 0;
    std::size_t literals_ = 0;
    Effort* effort_ = nullptr;
    Work end_ = 0;
    Work conflict_cost_ = 0;
};

class Cadical final : public SatSolver {
public:
    Cadical(Literal variables, unsigned variant) : variables_(variables), variant_(variant) {
        solver_.set("quiet", 1);
        // It would try them again at each call.
        solver_.set("lucky", 0);
        // From version 3 it would add variables of its own, and refuse ours unless declared.
        solver_.set("factor", 0);
        solver_.set("phase", 0);
        solver_.set("seed", static_cast<int>(variant));
        solver_.set("stabilizeonly", static_cast<int>(variant % 2));
        solver_.set("reverse", static_cast<int>(variant / 2 % 2));
        solver_.connect_terminator(&meter_);
        solver_.connect_learner(&meter_);
    }

    std::unique_ptr<SatSolver> copy(Effort& effort) const override {
        auto other = std::make_unique<Cadical>(variables_, variant_);
        solver_.copy(other->solver_);
        other->clauses_ = clauses_;
        effort.spend(tuning::sat_clause_cost * solver_.irredundant());
        return other;
    }

    Literal new_variable() override { return ++variables_; }

    void add_clause(std::span<const Literal> clause, Effort& effort) override {
        for (const Literal literal : clause) solver_.add(literal);
        solver_.add(0);
        ++clauses_;
        effort.spend(tuning::sat_clause_cost + clause.size());
    }

    Answer solve(const Call& call, Work end, Effort& effort) override {
        for (const Literal literal : call.assumptions) solver_.assume(literal);
        for (const Literal literal : call.constraint) solver_.constrain(literal);
        if (!call.constraint.empty()) solver_.constrain(0);
        effort.count(Technique::sat_calls);
        meter_.start(clauses_, end, effort);
        for (const Literal literal : call.phases) solver_.phase(literal);
        const int code = solver_.solve();
        for (const Literal literal : call.phases) solver_.unphase(literal);
        const Answer answer = code == 10   ? Answer::satisfiable
                              : code == 20 ? Answer::unsatisfiable
                                           : Answer::unknown;
        effort.spend(tuning::sat_literal_cost * (call.assumptions.size() + call.constraint.size() +
                                                 (answer == Answer::satisfiable ? variables_ : 0)));
        return answer;
    }

    // Releases differ in the sign that val() gives a negative literal.
    bool holds(Literal literal) override {
        return (solver_.val(std::abs(literal)) > 0) == (literal > 0);
    }
    bool is_in_core(Literal literal) override { return solver_.failed(literal); }
    bool is_fixed(Literal literal) const override { return solver_.fixed(literal) > 0; }

    std::size_t bytes() const override {
        // A header and two watches; and a variable's tables.
        constexpr std::size_t per_clause = 80;
        constexpr std::size_t per_variable = 256;
        return per_variable * variables_ + per_clause * solver_.irredundant() +
               (per_clause + sizeof(Literal) * meter_.mean_clause_size()) * solver_.redundant();
    }

private:
    Meter meter_;
    CaDiCaL::Solver solver_;
    Literal variables_;
    unsigned variant_;
    std::int64_t clauses_ = 0;
};

}  // namespace

bool SatSolver::is_available() {
    return true;
}

std::unique_ptr<SatSolver> SatSolver::create(Literal variables, unsigned variant) {
    return std::make_unique<Cadical>(variables, variant);
}

}  // namespace kecore::detail

#else

namespace kecore::detail {

bool SatSolver::is_available() {
    return false;
}

std::unique_ptr<SatSolver> SatSolver::create(Literal /*variables*/, unsigned /*variant*/) {
    return nullptr;
}

}  // namespace kecore::detail

#endif
