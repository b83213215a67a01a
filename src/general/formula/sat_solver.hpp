#pragma once

#include <memory>
#include <span>

#include "general/effort.hpp"

namespace kecore::detail {

/// A variable's number, from 1, or its negative.
using Literal = int;

/// An incremental SAT solver whose calls count their work, and can be cut off and resumed.
class SatSolver {
public:
    enum class Answer : std::uint8_t { unknown, satisfiable, unsatisfiable };

    /// What holds for one call only.
    struct Call {
        std::span<const Literal> assumptions;
        /// A clause, unless it is empty.
        std::span<const Literal> constraint;
        /// Each is tried before its negation.
        std::span<const Literal> phases;
    };

    /// Whether this build has one. If not, nothing else here may be called.
    [[nodiscard]] static bool is_available();
    /// Each `variant` searches in its own way.
    [[nodiscard]] static std::unique_ptr<SatSolver> create(Literal variables, unsigned variant);

    virtual ~SatSolver() = default;

    /// The same formula, without what was learnt.
    [[nodiscard]] virtual std::unique_ptr<SatSolver> copy(Effort& effort) const = 0;

    [[nodiscard]] virtual Literal new_variable() = 0;
    virtual void add_clause(std::span<const Literal> clause, Effort& effort) = 0;
    void add_clause(std::initializer_list<Literal> clause, Effort& effort) {
        add_clause(std::span(clause.begin(), clause.size()), effort);
    }

    /// Gives up when the effort has reached `end`.
    [[nodiscard]] virtual Answer solve(const Call& call, Work end, Effort& effort) = 0;

    /// In the model just found.
    [[nodiscard]] virtual bool holds(Literal literal) = 0;
    /// Whether the refutation just found needs this one of `Call::assumptions`.
    [[nodiscard]] virtual bool is_in_core(Literal literal) = 0;
    /// Whether `literal` is known to hold in every model.
    [[nodiscard]] virtual bool is_fixed(Literal literal) const = 0;

    /// About what its clauses take.
    [[nodiscard]] virtual std::size_t bytes() const = 0;
};

}  // namespace kecore::detail
