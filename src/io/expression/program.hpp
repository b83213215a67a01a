#pragma once

// An expression as steps on a stack of values. Neither making nor running them recurses.

#include <compare>
#include <string>
#include <string_view>
#include <vector>

#include "io/weights/decimal.hpp"

namespace kecore::io {

inline constexpr std::size_t longest_expression = 4096;
/// Of brackets, signs and `not`.
inline constexpr std::size_t deepest_expression = 64;

enum class Operation {
    // These put a value on the stack.
    number,
    text,
    cell,
    threshold,  ///< Compares a cell with a number: the commonest three steps, as one.
    // These replace one.
    negate,
    absolute,
    as_number,
    is_false,
    // These replace two.
    add,
    subtract,
    multiply,
    divide,
    compare,
    // These jump if the top of the stack decides the result.
    either,
    both,
    chain,  ///< A comparison whose right side is compared again, as in 0 < x < 1.
};

/// For which orders of its sides a comparison holds.
struct Relation {
    bool less = false;
    bool equal = false;
    bool greater = false;

    [[nodiscard]] bool holds_for(std::strong_ordering order) const {
        return std::is_lt(order) ? less : (std::is_eq(order) ? equal : greater);
    }
};

struct Step {
    Operation operation = Operation::number;
    Decimal number;
    /// What stands in quotes, or the name of a cell.
    std::string text;
    Relation relation;
    /// The column of a cell, or the step to jump to.
    std::size_t target = 0;

    [[nodiscard]] bool reads_cell() const {
        return operation == Operation::cell || operation == Operation::threshold;
    }
};

/// Throws InputError with the position of a mistake. `option` is what the message calls the text.
[[nodiscard]] std::vector<Step> compile(std::string_view text, std::string_view option);

}  // namespace kecore::io
